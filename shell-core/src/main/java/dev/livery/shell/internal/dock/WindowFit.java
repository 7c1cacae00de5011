package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Bounds;
import java.util.List;

/** Keeps a window, with its frame, on the screens that there are. */
public final class WindowFit {
    /** The room that is left for a title bar whose height is not known. */
    public static final double TITLE_BAR = 48;
    /** The least size of a window's content. */
    public static final int MIN_WIDTH = 320;

    public static final int MIN_HEIGHT = 200;

    /** Windows counts an invisible border as part of the frame, so a window at a screen's edge reaches past it. */
    private static final double BORDER = 8;

    private WindowFit() {}

    /**
     * Returns the same bounds if the window lies wholly on the screens. Otherwise it is shrunk and moved onto the
     * screen that holds most of it, or centred on the first if none does. One without a position only shrinks.
     *
     * @param window the place of the frame and the size of the content
     * @param screens the areas that panels leave free
     * @param frameWidth what the frame adds to the content's width
     */
    public static Bounds of(Bounds window, List<Rect> screens, double frameWidth, double frameHeight) {
        if (screens.isEmpty()) {
            return window;
        }
        Rect screen = screens.getFirst();
        double most = 0;
        if (window.hasPosition()) {
            Rect seen = new Rect(
                    window.x() + BORDER,
                    window.y(),
                    Math.max(1, window.width() + frameWidth - 2 * BORDER),
                    Math.max(1, window.height() + frameHeight - BORDER));
            double covered = 0;
            for (int i = 0; i < screens.size(); i++) {
                // Mirrored screens count once.
                double shared = screens.indexOf(screens.get(i)) == i ? overlap(seen, screens.get(i)) : 0;
                covered += shared;
                if (shared > most) {
                    most = shared;
                    screen = screens.get(i);
                }
            }
            if (covered >= seen.width() * seen.height() - 1) {
                return window;
            }
        }
        double width = Math.max(1, Math.min(window.width(), Math.floor(screen.width() - frameWidth)));
        double height = Math.max(1, Math.min(window.height(), Math.floor(screen.height() - frameHeight)));
        if (!window.hasPosition()) {
            return Bounds.sized(width, height, window.maximized());
        }
        double spareX = Math.max(0, screen.width() - frameWidth - width);
        double spareY = Math.max(0, screen.height() - frameHeight - height);
        return new Bounds(
                screen.x() + (most > 0 ? Math.clamp(window.x() - screen.x(), 0, spareX) : Math.floor(spareX / 2)),
                screen.y() + (most > 0 ? Math.clamp(window.y() - screen.y(), 0, spareY) : Math.floor(spareY / 2)),
                width,
                height,
                window.maximized());
    }

    private static double overlap(Rect one, Rect other) {
        double width = Math.min(one.x() + one.width(), other.x() + other.width()) - Math.max(one.x(), other.x());
        double height = Math.min(one.y() + one.height(), other.y() + other.height()) - Math.max(one.y(), other.y());
        return Math.max(0, width) * Math.max(0, height);
    }
}
