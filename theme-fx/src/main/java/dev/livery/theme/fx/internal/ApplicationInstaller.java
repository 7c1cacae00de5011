package dev.livery.theme.fx.internal;

import dev.livery.theme.fx.internal.library.Library;
import dev.livery.theme.fx.internal.library.RichTextFx;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Every window that has no user-agent stylesheet of its own. A sheet that the application sets later stays. */
public sealed class ApplicationInstaller extends ThemeInstaller permits AccentInstaller {
    private @Nullable String original;
    private boolean replaced;

    @Override
    void changeSheet(@Nullable String before, @Nullable String after) {
        if (before == null) {
            original = Application.getUserAgentStylesheet();
        } else if (!before.equals(Application.getUserAgentStylesheet())) {
            replaced = true;
        }
        if (!replaced) {
            Application.setUserAgentStylesheet(after == null ? original : after);
        }
        if (before == null && libraries().contains(Library.RICHTEXTFX)) {
            RichTextFx.prepareTextFields();
        }
        SceneTheme.setOfApplication(after == null ? null : theme());
    }

    @Override
    boolean attach(Window window, String sheet) {
        return usesApplicationSheet(window) && sheet.equals(Application.getUserAgentStylesheet());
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
