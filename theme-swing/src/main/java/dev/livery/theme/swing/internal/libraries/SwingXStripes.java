package dev.livery.theme.swing.internal.libraries;

import static dev.livery.theme.swing.internal.libraries.ReplacedColor.rgba;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import java.awt.Color;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** SwingX's stripes have fixed pale colours. One on which the text cannot be read becomes a tint of the background. */
final class SwingXStripes {
    private static final String PACKAGE = "org.jdesktop.swingx.decorator.";
    private static final double MIN_CONTRAST = 3;
    private static final double TINT = 0.1;

    private SwingXStripes() {}

    static void restyle(JComponent view, @Nullable ResolvedTheme theme) {
        visit(view, view, theme != null);
    }

    private static void visit(Object owner, JComponent view, boolean themed) {
        for (Object highlighter : Foreign.all(owner, "getHighlighters")) {
            if (Foreign.is(highlighter, PACKAGE + "CompoundHighlighter")) {
                visit(highlighter, view, themed);
            } else if (Foreign.is(highlighter, PACKAGE + "ColorHighlighter")
                    && !Foreign.is(highlighter, PACKAGE + "HighlighterFactory$UIColorHighlighter")
                    && Foreign.call(highlighter, "getForeground") == null
                    && Foreign.call(highlighter, "getBackground") instanceof Color now) {
                Color original = ReplacedColor.original(now);
                Foreign.call(highlighter, "setBackground", themed ? readable(original, view) : original);
            }
        }
    }

    private static Color readable(Color stripe, JComponent view) {
        Rgba paper = rgba(view.getBackground());
        if (rgba(view.getForeground()).contrastWith(rgba(stripe).over(paper)) >= MIN_CONTRAST) {
            return stripe;
        }
        // White stands for the rows that are not striped.
        return new ReplacedColor(stripe.equals(Color.WHITE) ? paper : paper.mix(rgba(stripe), TINT), stripe);
    }
}
