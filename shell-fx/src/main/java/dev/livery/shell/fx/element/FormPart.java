package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.element.FormLayout;
import dev.livery.shell.view.FormElement;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Holds a form's labels, inputs and notes where {@link FormLayout} puts them. */
final class FormPart extends FxPart<FormElement, FormPart.Grid> {
    FormPart(Context context) {
        super(FormElement.class, Nodes.styled(new Grid(), "lv-form"), context);
        node.layout = () -> isDisposed()
                ? null
                : new FormLayout<>(
                        element(),
                        node.getChildren(),
                        node,
                        context.zoom(),
                        context.style().controlHeight(context.theme.get()));
    }

    @Override
    void show(@Nullable FormElement before, FormElement form) {
        node.requestLayout();
    }

    @Override
    public void setChildren(List<Node> children) {
        Node focused = Nodes.holdsKeyboard(node) ? node.getScene().getFocusOwner() : null;
        Nodes.setChildren(node.getChildren(), children);
        if (focused != null && focused.getScene() != null) {
            focused.requestFocus();
        }
    }

    static final class Grid extends Pane implements FormLayout.Measures<Node> {
        Supplier<@Nullable FormLayout<Node>> layout = () -> null;

        @Override
        public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
        }

        @Override
        public double naturalWidth(Node child) {
            return snapSizeX(child.prefWidth(-1));
        }

        @Override
        public double naturalHeight(Node child, double width) {
            return snapSizeY(Math.max(child.prefHeight(fit(child, width)), leastHeight(child, width)));
        }

        @Override
        public double leastHeight(Node child, double width) {
            return snapSizeY(child.minHeight(fit(child, width)));
        }

        @Override
        public boolean grows(Node child) {
            return VBox.getVgrow(child) == Priority.ALWAYS;
        }

        @Override
        protected double computePrefWidth(double height) {
            FormLayout<Node> form = layout.get();
            return form == null ? 0 : form.naturalWidth();
        }

        @Override
        protected double computePrefHeight(double width) {
            FormLayout<Node> form = layout.get();
            return form == null ? 0 : form.naturalHeight(width < 0 ? form.naturalWidth() : width);
        }

        @Override
        protected double computeMinHeight(double width) {
            FormLayout<Node> form = layout.get();
            return form == null ? 0 : form.leastHeight(width < 0 ? form.naturalWidth() : width);
        }

        @Override
        protected void layoutChildren() {
            FormLayout<Node> form = layout.get();
            if (form != null) {
                form.arrange(
                        getWidth(),
                        getHeight(),
                        (child, area) ->
                                child.resizeRelocate(area.x(), area.y(), fit(child, area.width()), area.height()));
            }
        }

        private static double fit(Node child, double width) {
            return Math.min(width, child.maxWidth(-1));
        }
    }
}
