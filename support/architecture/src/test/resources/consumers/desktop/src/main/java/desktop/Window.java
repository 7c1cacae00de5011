package desktop;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.fx.FxIcon;
import dev.livery.theme.fx.FxTheme;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.stage.Stage;

/** Shows a themed button with an icon, and prints its colour. */
public class Window {
    public static void main(String[] arguments) {
        Platform.startup(() -> {});
        Platform.runLater(() -> {
            try {
                FxTheme.apply(ThemeChoice.preset("nord").withMode(ColorMode.DARK));
                Button button = new Button("Open", FxIcon.named("folder"));
                button.setDefaultButton(true);
                Stage stage = new Stage();
                stage.setScene(new Scene(button));
                stage.show();
                System.out.println(button.getBackground().getFills().getFirst().getFill());
            } finally {
                Platform.exit();
            }
        });
    }
}
