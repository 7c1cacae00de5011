package dev.livery.shell.fx.element;

import dev.livery.shell.internal.element.FollowedText;
import dev.livery.shell.internal.element.TextInput;
import java.util.Objects;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.InputMethodEvent;

/** The text of a field or an area. */
record ControlText(TextInputControl control) implements TextInput {
    /** Returns what keeps the control in step with its model; {@code typed} runs when the user may have changed it. */
    static FollowedText follow(TextInputControl control, Runnable typed) {
        FollowedText text = new FollowedText(new ControlText(control), control instanceof TextArea);
        control.textProperty().addListener((property, before, now) -> typed.run());
        // JavaFX puts what an input method is still composing into the text itself.
        control.addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, event -> {
            text.setComposing(!event.getComposed().isEmpty());
            if (event.getComposed().isEmpty()) {
                Platform.runLater(typed);
            }
        });
        control.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && text.isComposing()) {
                text.setComposing(false);
                typed.run();
            }
        });
        return text;
    }

    @Override
    public String text() {
        return Objects.requireNonNullElse(control.getText(), "");
    }

    @Override
    public int caret() {
        return control.getCaretPosition();
    }

    @Override
    public void replace(String text, int caret) {
        double top = control instanceof TextArea area ? area.getScrollTop() : 0;
        control.setText(text);
        control.positionCaret(caret);
        if (control instanceof TextArea area) {
            area.setScrollTop(top);
        }
    }
}
