package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.StripFit;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;

/** Shows a tab in less room than it would like. Clipping hides its parts, since that changes no size that is measured. */
final class NarrowTabs {
    private NarrowTabs() {}

    /** Names the tab when the pointer rests on an icon that stands alone. */
    static void prepare(TabHandle handle) {
        Nodes.tip(icon(handle), () -> handle.getChildren().getLast().getClip() == null ? "" : handle.title());
    }

    /** {@code titleRoom} is the least width that is worth giving to a title. */
    static StripFit.Widths widths(TabHandle handle, double natural, double titleRoom) {
        Node icon = icon(handle);
        return new StripFit.Widths(
                natural,
                handle.minWidth(-1) + titleRoom,
                icon.isVisible() ? handle.snapSizeX(2 * handle.snappedLeftInset() + icon.prefWidth(-1)) : 0);
    }

    static void show(TabHandle handle, StripFit.Slot slot) {
        Nodes.mark(handle, "lv-icon-only", slot.iconOnly());
        boolean cut = slot.width() < handle.minWidth(-1);
        for (Node part : handle.getChildren()) {
            boolean isButton = part.getStyleClass().contains("lv-tab-close");
            boolean hidden = slot.iconOnly() ? !part.equals(icon(handle)) : cut && isButton;
            if (hidden != (part.getClip() != null)) {
                part.setClip(hidden ? new Rectangle() : null);
            }
        }
    }

    private static Node icon(TabHandle handle) {
        return handle.getChildren().getFirst();
    }
}
