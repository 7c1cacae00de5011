package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.IconSlot;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.RowsElement;
import dev.livery.shell.view.TableElement;
import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.control.skin.ScrollPaneSkin;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Makes the part for each kind of element, and holds those that only show something or arrange others. */
final class Parts {
    private Parts() {}

    static Part<Node> create(Element element, Context context) {
        return switch (element) {
            case Element.Label _ -> new LabelPart(context);
            case Element.Box box -> new BoxPart(box.horizontal() ? new RowBox() : new VBox(), context);
            case Element.Button _ -> new InputParts.ButtonPart(context);
            case Element.Field _ -> new InputParts.FieldPart(context);
            case Element.Check _ -> new InputParts.CheckPart(context);
            case Element.Choice _ -> new InputParts.ChoicePart(context);
            case Element.Rows _, RowsElement _ -> new RowsPart(context);
            case TableElement<?> _ -> new TablePart(context);
            case Element.Text _ -> new TextPart(context);
            case Element.Icon _ -> new IconPart(context);
            case Element.Progress _ -> new ProgressPart(context);
            case Element.Separator _ -> new SeparatorPart(context);
            case Element.Scroll _ -> new ScrollPart(context);
            case Element.Native widget ->
                widget.toolkit().equals(TextModel.NATIVE) ? new EditorPart(context) : new NativePart(context);
            case Element.Grow _, Element.Keyed _, Element.Focus _ ->
                throw new IllegalArgumentException("a wrapper has no node");
            case Element.Other other -> OtherParts.create(other, context);
        };
    }

    private static final class LabelPart extends FxPart<Element.Label, Label> {
        LabelPart(Context context) {
            super(Element.Label.class, new Label(), context);
        }

        @Override
        void show(Element.@Nullable Label before, Element.Label label) {
            node.setText(label.text());
            node.setWrapText(label.wrap());
            node.setMinHeight(Region.USE_PREF_SIZE);
            Nodes.setClass(node, "text", context.style().text(label.appearance()));
        }
    }

    private static final class IconPart extends FxPart<Element.Icon, IconSlot> {
        IconPart(Context context) {
            super(Element.Icon.class, new IconSlot(), context);
        }

        @Override
        void show(Element.@Nullable Icon before, Element.Icon icon) {
            node.show(icon.icon());
            node.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
            node.setAccessibleText(icon.icon().replace('-', ' '));
        }
    }

    private static final class ProgressPart extends FxPart<Element.Progress, ProgressBar> {
        ProgressPart(Context context) {
            super(Element.Progress.class, new ProgressBar(), context);
        }

        @Override
        void show(Element.@Nullable Progress before, Element.Progress progress) {
            node.setAccessibleText(progress.name());
            node.setProgress(progress.fraction() >= 0 ? Math.min(1, progress.fraction()) : -1);
        }

        @Override
        void release() {
            // The animation of activity would keep the bar alive.
            node.setProgress(0);
        }
    }

    private static final class SeparatorPart extends FxPart<Element.Separator, Separator> {
        SeparatorPart(Context context) {
            super(Element.Separator.class, new Separator(), context);
        }

        @Override
        void show(Element.@Nullable Separator before, Element.Separator separator) {}

        @Override
        public void place(boolean inRow, boolean grows) {
            super.place(inRow, grows);
            node.setOrientation(inRow ? Orientation.VERTICAL : Orientation.HORIZONTAL);
        }
    }

    private static final class BoxPart extends FxPart<Element.Box, Pane> {
        BoxPart(Pane pane, Context context) {
            super(Element.Box.class, pane, context);
        }

        @Override
        void show(Element.@Nullable Box before, Element.Box box) {
            if (node instanceof HBox row) {
                row.setAlignment(Pos.CENTER_LEFT);
                row.setSpacing(context.zoomed(box.gap()));
            } else if (node instanceof VBox column) {
                column.setSpacing(context.zoomed(box.gap()));
            }
            if (before == null || before.padding() != box.padding()) {
                node.setPadding(new Insets(context.zoomed(Math.max(0, box.padding()))));
            }
            Nodes.setClass(
                    node,
                    "surface",
                    box.surface().isEmpty() ? "" : context.style().surface(box.surface()));
        }

        @Override
        public void setChildren(List<Node> children) {
            Node focused = Nodes.holdsKeyboard(node) ? node.getScene().getFocusOwner() : null;
            Nodes.setChildren(node.getChildren(), children);
            if (focused != null && focused.getScene() != null) {
                focused.requestFocus();
            }
        }
    }

    private static final class ScrollPart extends FxPart<Element.Scroll, ScrollPane> {
        ScrollPart(Context context) {
            super(Element.Scroll.class, Nodes.styled(new ScrollPane(), "lv-scroll"), context);
            node.setFitToWidth(true);
            node.setFitToHeight(true);
            node.setFocusTraversable(true);
            // Until there is a skin, the content is in no scene and cannot take the keyboard.
            node.setSkin(new ScrollPaneSkin(node));
        }

        @Override
        void show(Element.@Nullable Scroll before, Element.Scroll scroll) {}

        @Override
        public void setChildren(List<Node> children) {
            if (children.getFirst() instanceof Region content) {
                content.setMinHeight(Region.USE_PREF_SIZE);
            }
            node.setContent(children.getFirst());
        }
    }

    private static final class NativePart extends FxPart<Element.Native, StackPane> {
        NativePart(Context context) {
            super(Element.Native.class, new StackPane(), context);
        }

        @Override
        void show(Element.@Nullable Native before, Element.Native element) {
            if (before != null) {
                return;
            }
            if (element.toolkit().equals("fx")) {
                context.call("Making a widget", () -> {
                    if (!(element.widget().get() instanceof Node made)) {
                        throw new IllegalArgumentException("it is not a JavaFX Node");
                    }
                    node.getChildren().add(made);
                });
            } else {
                Label notice = new Label("This needs the " + element.toolkit() + " front-end");
                node.getChildren().add(Nodes.styled(notice, "lv-text-meta"));
            }
        }

        @Override
        public boolean focus() {
            return focusFirst(node);
        }

        @Override
        void release() {
            node.getChildren().clear();
        }

        private boolean focusFirst(Node candidate) {
            if (!candidate.isVisible() || candidate.isDisabled()) {
                return false;
            }
            if (candidate.isFocusTraversable()) {
                context.focus(candidate);
                return true;
            }
            return candidate instanceof Parent parent
                    && parent.getChildrenUnmodifiable().stream().anyMatch(this::focusFirst);
        }
    }
}
