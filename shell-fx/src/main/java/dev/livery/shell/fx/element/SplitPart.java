package dev.livery.shell.fx.element;

import dev.livery.shell.Shortcut;
import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Keys;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.element.SplitPosition;
import dev.livery.shell.view.SplitElement;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Two nodes and a divider like the dock's. JavaFX's split pane takes no keys, and lets its divider drift. */
final class SplitPart extends FxPart<SplitElement, SplitPart.Layout> {
    private double grabbedAt;

    SplitPart(Context context) {
        super(SplitElement.class, new Layout(context), context);
        Region grip = node.grip;
        grip.setOnMousePressed(event -> {
            event.consume();
            grabbedAt = along(event) - node.position.offset();
        });
        grip.setOnMouseDragged(event -> {
            node.position.moveTo(along(event) - grabbedAt);
            node.requestLayout();
        });
        grip.setOnMouseReleased(event -> report());
        grip.setOnKeyPressed(event -> {
            Shortcut key = Keys.shortcut(event);
            if (key != null && key.isTyping() && node.position.press(key.key())) {
                event.consume();
                node.requestLayout();
                report();
            }
        });
    }

    @Override
    void show(@Nullable SplitElement before, SplitElement split) {
        node.position.show(before, split);
        node.vertical = split.isVertical();
        node.grip.setCursor(split.isVertical() ? Cursor.V_RESIZE : Cursor.H_RESIZE);
        node.requestLayout();
    }

    @Override
    public void setChildren(List<Node> children) {
        Nodes.setChildren(node.first.getChildren(), children.subList(0, 1));
        Nodes.setChildren(node.second.getChildren(), children.subList(1, 2));
    }

    private double along(MouseEvent event) {
        return node.vertical ? event.getSceneY() : event.getSceneX();
    }

    private void report() {
        fire(split -> "Moving a divider", split -> split.onMove().accept(node.position.share()));
    }

    static final class Layout extends Region {
        final SplitPosition position = new SplitPosition();
        final Pane first = new Side();
        final Pane second = new Side();
        final Region line = Nodes.styled(new Region(), "lv-divider-line");
        final Pane grip = Nodes.styled(new Pane(line), "lv-divider", "lv-grip");
        private final Context context;
        boolean vertical;

        Layout(Context context) {
            this.context = context;
            line.setManaged(false);
            grip.setFocusTraversable(true);
            grip.setAccessibleRole(AccessibleRole.THUMB);
            grip.setAccessibleText("Divider");
            // The keyboard reaches it between the two sides, but it lies above both.
            grip.setViewOrder(-1);
            getChildren().addAll(first, grip, second);
            setMinSize(0, 0);
        }

        @Override
        protected double computePrefWidth(double height) {
            double one = first.prefWidth(-1);
            return vertical ? Math.max(one, second.prefWidth(-1)) : one + 1 + second.prefWidth(-1);
        }

        @Override
        protected double computePrefHeight(double width) {
            double one = first.prefHeight(-1);
            return vertical ? one + 1 + second.prefHeight(-1) : Math.max(one, second.prefHeight(-1));
        }

        @Override
        protected void layoutChildren() {
            position.resize(getWidth(), getHeight(), context.zoom());
            Rect area = position.grip();
            Nodes.place(first, position.first());
            Nodes.place(second, position.second());
            Nodes.place(grip, area);
            Nodes.place(line, position.line().moved(-area.x(), -area.y()));
        }
    }

    /** Gives its child all of its area, and cuts off what does not fit. */
    private static final class Side extends Pane {
        Side() {
            Nodes.clip(this);
        }

        @Override
        protected void layoutChildren() {
            for (Node child : getChildren()) {
                double width = Math.min(getWidth(), child.maxWidth(-1));
                child.resizeRelocate(0, 0, width, Math.min(getHeight(), child.maxHeight(width)));
            }
        }
    }
}
