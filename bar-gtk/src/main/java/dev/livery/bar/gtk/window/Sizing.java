package dev.livery.bar.gtk.window;

import static dev.livery.gtk.GtkOrientation.HORIZONTAL;
import static dev.livery.gtk.GtkOrientation.VERTICAL;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.gtk.GtkBorder;
import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkCustomLayout.Request;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GdkRectangle;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Objects;

/**
 * Keeps a layer surface at its root's natural size, as far as a monitor has room. Left to itself, GTK never shrinks a
 * window, and aborts when a flood of text asks for a larger buffer than there can be.
 */
final class Sizing implements GtkCustomLayout.Callbacks {

    /** No monitor is smaller, so most sizes need no look at them. */
    private static final int FITS_ANYWHERE = 320;

    private static final IntRef MINIMUM = new IntRef(Arena.global());
    private static final IntRef NATURAL = new IntRef(Arena.global());
    private static final GdkRectangle PLACE = new GdkRectangle(Arena.global());

    private final GtkWindow window;
    private final GtkWidget root;
    private final Owner owner;
    private final boolean spansWidth;
    private final boolean spansHeight;
    /** Stays zero unless the root covers the window's border, as it does in GTK 3. */
    private final GtkBorder covered = new GtkBorder(Arena.ofAuto());

    private final boolean coversBorder;
    private int givenWidth;

    private Sizing(GtkWindow window, GtkWidget root, List<String> anchors, boolean coversBorder, Owner owner) {
        this.coversBorder = coversBorder;
        this.window = window;
        this.root = root;
        this.owner = owner;
        spansWidth = anchors.contains("left") && anchors.contains("right");
        spansHeight = anchors.contains("top") && anchors.contains("bottom");
    }

    static void attach(GtkWindow window, GtkWidget root, List<String> anchors, boolean coversBorder, Owner owner) {
        owner.onClose(() -> GtkCustomLayout.uninstall(window));
        // The window is then always as small as its layout allows.
        window.setDefaultSize(1, 1);
        GtkCustomLayout.install(window, new Sizing(window, root, anchors, coversBorder, owner));
    }

    @Override
    public Request measure(GtkOrientation side) {
        int size = Math.max(1, size(side) - coveredBorder(side));
        return new Request(size, size);
    }

    private int size(GtkOrientation side) {
        // The compositor chooses the length of a side that is spanned, so measuring it on every redraw gains nothing.
        if (side == HORIZONTAL ? spansWidth : spansHeight) {
            return 1;
        }
        Request request = request(HORIZONTAL, -1);
        if (side == VERTICAL) {
            int width = spansWidth
                    ? (givenWidth > 1 ? givenWidth : room(HORIZONTAL))
                    : fitted(HORIZONTAL, request.natural());
            request = request(VERTICAL, Math.max(width, request.minimum()));
        }
        return fitted(side, request.natural());
    }

    @Override
    public void allocate(int innerWidth, int innerHeight) {
        int width = innerWidth + coveredBorder(HORIZONTAL);
        int height = innerHeight + coveredBorder(VERTICAL);
        int wide = Math.max(width, request(HORIZONTAL, -1).minimum());
        Request tall = request(VERTICAL, wide);
        root.sizeAllocate(PLACE.set(-covered.left(), -covered.top(), wide, Math.max(height, tall.minimum())), -1);
        // Wrapped text needs another height in another width.
        if (spansWidth && !spansHeight && width != givenWidth && tall.natural() != height) {
            owner.later(window::queueResize);
        }
        givenWidth = width;
    }

    private int coveredBorder(GtkOrientation side) {
        if (coversBorder) {
            window.getStyleContext().getBorder(covered);
        }
        return side == HORIZONTAL ? covered.left() + covered.right() : covered.top() + covered.bottom();
    }

    private Request request(GtkOrientation side, int across) {
        root.measure(side, across, MINIMUM, NATURAL);
        return new Request(MINIMUM.get(), NATURAL.get());
    }

    private static int fitted(GtkOrientation side, int size) {
        return size <= FITS_ANYWHERE ? Math.max(size, 1) : Math.min(size, room(side));
    }

    /** Returns the width or the height of the monitor that has the most. */
    private static int room(GtkOrientation side) {
        int most = FITS_ANYWHERE;
        try (Arena arena = Arena.ofConfined()) {
            GdkRectangle rectangle = new GdkRectangle(arena);
            for (Monitors.Monitor monitor : Monitors.all()) {
                Objects.requireNonNull(monitor.handle()).getGeometry(rectangle);
                most = Math.max(most, side == HORIZONTAL ? rectangle.width() : rectangle.height());
            }
        }
        return most;
    }
}
