package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.Divider;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.layout.Axis;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;

/** A divider's line, inside an unseen grip that takes the pointer. */
final class DividerPane extends Pane {
    private final Shell shell;
    private final Pane line = Nodes.styled(new Pane(), "lv-divider-line");
    private Divider divider;
    private double pressedAt;

    DividerPane(Shell shell, Divider first) {
        this.shell = shell;
        divider = first;
        getStyleClass().add("lv-divider");
        line.setManaged(false);
        getChildren().add(line);
        setOnMousePressed(event -> pressedAt = along(event));
        setOnMouseDragged(event -> {
            if (event.isPrimaryButtonDown()) {
                follow(event);
            }
        });
        // The last move before the release can go unreported.
        setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY && !event.isStillSincePress()) {
                follow(event);
            }
        });
    }

    void show(Divider next) {
        divider = next;
        Rect grip = next.grip();
        setCursor(next.axis() == Axis.HORIZONTAL ? Cursor.H_RESIZE : Cursor.V_RESIZE);
        Nodes.place(this, grip);
        Nodes.place(line, next.line().moved(-grip.x(), -grip.y()));
    }

    Divider divider() {
        return divider;
    }

    /** An event's point is measured from the grip, wherever it is by now. */
    private void follow(MouseEvent event) {
        if (getParent() != null) {
            shell.edit(divider.resize().apply(along(event) - pressedAt));
        }
    }

    private double along(MouseEvent event) {
        return divider.axis() == Axis.HORIZONTAL ? event.getX() : event.getY();
    }
}
