package dev.livery.theme.fx.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;

/** The colour of a progress bar and its kind on each kind of selected row: their own where it shows, else the text's. */
final class SelectionMarks {
    private static final double MIN_CONTRAST = 2.5;

    private SelectionMarks() {}

    /** Returns the rule that defines them as looked-up colours. */
    static String of(ResolvedTheme theme) {
        Rgba list = theme.list().backgroundColor();
        Rgba sidebar = theme.sidebar().backgroundColor();
        return ".root {\n"
                + mark("list", theme.list().selectionBackground().over(list), theme)
                + mark(
                        "inactive",
                        theme.defaults().selectionInactiveBackground().over(list),
                        theme)
                + mark("sidebar", theme.sidebar().selectionBackground().over(sidebar), theme)
                + "}\n";
    }

    private static String mark(String kind, Rgba row, ResolvedTheme theme) {
        Rgba own = theme.progressBar().fillColor();
        return "    -livery-mark-on-" + kind + ": " + (own.contrastWith(row) >= MIN_CONTRAST ? own : "-livery-row-text")
                + ";\n";
    }
}
