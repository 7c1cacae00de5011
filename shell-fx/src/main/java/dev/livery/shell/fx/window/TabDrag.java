package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.internal.layout.DropZones;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import java.util.List;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.stage.Popup;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Drags a tab by following the pointer. The desktop's drag and drop would hand the tab to other programs, and cannot
 * tell a drop on nothing from a cancelled one.
 */
final class TabDrag {
    private static final double THRESHOLD = 6;
    private static final double GHOST_OFFSET = 14;
    private static final double GRIP = 40;
    private static final double NARROWEST_WINDOW = 480;
    private static final double MIN_WINDOW_HEIGHT = 360;

    private final FxHost host;
    private final Context context;
    private final Region preview = new Region();
    private @Nullable TabHandle handle;
    private @Nullable Popup ghost;
    private Point2D start = Point2D.ZERO;
    private @Nullable Edit drop;

    TabDrag(FxHost host, Context context) {
        this.host = host;
        this.context = context;
        preview.setManaged(false);
        preview.setMouseTransparent(true);
    }

    Node preview() {
        return preview;
    }

    void pressed(TabHandle pressed, MouseEvent event) {
        cancel();
        handle = pressed;
        start = new Point2D(event.getScreenX(), event.getScreenY());
    }

    void moved(MouseEvent event) {
        Point2D pointer = new Point2D(event.getScreenX(), event.getScreenY());
        if (handle == null || handle.getScene() == null || (ghost == null && pointer.distance(start) < THRESHOLD)) {
            return;
        }
        if (ghost == null) {
            Nodes.mark(handle, "lv-dragged", true);
            ghost = ghost(handle.title());
        }
        ghost.show(handle.getScene().getWindow(), pointer.getX() + GHOST_OFFSET, pointer.getY() + GHOST_OFFSET);
        aim(handle, pointer);
    }

    void released(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY) {
            moved(event);
            Edit edit = drop;
            cancel();
            if (edit != null) {
                context.shell.edit(edit);
            }
        }
    }

    /** Ends a drag with no effect, and returns whether one was under way. */
    boolean cancel() {
        boolean dragging = ghost != null;
        if (handle != null) {
            Nodes.mark(handle, "lv-dragged", false);
        }
        if (ghost != null) {
            ghost.hide();
        }
        handle = null;
        ghost = null;
        drop = null;
        hidePreview();
        return dragging;
    }

    /** Ends a drag whose tab has been closed. */
    void frameShown() {
        if (handle != null && host.layout().tab(handle.tabId()).isEmpty()) {
            cancel();
        }
    }

    private void aim(TabHandle dragged, Point2D pointer) {
        drop = null;
        for (ShellWindow window : host.windowsFromFront()) {
            Stage stage = window.stage();
            if (!stage.isIconified()
                    && new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight())
                            .contains(pointer)) {
                window.dock().visibleGroups().forEach(group -> aimAt(window, group, dragged.tabId(), pointer));
                if (drop == null) {
                    hidePreview();
                }
                return;
            }
        }
        hidePreview();
        ElementPane view = host.view(dragged.tabId());
        double width = Math.clamp(view.getWidth(), NARROWEST_WINDOW, 1.5 * NARROWEST_WINDOW);
        double height = Math.clamp(view.getHeight(), MIN_WINDOW_HEIGHT, 1.5 * MIN_WINDOW_HEIGHT);
        drop = new Edit.TearOff(
                dragged.tabId(),
                Placement.within(
                        pointer, new Bounds(pointer.getX() - GRIP, pointer.getY() - GRIP, width, height, false)));
    }

    private void aimAt(ShellWindow window, GroupPane group, String tabId, Point2D pointer) {
        String groupId = group.group().id();
        TabStrip strip = group.strip();
        Point2D onStrip = strip.screenToLocal(pointer);
        if (strip.isVisible() && onStrip != null && strip.getLayoutBounds().contains(onStrip)) {
            List<DropZones.Rect> handles = strip.handles().stream()
                    .map(tab -> new DropZones.Rect(tab.getLayoutX(), tab.getLayoutY(), tab.getWidth(), tab.getHeight()))
                    .toList();
            DropZones.overStrip(host.layout(), tabId, groupId, strip.first(), handles, onStrip.getX())
                    .ifPresent(found -> offer(found, window, strip, "lv-drop-marker"));
            return;
        }
        Region content = group.content();
        Point2D point = content.screenToLocal(pointer);
        if (point != null) {
            DropZones.overContent(
                            host.layout(),
                            tabId,
                            groupId,
                            content.getWidth(),
                            content.getHeight(),
                            point.getX(),
                            point.getY())
                    .ifPresent(found -> offer(found, window, content, "lv-drop-preview"));
        }
    }

    private void offer(DropZones.Drop found, ShellWindow window, Node origin, String styleClass) {
        drop = found.edit();
        Nodes.wear(preview, "kind", styleClass);
        if (!window.layers().equals(preview.getParent())) {
            window.layers().getChildren().add(preview);
        }
        DropZones.Rect area = found.preview();
        Point2D corner = origin.localToScene(area.x(), area.y());
        preview.resizeRelocate(
                Math.rint(corner.getX()), Math.rint(corner.getY()), Math.rint(area.width()), Math.rint(area.height()));
    }

    private void hidePreview() {
        if (preview.getParent() instanceof Pane layers) {
            layers.getChildren().remove(preview);
        }
    }

    private static Popup ghost(String title) {
        Label label = Nodes.styled(new Label(title), "lv-root", "lv-drag-ghost");
        label.setMaxWidth(NARROWEST_WINDOW);
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
            label.setStyle("-fx-background-radius: 0; -fx-border-radius: 0;");
        }
        Popup popup = new Popup();
        popup.getContent().add(label);
        popup.setHideOnEscape(false);
        popup.setAutoFix(false);
        return popup;
    }
}
