package dev.livery.shell.gtk;

import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Pane;
import java.io.IOException;
import java.util.Objects;
import org.gnome.graphene.Rect;
import org.gnome.gsk.RenderNode;
import org.gnome.gsk.Renderer;
import org.gnome.gtk.Snapshot;
import org.gnome.gtk.StateFlags;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;

/** Takes a picture of a window once it has stopped changing. */
final class Screenshot {
    private static final int STEP_MILLIS = 100;
    private static final int QUIET_STEPS = 4;
    private static final int MAX_STEPS = 40;

    private final Window window;
    private final Widget content;
    private int steps;
    private int quiet;

    private Screenshot(Window window, Widget content) {
        this.content = content;
        this.window = window;
    }

    static byte[] png(Window window, Widget content) throws IOException {
        return new Screenshot(window, content).take();
    }

    private byte[] take() throws IOException {
        try (Signals signals = new Signals()) {
            window.unsetStateFlags(StateFlags.BACKDROP);
            signals.on(window, "state-flags-changed", _ -> window.unsetStateFlags(StateFlags.BACKDROP));
            signals.on(Objects.requireNonNull(GtkWidget.of(window).getFrameClock()), "after-paint", _ -> quiet = 0);
            signals.every(STEP_MILLIS, () -> {
                steps++;
                quiet++;
            });
            Loop.runUntil(() -> steps >= MAX_STEPS || (quiet >= QUIET_STEPS && window.getWidth() > 0));
        }

        // An animation may have asked for a layout since the last frame.
        Pane.put(content, 0, 0, content.getWidth(), content.getHeight());
        Snapshot snapshot = new Snapshot();
        window.snapshotChild(content, snapshot);
        RenderNode drawing = snapshot.toNode();
        Renderer renderer = window.getRenderer();
        if (drawing == null || renderer == null) {
            throw new IOException("GTK drew nothing: the display did not show its window");
        }
        return renderer.renderTexture(drawing, new Rect().init(0, 0, content.getWidth(), content.getHeight()))
                .saveToPngBytes();
    }
}
