package dev.livery.gallery.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.fx.FxTheme;
import java.io.IOException;
import java.util.function.Consumer;
import javafx.application.ColorScheme;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** It tests the connector, whose own tests run a JavaFX that has no colour scheme. The platform's is light here. */
class ColorSchemeTest {

    @BeforeAll
    static void startJavaFx() throws IOException {
        FxThread.startWithoutDisplay();
        Platform.setImplicitExit(false);
    }

    @Test
    void aSceneHasTheThemesModeUntilItIsClosed() {
        onStage(stage -> {
            try (FxTheme _ = use(ColorMode.DARK)) {
                stage.show();
                assertThat(scheme(stage)).isEqualTo(ColorScheme.DARK);
                try (FxTheme _ = use(ColorMode.LIGHT)) {
                    assertThat(scheme(stage)).isEqualTo(ColorScheme.LIGHT);
                }
            }
            use(ColorMode.DARK).close();
            assertThat(scheme(stage)).isEqualTo(ColorScheme.LIGHT);
        });
    }

    @Test
    void aSceneThatReplacesAnotherHasItToo() {
        onStage(stage -> {
            try (FxTheme _ = use(ColorMode.DARK)) {
                stage.show();
                stage.setScene(new Scene(new Pane(), 50, 50));
                assertThat(scheme(stage)).isEqualTo(ColorScheme.DARK);
            }
        });
    }

    @Test
    void theApplicationsOwnSchemeStays() {
        onStage(stage -> {
            stage.getScene().getPreferences().setColorScheme(ColorScheme.DARK);
            try (FxTheme _ = use(ColorMode.LIGHT)) {
                stage.show();
                assertThat(scheme(stage)).isEqualTo(ColorScheme.DARK);
            }
            assertThat(scheme(stage)).isEqualTo(ColorScheme.DARK);
        });
    }

    private static FxTheme use(ColorMode mode) {
        return FxTheme.apply(ThemeSource.of(Theme.preset("windows-11").resolve(mode)));
    }

    private static ColorScheme scheme(Stage stage) {
        return stage.getScene().getPreferences().getColorScheme();
    }

    private static void onStage(Consumer<Stage> test) {
        FxThread.call(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new Pane(), 50, 50));
            try {
                test.accept(stage);
            } finally {
                stage.close();
            }
            return stage;
        });
    }
}
