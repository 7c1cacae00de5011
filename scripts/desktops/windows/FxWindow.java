import dev.livery.theme.fx.FxIcon;
import dev.livery.theme.fx.FxTheme;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The rows of pixels.py in JavaFX. The argument is the title. */
final class FxWindow {
    public static void main(String[] arguments) {
        Platform.startup(() -> {
            FxTheme.apply();
            Stage stage = new Stage();
            stage.setTitle(arguments[0]);
            stage.setScene(new Scene(column()));
            stage.show();
        });
    }

    private static VBox column() {
        Button ok = new Button("OK");
        ok.setDefaultButton(true);
        CheckBox check = new CheckBox("Check");
        check.setSelected(true);
        Control[] rows = {
            new Label("Buttons"),
            new Label("■ ■ ■"),
            new Button("Cancel"),
            ok,
            new TextField("Field"),
            new ProgressBar(0.9),
            check
        };
        for (Control row : rows) {
            row.setFocusTraversable(false);
            row.setMaxWidth(Double.MAX_VALUE);
        }
        FxIcon folder = FxIcon.named("folder");
        folder.setSize(32);
        VBox column = new VBox(14, rows);
        column.getChildren().add(new HBox(folder));
        column.setPadding(new Insets(20));
        return column;
    }
}
