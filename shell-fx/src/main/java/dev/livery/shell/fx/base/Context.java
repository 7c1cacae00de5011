package dev.livery.shell.fx.base;

import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.internal.table.PendingEdit;
import dev.livery.theme.ResolvedTheme;
import java.util.Objects;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** What every part of one run shares: the shell, the theme's measures, and who has the keyboard. */
public final class Context {
    public final Shell shell;
    public final PendingEdit pendingEdit = new PendingEdit();
    public final DoubleProperty rowHeight = new SimpleDoubleProperty();
    public final DoubleProperty tabHeight = new SimpleDoubleProperty();
    public final DoubleProperty minPanelSize = new SimpleDoubleProperty();
    public final ObjectProperty<ResolvedTheme> theme = new SimpleObjectProperty<>();
    private @Nullable Style style;
    private @Nullable Node awaitsKeyboard;
    private @Nullable Node keyboardKeeper;

    public Context(Shell shell) {
        this.shell = shell;
    }

    /** Returns a length of the workbench's own, or of a view's, in JavaFX's pixels. */
    public double zoomed(double length) {
        return Math.rint(length * zoom());
    }

    public double zoom() {
        ResolvedTheme current = theme.get();
        return current == null ? 1 : current.zoom();
    }

    public Style style() {
        return Objects.requireNonNull(style, "no frame has come");
    }

    /** Returns whether the style is another than before. */
    public boolean changeStyle(Style next) {
        boolean changed = !next.equals(style);
        style = next;
        return changed;
    }

    /** Runs a callback of the product's. */
    public void call(String what, Runnable callback) {
        try {
            callback.run();
        } catch (Throwable e) {
            shell.report(what, e);
        }
    }

    /** Gives a node the keyboard, now or when the frame under way has put it in a window. */
    public void focus(Node node) {
        if (keyboardKeeper == null || Nodes.isInside(node, keyboardKeeper)) {
            awaitsKeyboard = Nodes.isShown(node) ? null : node;
            node.requestFocus();
        }
    }

    /** Lets only a node's descendants ask for the keyboard, or any node if it is null. */
    public void confineKeyboard(@Nullable Node keeper) {
        keyboardKeeper = keeper;
    }

    public void frameShown() {
        if (awaitsKeyboard != null) {
            focus(awaitsKeyboard);
            awaitsKeyboard = null;
        }
    }
}
