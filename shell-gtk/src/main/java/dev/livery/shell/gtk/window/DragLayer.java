package dev.livery.shell.gtk.window;

import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.StyleClasses;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.dock.DropPreview;
import dev.livery.shell.internal.dock.Rect;
import java.util.List;
import org.gnome.gtk.Box;
import org.gnome.gtk.Label;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** What a window shows of a drag: where the tab would land, and its title at the pointer. */
final class DragLayer implements AutoCloseable {
    private static final int GHOST_OFFSET = 12;

    private final Pane pane = new Pane();
    final Box preview = Widgets.column();
    private final StyleClasses previewClass = new StyleClasses();
    private final Label ghost = Widgets.label("lv-drag-ghost");
    private Rect landing = new Rect(0, 0, 0, 0);
    private int ghostX;
    private int ghostY;

    DragLayer() {
        ghost.setMaxWidthChars(40);
        pane.setChildren(List.of(preview, ghost));
        pane.arrangeWith(this::arrange);
        widget().setCanTarget(false);
        clear();
    }

    Widget widget() {
        return pane.widget();
    }

    void showGhost(String title, double x, double y) {
        ghost.setLabel(Widgets.whole(title));
        ghost.setVisible(true);
        ghostX = (int) x + GHOST_OFFSET;
        ghostY = (int) y + GHOST_OFFSET;
        widget().queueAllocate();
    }

    /** Shows where the tab would land, or nothing. */
    void showPreview(@Nullable DropPreview next) {
        preview.setVisible(next != null);
        if (next != null) {
            landing = next.area();
            previewClass.set(preview, next.styleClass());
            widget().queueAllocate();
        }
    }

    void clear() {
        preview.setVisible(false);
        ghost.setVisible(false);
    }

    @Override
    public void close() {
        pane.close();
    }

    private void arrange(int width, int height) {
        Pane.put(preview, landing);
        int wide = Pane.naturalWidth(ghost);
        int high = Pane.naturalHeight(ghost, -1);
        Pane.put(
                ghost,
                Math.max(0, Math.min(ghostX, width - wide)),
                Math.max(0, Math.min(ghostY, height - high)),
                wide,
                high);
    }
}
