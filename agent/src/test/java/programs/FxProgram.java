package programs;

import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.SubScene;
import javafx.scene.control.Slider;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** Knows nothing of Livery. It takes each argument as a step, shows a window, and prints its colour and a skin. */
public final class FxProgram {
    private static final String OWN = "data:text/css,.root{-fx-background-color:rgb(1,2,3)}";
    private static final String MODENA = "com/sun/javafx/scene/control/skin/modena/modena.css";

    private FxProgram() {}

    public static void main(String[] steps) {
        Application.launch(Window.class, steps);
    }

    public static final class Window extends Application {
        @Override
        public void start(Stage stage) {
            Slider slider = new Slider();
            StackPane root = new StackPane(slider);
            Scene scene = new Scene(root, 400, 300);
            for (String step : getParameters().getRaw()) {
                switch (step) {
                    case "modena" -> setUserAgentStylesheet(STYLESHEET_MODENA);
                    case "own" -> setUserAgentStylesheet(OWN);
                    case "own-scene" -> scene.setUserAgentStylesheet(OWN);
                    case "modena-scene" -> scene.setUserAgentStylesheet(MODENA);
                    case "modena-subscene" -> {
                        SubScene inner = new SubScene(new StackPane(), 10, 10);
                        inner.setUserAgentStylesheet(MODENA);
                        System.out.println(inner.getUserAgentStylesheet());
                    }
                    default -> {}
                }
            }
            stage.setScene(scene);
            stage.show();
            if (!getParameters().getRaw().contains("stay")) {
                int color = scene.snapshot(null).getPixelReader().getArgb(5, 5);
                System.out.printf("%s #%06x%n", slider.getSkin().getClass().getSimpleName(), color & 0xffffff);
                Platform.exit();
            }
        }
    }
}
