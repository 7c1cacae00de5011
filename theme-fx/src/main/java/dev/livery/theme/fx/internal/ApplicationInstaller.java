package dev.livery.theme.fx.internal;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Every window that has no user-agent stylesheet of its own. */
public final class ApplicationInstaller extends ThemeInstaller {
    private @Nullable String original;

    @Override
    void changeSheet(@Nullable String before, @Nullable String after) {
        if (before == null) {
            original = Application.getUserAgentStylesheet();
        }
        Application.setUserAgentStylesheet(after == null ? original : after);
        SceneTheme.setOfApplication(after == null ? null : theme());
    }

    @Override
    boolean attach(Window window, String sheet) {
        return usesApplicationSheet(window);
    }

    @Override
    boolean detach(Window window) {
        return usesApplicationSheet(window);
    }

    private static boolean usesApplicationSheet(Window window) {
        Scene scene = window.getScene();
        return scene != null && scene.getUserAgentStylesheet() == null;
    }
}
