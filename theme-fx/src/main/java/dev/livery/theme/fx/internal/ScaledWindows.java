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
 * Dresses windows in a theme that is fitted to their scale. On X11 a window keeps the scale that it opened with, so
 * those that open after the screen's has changed get a sheet of their own. For the JavaFX thread only.
 */
public final class ScaledWindows implements Subscription {
    private final Wearer wearer;
    private final ScreenScale screen;
    private final Map<Window, Wearer> rescaled = new HashMap<>();
    private final ListChangeListener<Window> windowListener = this::windowsChanged;
    private @Nullable ResolvedTheme worn;
    private double wornScale;

    /** Calls {@code changed} on the JavaFX thread when the theme may need fitting again. */
    public ScaledWindows(Wearer wearer, Runnable changed) {
        this.wearer = wearer;
        screen = new ScreenScale(changed);
    }

    /** Puts a theme on, and returns it as the oldest window wears it. */
    public ResolvedTheme wear(ResolvedTheme theme) {
        undressRescaled();
        wornScale = ScreenScale.ofOldestWindow();
        ResolvedTheme fitted = screen.fit(theme, wornScale);
        wearer.wear(fitted);
        if (worn == null) {
            // After the wearer's listener, which decides whose a new window is.
            Window.getWindows().addListener(windowListener);
        }
        worn = fitted;
        for (Window window : List.copyOf(Window.getWindows())) {
            rescale(window, ScreenScale.of(window));
        }
        return fitted;
    }

    @Override
    public void close() {
        Window.getWindows().removeListener(windowListener);
        undressRescaled();
        screen.close();
    }

    private void windowsChanged(ListChangeListener.Change<? extends Window> change) {
        while (change.next()) {
            for (Window window : change.getRemoved()) {
                Wearer own = rescaled.remove(window);
                if (own != null) {
                    own.undress();
                }
            }
            // A window learns its scale only after it is listed.
            change.getAddedSubList().forEach(window -> rescale(window, ScreenScale.ofNewWindow()));
        }
    }

    private void rescale(Window window, double scale) {
        Scene scene = window.getScene();
        if (scale != wornScale
                && scene != null
                && worn != null
                && worn.equals(WornTheme.of(scene).getValue())) {
            Wearer own = new SceneWearer(scene);
            rescaled.put(window, own);
            own.wear(screen.fit(worn, scale));
        }
    }

    private void undressRescaled() {
        rescaled.values().forEach(Wearer::undress);
        rescaled.clear();
    }
}
