package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.IconSlot;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.element.FollowedText;
import dev.livery.shell.internal.frontend.Caption;
import dev.livery.shell.internal.frontend.Edits;
import dev.livery.shell.view.Element;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The parts that take a click, a choice or a line of text. */
final class InputParts {
    private InputParts() {}

    static final class ButtonPart extends FxPart<Element.Button, Button> {
        private final IconSlot icon = new IconSlot();

        ButtonPart(Context context) {
            super(Element.Button.class, new Button(), context);
            node.setMnemonicParsing(false);
            node.setMinWidth(Region.USE_PREF_SIZE);
            node.setOnAction(event ->
                    fire(Element.Button::label, button -> button.onClick().run()));
        }

        @Override
        boolean isEnabled() {
            return element().enabled();
        }

        @Override
        String ownTooltip() {
            return element().showLabel() ? "" : element().label();
        }

        @Override
        void show(Element.@Nullable Button before, Element.Button button) {
            icon.show(button.icon());
            node.setGraphic(button.icon().isEmpty() ? null : icon);
            boolean labelled = button.showLabel() || button.icon().isEmpty();
            node.setText(labelled ? button.label() : "");
            node.setAccessibleText(button.label());
            Nodes.mark(node, "lv-icon-only", !labelled);
            Nodes.setClass(node, "button", context.style().button(button.appearance()));
        }
    }

    static final class FieldPart extends FxPart<Element.Field, TextField> {
        private final FollowedText text = ControlText.follow(node, this::typed);

        FieldPart(Context context) {
            super(Element.Field.class, new TextField(), context);
            node.setOnAction(event -> change(Element.Field::name, field -> text.submit(field.onSubmit())));
        }

        @Override
        void show(Element.@Nullable Field before, Element.Field field) {
            showPrompt();
            node.setAccessibleText(field.name());
            Nodes.setClass(node, "input", context.style().input(field.appearance()));
            text.show(field.name(), field.text(), field.isStrict(), isAsked());
        }

        @Override
        public void caption(@Nullable Node label, Caption caption) {
            super.caption(label, caption);
            showPrompt();
        }

        private void showPrompt() {
            node.setPromptText(
                    element().name().equals(formLabel()) ? "" : element().name());
        }

        private void typed() {
            change(Element.Field::name, field -> text.typed(field.onChange()));
        }
    }

    static final class CheckPart extends FxPart<Element.Check, CheckBox> {
        CheckPart(Context context) {
            super(Element.Check.class, new CheckBox(), context);
            node.setMnemonicParsing(false);
            node.setOnAction(event ->
                    change(Element.Check::label, check -> check.onChange().accept(node.isSelected())));
        }

        @Override
        void show(Element.@Nullable Check before, Element.Check check) {
            node.setText(check.label());
            if (Edits.takesValue(isAsked(), before, check, Element.Check::checked)) {
                node.setSelected(check.checked());
            }
        }
    }

    static final class ChoicePart extends FxPart<Element.Choice, ComboBox<String>> {
        ChoicePart(Context context) {
            super(Element.Choice.class, new ComboBox<>(), context);
            node.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
                if (index.intValue() >= 0) {
                    change(Element.Choice::name, choice -> choice.onChange().accept(index.intValue()));
                }
            });
        }

        @Override
        void show(Element.@Nullable Choice before, Element.Choice choice) {
            node.setAccessibleText(choice.name());
            if (!node.getItems().equals(choice.options())) {
                node.getItems().setAll(choice.options());
            } else if (!Edits.takesValue(isAsked(), before, choice, Element.Choice::selected)) {
                return;
            }
            boolean listed = choice.selected() >= 0
                    && choice.selected() < choice.options().size();
            node.getSelectionModel().select(listed ? choice.selected() : -1);
        }
    }
}
