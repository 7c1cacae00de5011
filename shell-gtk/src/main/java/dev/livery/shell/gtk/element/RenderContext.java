package dev.livery.shell.gtk.element;

import dev.livery.shell.gtk.text.Editor;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.internal.table.PendingEdit;
import dev.livery.theme.ResolvedTheme;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What every widget of one run draws with. */
public final class RenderContext {
    private final Shell shell;
    private final Set<Runnable> themeListeners = new HashSet<>();
    private @Nullable ResolvedTheme theme;
    private final PendingEdit pendingEdit = new PendingEdit();
    private final Icons icons = new Icons();
    private final Set<Editor> editors = new HashSet<>();
    private @Nullable Style style;
    private @Nullable TextColors textColors;
    private double zoom = 1;

    public RenderContext(Shell shell) {
        this.shell = shell;
    }

    Shell shell() {
        return shell;
    }

    public PendingEdit pendingEdit() {
        return pendingEdit;
    }

    public Icons icons() {
        return icons;
    }

    public boolean hasStyle() {
        return style != null;
    }

    public Style style() {
        return Objects.requireNonNull(style, "no frame has been shown");
    }

    public void setStyle(Style next) {
        style = next;
    }

    public double zoom() {
        return zoom;
    }

    public void setTheme(ResolvedTheme next) {
        theme = next;
        zoom = next.zoom();
        themeListeners.forEach(Runnable::run);
    }

    ResolvedTheme theme() {
        return Objects.requireNonNull(theme, "no frame has been shown");
    }

    /** Returns what runs when the theme or the style changes. */
    Set<Runnable> themeListeners() {
        return themeListeners;
    }

    /** Returns a length of the workbench's own, or of a view's, in GTK's pixels. */
    public int zoomed(int length) {
        return (int) Math.round(length * zoom);
    }

    public void setTextColors(TextColors next) {
        textColors = next;
        editors.forEach(editor -> editor.setColors(next));
    }

    TextColors textColors() {
        return Objects.requireNonNull(textColors, "no frame has been shown");
    }

    /** Returns the open editors, which have colours that no style sheet can give. */
    Set<Editor> editors() {
        return editors;
    }
}
