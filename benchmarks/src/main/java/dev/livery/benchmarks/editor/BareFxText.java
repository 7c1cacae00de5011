package dev.livery.benchmarks.editor;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import jfx.incubator.scene.control.richtext.CodeArea;
import jfx.incubator.scene.control.richtext.TextPos;

/** A window that shows a file in JavaFX's code area, with nothing of Livery's. */
public final class BareFxText {
    private BareFxText() {}

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            // The label loads fonts and Modena before the clock starts, as a workbench has.
            StackPane root = new StackPane(new Label("No file"));
            Stage stage = new Stage();
            stage.setTitle(MeasuredEditor.TITLE);
            stage.setScene(new Scene(root, MeasuredEditor.WIDTH, MeasuredEditor.HEIGHT));
            stage.show();
            Orders.follow(file -> Platform.runLater(() -> {
                CodeArea area = new CodeArea();
                area.setUndoRedoEnabled(false);
                area.setText(Orders.read(file));
                area.select(TextPos.ZERO);
                root.getChildren().setAll(area);
                area.requestFocus();
            }));
        });
    }
}
