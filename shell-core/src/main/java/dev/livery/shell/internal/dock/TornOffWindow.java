package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.layout.Window;

/** The size, place and title of a window that a tab is moved to. */
public final class TornOffWindow {
    /** The largest size, which is also that of a window that no drag has made. */
    public static final Bounds MAX_BOUNDS = Bounds.sized(720, 520, false);

    private static final double MIN_WIDTH = 480;
    private static final double MIN_HEIGHT = 360;
    private static final double POINTER_INSET = 40;

    private TornOffWindow() {}

    /** Returns the title of the active tab in the window's first group. */
    public static String title(Window window) {
        LayoutNode node = window.root();
        while (node instanceof LayoutNode.Split split) {
            node = split.children().getFirst();
        }
        return ((LayoutNode.Group) node).active().map(Tab::title).orElse("");
    }

    /** Returns the size of the group that the tab leaves, within limits. */
    static Bounds sized(double groupWidth, double groupHeight) {
        return Bounds.sized(
                Math.clamp(groupWidth, MIN_WIDTH, MAX_BOUNDS.width()),
                Math.clamp(groupHeight, MIN_HEIGHT, MAX_BOUNDS.height()),
                false);
    }

    /** Puts a window under the pointer, moved and shrunk until it lies wholly on the screen. */
    static Bounds placed(Bounds size, double pointerX, double pointerY, Rect screen) {
        double width = Math.min(size.width(), screen.width());
        double height = Math.min(size.height(), screen.height());
        return new Bounds(
                screen.x() + Math.clamp(pointerX - POINTER_INSET - screen.x(), 0, screen.width() - width),
                screen.y() + Math.clamp(pointerY - POINTER_INSET - screen.y(), 0, screen.height() - height),
                width,
                height,
                false);
    }
}
