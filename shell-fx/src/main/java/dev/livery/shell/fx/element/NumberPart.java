package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.element.NumberEditor;
import dev.livery.shell.internal.element.SliderValues;
import dev.livery.shell.view.NumberElement;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A spinner that reads and writes no text by itself, above the message for text that is wrong. */
final class NumberPart extends FxPart<NumberElement, VBox> {
    private static final int COLUMNS = 5;

    private final Spinner<Double> spinner = new NumberSpinner();
    private final Label message = new Label();
    private final ControlText text = new ControlText(spinner.getEditor());
    private NumberEditor editor = newEditor();

    NumberPart(Context context) {
        super(NumberElement.class, Nodes.styled(new VBox(), "lv-number"), context);
        spinner.setEditable(true);
        spinner.setMaxWidth(Double.MAX_VALUE);
        spinner.getStyleClass().add(Spinner.STYLE_CLASS_ARROWS_ON_RIGHT_HORIZONTAL);
        spinner.setValueFactory(new Steps());
        spinner.getEditor().setPrefColumnCount(COLUMNS);
        spinner.getEditor().textProperty().addListener((property, before, now) -> edit(NumberEditor::typed));
        spinner.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                edit(NumberEditor::commit);
            }
        });
        message.setWrapText(true);
        message.setMinHeight(Region.USE_PREF_SIZE);
        node.setMaxHeight(Region.USE_PREF_SIZE);
        node.getChildren().addAll(spinner, message);
        node.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    }

    @Override
    void show(@Nullable NumberElement before, NumberElement number) {
        editor.show(number);
        spinner.setAccessibleText(number.name());
        Nodes.setClass(spinner, "input", context.style().input("field"));
        Nodes.mark(spinner, "lv-invalid", !editor.problem().isEmpty());
        Nodes.setClass(message, "text", context.style().text("error"));
        Nodes.show(message, !editor.problem().isEmpty());
        message.setText(editor.problem());
        describe();
    }

    @Override
    public boolean isUnreadable() {
        return editor.isUnreadable();
    }

    @Override
    String ownDescription() {
        return editor.problem();
    }

    @Override
    Node accessibleNode() {
        return spinner;
    }

    @Override
    void release() {
        editor = newEditor();
    }

    private NumberEditor newEditor() {
        return new NumberEditor(text, Locale.getDefault(Locale.Category.FORMAT));
    }

    private void edit(Consumer<NumberEditor> action) {
        change(NumberElement::name, number -> action.accept(editor));
    }

    private void keyPressed(KeyEvent event) {
        int steps = switch (event.getCode()) {
            case UP, KP_UP -> 1;
            case DOWN, KP_DOWN -> -1;
            case PAGE_UP -> SliderValues.PAGE;
            case PAGE_DOWN -> -SliderValues.PAGE;
            default -> 0;
        };
        if (steps != 0) {
            event.consume();
            edit(number -> number.step(steps));
        } else if (event.getCode() == KeyCode.ENTER) {
            edit(NumberEditor::commit);
        }
    }

    private final class Steps extends SpinnerValueFactory<Double> {
        @Override
        public void increment(int steps) {
            edit(number -> number.step(steps));
        }

        @Override
        public void decrement(int steps) {
            increment(-steps);
        }
    }

    private static final class NumberSpinner extends Spinner<Double> {
        @Override
        public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
            return attribute == AccessibleAttribute.VALUE_STRING
                    ? getEditor().getText()
                    : super.queryAccessibleAttribute(attribute, parameters);
        }
    }
}
