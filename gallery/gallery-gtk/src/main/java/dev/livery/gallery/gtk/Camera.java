package dev.livery.gallery.gtk;

import static dev.livery.gallery.gtk.Layouts.scrolled;

import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.Page;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gnome.glib.GLib;
import org.gnome.graphene.Rect;
import org.gnome.gsk.RenderNode;
import org.gnome.gsk.Renderer;
import org.gnome.gtk.Fixed;
import org.gnome.gtk.PolicyType;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.Snapshot;
import org.gnome.gtk.StateFlags;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;

/**
 * Takes pictures of the gallery. GTK draws only what is in a shown window, so the gallery lies in a clear one of a
 * few pixels, where neither the screen's size nor a tiling window manager has a say in its size.
 */
final class Camera implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(5);
    private static final Duration SETTLING = Duration.ofMillis(300);

    private final GalleryWindow gallery;
    private final Window window = new Window();
    private final Fixed holder = new Fixed();

    Camera(GalleryModel model) {
        gallery = new GalleryWindow(model);
        gallery.root().setSizeRequest(Layouts.zoomed(GalleryWindow.WIDTH), Layouts.zoomed(GalleryWindow.HEIGHT));
        holder.put(gallery.root(), 0, 0);
        holder.setCanTarget(false);
        ScrolledWindow peephole = scrolled(holder);
        peephole.setPolicy(PolicyType.EXTERNAL, PolicyType.EXTERNAL);
        window.setChild(peephole);
        window.setDecorated(false);
        window.setResizable(false);
        window.setDefaultSize(8, 8);
        window.setOpacity(0);
        window.onStateFlagsChanged(_ -> window.unsetStateFlags(StateFlags.BACKDROP));
    }

    Widget subject() {
        return gallery.root();
    }

    byte[] png(Page page) {
        gallery.turnTo(page);
        window.setVisible(true);
        window.setFocus(null);
        awaitFrame();
        // Transitions end, and icons arrive from their thread.
        GtkThread.runUntil(() -> false, SETTLING);
        awaitFrame();
        // A spinner may have asked for a layout since the last frame.
        subject().allocate(subject().getWidth(), subject().getHeight(), -1, null);
        Snapshot snapshot = new Snapshot();
        holder.snapshotChild(subject(), snapshot);
        RenderNode drawing = snapshot.toNode();
        Renderer renderer = window.getRenderer();
        if (drawing == null || renderer == null) {
            throw new IllegalStateException("GTK drew nothing: the display did not show its window");
        }
        Rect bounds = new Rect().init(0, 0, subject().getWidth(), subject().getHeight());
        return renderer.renderTexture(drawing, bounds).saveToPngBytes();
    }

    @Override
    public void close() {
        window.destroy();
        gallery.close();
    }

    private void awaitFrame() {
        AtomicBoolean begun = new AtomicBoolean();
        window.addTickCallback((_, _) -> {
            begun.set(true);
            return GLib.SOURCE_REMOVE;
        });
        GtkThread.runUntil(begun::get, PATIENCE);
    }
}
