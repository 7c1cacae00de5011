package dev.livery.contract;

import java.awt.Rectangle;
import java.util.EnumMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

final class FxSpecimen implements Specimen {
    private final Map<Part, Control> parts = new EnumMap<>(Part.class);

    @Override
    public void open() {
        Platform.startup(() -> {
            VBox column = new VBox(GAP);
            column.setPadding(new Insets(GAP));
            for (Part part : Part.values()) {
                Control control = create(part);
                control.setFocusTraversable(false);
                control.setMaxWidth(Double.MAX_VALUE);
                parts.put(part, control);
                column.getChildren().add(control);
            }
            Stage stage = new Stage();
            stage.setTitle(TITLE);
            stage.setScene(new Scene(column, WIDTH, HEIGHT));
            stage.show();
        });
    }

    @Override
    public void later(Runnable work) {
        Platform.runLater(work);
    }

    @Override
    public Rectangle bounds(Part part) {
        Control control = parts.get(part);
        Bounds box = control.localToScene(control.getLayoutBounds());
        return new Rectangle((int) box.getMinX(), (int) box.getMinY(), (int) box.getWidth(), (int) box.getHeight());
    }

    private static Control create(Part part) {
        return switch (part) {
            case LABEL -> new Label(Part.TEXT);
            case BUTTON -> new Button(Part.TEXT);
            case PRIMARY_BUTTON -> {
                Button button = new Button(Part.TEXT);
                button.setDefaultButton(true);
                yield button;
            }
            case TOGGLED_BUTTON -> {
                ToggleButton button = new ToggleButton(Part.TEXT);
                button.setSelected(true);
                yield button;
            }
            case INPUT -> new TextField(Part.TEXT);
            case CHECKED_BOX -> {
                CheckBox box = new CheckBox(Part.TEXT);
                box.setSelected(true);
                yield box;
            }
            case HALF_SLIDER -> new Slider(0, 100, 50);
            case HALF_PROGRESS -> new ProgressBar(0.5);
            case BUSY -> new ProgressBar();
        };
    }
}
