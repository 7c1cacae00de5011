package dev.livery.theme.fx.internal;

import dev.livery.theme.Platform;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.internal.connector.ScreenFit;
import javafx.beans.InvalidationListener;
import javafx.stage.Screen;
import javafx.stage.Window;

/**
 * Fits themes to the screen. On X11, JavaFX scales by the first of {@code glass.gtk.uiScale}, {@code GDK_SCALE},
 * GNOME's {@code scaling-factor} and the font DPI, in which the text scale is. For the JavaFX thread only.
 */
final class ScreenScale implements Subscription {
    private final InvalidationListener screensChanged;
    private final ScreenFit fit;

    /** Calls {@code changed} on the JavaFX thread when a theme may need fitting again. */
    ScreenScale(Runnable changed) {
        screensChanged = screens -> changed.run();
        Screen.getScreens().addListener(screensChanged);
        fit = isOnX11()
                ? ScreenFit.onX11(System.getenv(), () -> javafx.application.Platform.runLater(changed))
                : ScreenFit.scaledBySystem();
    }

    /** Returns the scale that a window was given when it opened, which on X11 it keeps. */
    static double of(Window window) {
        return isOnX11() ? window.getOutputScaleX() : 1;
    }

    /** Returns the scale that JavaFX gives a window that opens now. */
    static double ofNewWindow() {
        return isOnX11() ? Screen.getPrimary().getOutputScaleX() : 1;
    }

    /** Returns the scale of the window that has been open longest. */
    static double ofOldestWindow() {
        return Window.getWindows().isEmpty()
                ? ofNewWindow()
                : of(Window.getWindows().get(0));
    }

    ResolvedTheme fit(ResolvedTheme theme, double own) {
        boolean chosen = System.getProperty("glass.gtk.uiScale") != null || System.getenv("glass.gtk.uiScale") != null;
        return fit.fit(theme, own, chosen);
    }

    @Override
    public void close() {
        Screen.getScreens().removeListener(screensChanged);
        fit.close();
    }

    private static boolean isOnX11() {
        return Platform.current() == Platform.LINUX
                && System.getProperty("glass.platform", "gtk").equalsIgnoreCase("gtk");
    }
}
