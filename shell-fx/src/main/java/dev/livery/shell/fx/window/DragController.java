package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.DropPreview;
import dev.livery.shell.internal.dock.DropTarget;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.dock.TabDrag;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.layout.Edit;
import java.util.List;
import java.util.Optional;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Point2D;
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
 * Reports the pointer to a {@link TabDrag}, and draws the drag. The desktop's drag and drop would hand the tab to other
 * programs, and cannot tell a drop on nothing from a cancelled one.
 */
final class DragController {
    private static final double GHOST_OFFSET = 14;
    private static final double MAX_GHOST_WIDTH = 480;

    private final WorkbenchWindows windows;
    private final Shell shell;
    private final TabDrag drag = new TabDrag();
    private final Region preview = new Region();
    private @Nullable TabHandle handle;
    private @Nullable Popup ghost;

    DragController(WorkbenchWindows windows, Shell shell) {
        this.windows = windows;
        this.shell = shell;
        preview.setManaged(false);
        preview.setMouseTransparent(true);
    }

    void pressed(TabHandle pressed, MouseEvent event) {
        cancel();
        for (Node step = pressed; step != null; step = step.getParent()) {
            if (step instanceof GroupPane group) {
                handle = pressed;
                drag.press(
                        pressed.tabId(), event.getScreenX(), event.getScreenY(), group.getWidth(), group.getHeight());
            }
        }
    }

    void moved(MouseEvent event) {
        double x = event.getScreenX();
        double y = event.getScreenY();
        if (handle == null || handle.getScene() == null) {
            return;
        }
        if (drag.move(x, y)) {
            Nodes.mark(handle, "lv-dragged", true);
            ghost = ghost(handle.title());
        }
        if (ghost != null) {
            ghost.show(handle.getScene().getWindow(), x + GHOST_OFFSET, y + GHOST_OFFSET);
            hover(x, y);
        }
    }

    void released(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY) {
            moved(event);
            Optional<Edit> drop = drag.release();
            erase();
            drop.ifPresent(shell::edit);
        }
    }

    /** Ends a drag with no effect, and returns whether one was under way. */
    boolean cancel() {
        boolean dragging = drag.isDragging();
        drag.cancel();
        erase();
        return dragging;
    }

    void frameChanged(Frame frame) {
        if (drag.frameChanged(frame.layout(), frame.overlay() != null)) {
            erase();
        }
    }

    private void hover(double x, double y) {
        for (ShellWindow window : windows.fromFront()) {
            Stage stage = window.stage();
            if (!stage.isIconified()
                    && new Rect(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()).contains(x, y)) {
                Point2D point = window.layers().screenToLocal(x, y);
                List<DropTarget> targets = window.dock().visibleGroups().stream()
                        .map(GroupPane::dropTarget)
                        .toList();
                drag.hover(windows.layout(), targets, point.getX(), point.getY())
                        .ifPresentOrElse(found -> showPreview(found, window.layers()), this::hidePreview);
                return;
            }
        }
        hidePreview();
        drag.hoverOutside(x, y, Placement.screenAt(x, y));
    }

    private void showPreview(DropPreview found, Pane layers) {
        Nodes.setClass(preview, "kind", found.styleClass());
        if (!layers.equals(preview.getParent())) {
            layers.getChildren().add(preview);
        }
        Rect area = found.area();
        preview.resizeRelocate(
                Math.rint(area.x()), Math.rint(area.y()), Math.rint(area.width()), Math.rint(area.height()));
    }

    private void hidePreview() {
        if (preview.getParent() instanceof Pane layers) {
            layers.getChildren().remove(preview);
        }
    }

    private void erase() {
        if (handle != null) {
            Nodes.mark(handle, "lv-dragged", false);
        }
        if (ghost != null) {
            ghost.hide();
        }
        handle = null;
        ghost = null;
        hidePreview();
    }

    private static Popup ghost(String title) {
        Label label = Nodes.styled(new Label(title), "lv-root", "lv-drag-ghost");
        label.setMaxWidth(MAX_GHOST_WIDTH);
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
