package dev.livery.shell.fx.element;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;

/** Reads what the newer inputs hold, for the probe. A number's text is followed by its message, after a bar. */
public final class FxInputProbe {
    private FxInputProbe() {}

    public static String value(Node widget) {
        return switch (widget) {
            case TextArea area -> area.getText();
            case Slider slider -> Long.toString(Math.round(slider.getValue()));
            case TabPane tabs -> Integer.toString(tabs.getSelectionModel().getSelectedIndex());
            case ImagePart.Frame image -> image.message.getText();
            case VBox box
            when box.getStyleClass().contains("lv-number") ->
                ((Spinner<?>) box.getChildren().getFirst()).getEditor().getText()
                        + "|"
                        + ((Label) box.getChildren().getLast()).getText();
            case VBox box ->
                box.getChildren().stream()
                        .filter(child -> child instanceof RadioButton button && button.isSelected())
                        .map(child -> ((RadioButton) child).getText())
                        .findFirst()
                        .orElse("");
            default -> "";
        };
    }
}
