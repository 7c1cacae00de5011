package dev.livery.theme.fx.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Gives windows a theme that is fitted to their scale. On X11 a window keeps the scale that it opened with, so
 * those that open after the screen's has changed get a sheet of their own. For the JavaFX thread only.
 */
public final class ScaledWindows implements Subscription {
    private final ThemeInstaller installer;
    private final ScreenScale screen;
    private final Map<Window, ThemeInstaller> rescaled = new HashMap<>();
    private final ListChangeListener<Window> windowListener = this::windowsChanged;
    private @Nullable ResolvedTheme applied;
    private double appliedScale;

    /** Calls {@code changed} on the JavaFX thread when the theme may need fitting again. */
    public ScaledWindows(ThemeInstaller installer, Runnable changed) {
        this.installer = installer;
        screen = new ScreenScale(changed);
    }

    /** Installs a theme, and returns it as fitted to the oldest window. */
    public ResolvedTheme install(ResolvedTheme theme) {
        uninstallRescaled();
        appliedScale = ScreenScale.ofOldestWindow();
        ResolvedTheme fitted = screen.fit(theme, appliedScale);
        installer.install(fitted);
        if (applied == null) {
            // After the installer's listener, which decides whose a new window is.
            Window.getWindows().addListener(windowListener);
        }
        applied = fitted;
        for (Window window : List.copyOf(Window.getWindows())) {
            rescale(window, ScreenScale.of(window));
        }
        return fitted;
    }

    @Override
    public void close() {
        Window.getWindows().removeListener(windowListener);
        uninstallRescaled();
        screen.close();
    }

    private void windowsChanged(ListChangeListener.Change<? extends Window> change) {
        while (change.next()) {
            for (Window window : change.getRemoved()) {
                ThemeInstaller own = rescaled.remove(window);
                if (own != null) {
                    own.uninstall();
                }
            }
            // A window learns its scale only after it is listed.
            change.getAddedSubList().forEach(window -> rescale(window, ScreenScale.ofNewWindow()));
        }
    }

    private void rescale(Window window, double scale) {
        Scene scene = window.getScene();
        if (scale != appliedScale
                && installer.isWholeTheme()
                && scene != null
                && applied != null
                && applied.equals(SceneTheme.of(scene).getValue())) {
            ThemeInstaller own = new SceneInstaller(scene);
            rescaled.put(window, own);
            own.install(screen.fit(applied, scale));
        }
    }

    private void uninstallRescaled() {
        rescaled.values().forEach(ThemeInstaller::uninstall);
        rescaled.clear();
    }
}
