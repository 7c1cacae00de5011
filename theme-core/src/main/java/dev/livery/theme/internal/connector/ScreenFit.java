package dev.livery.theme.internal.connector;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.internal.model.Resolution;
import dev.livery.theme.internal.model.Scales;
import dev.livery.theme.internal.model.ThemeAccess;
import dev.livery.theme.internal.model.Zoom;
import dev.livery.theme.internal.x11.XScale;
import dev.livery.theme.internal.x11.XServer;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes up the difference between the scale that the desktop wants and the one that a toolkit applies by itself. There is
 * a difference only on X11, where each toolkit guesses from other settings.
 */
public final class ScreenFit implements Subscription {
    private static final long TIMEOUT_MILLIS = 2000;
    private static final double BASE_DPI = 96;

    private final Map<String, String> environment;
    private final boolean onX11;
    private volatile @Nullable XServer server;
    private volatile @Nullable XScale scale;

    private ScreenFit(Map<String, String> environment, boolean onX11) {
        this.environment = environment;
        this.onX11 = onX11;
    }

    /** For Wayland, Windows and macOS, which tell a toolkit the scale. */
    public static ScreenFit scaledBySystem() {
        return new ScreenFit(Map.of(), false);
    }

    /** For an X11 client. Until it is closed, it calls {@code changed} on a daemon thread when the scale has changed. */
    public static ScreenFit onX11(Map<String, String> environment, Runnable changed) {
        ScreenFit fit = new ScreenFit(environment, true);
        try {
            XServer server = XServer.connect(environment, TIMEOUT_MILLIS);
            fit.server = server;
            fit.scale = server.scale(TIMEOUT_MILLIS);
            Thread watcher = new Thread(() -> fit.follow(server, changed), "livery-screen-scale");
            watcher.setDaemon(true);
            watcher.start();
        } catch (IOException e) {
            log("the screen's scale is left to the toolkit", e);
            fit.close();
        }
        return fit;
    }

    /** Returns the values that a style template takes, whose lengths are then multiplied by the theme's zoom. */
    public static ResolvedTheme unzoomed(ResolvedTheme theme) {
        ThemeAccess<ResolvedTheme> access = ThemeAccess.get();
        return theme.zoom() == 1 ? theme : access.theme(Zoom.undo(access.resolution(theme)));
    }

    /**
     * Returns the values to draw with, in the toolkit's pixels. The result may be given again after a change.
     *
     * @param toolkitScale the device pixels that the toolkit draws for one of its own
     * @param chosen whether the user gave the toolkit that scale, which is then the least
     */
    public ResolvedTheme fit(ResolvedTheme theme, double toolkitScale, boolean chosen) {
        ThemeAccess<ResolvedTheme> access = ThemeAccess.get();
        Resolution resolution = access.resolution(theme);
        double screen = toolkitScale;
        if (onX11) {
            XScale known = scale;
            Scales desktop = resolution.host().scales();
            double dpi = NativeDpi.of(known != null ? known : XScale.UNSET, desktop, environment);
            if (chosen || known == null) {
                dpi = Math.max(dpi, toolkitScale * Math.min(BASE_DPI, desktop.textDpi()));
            }
            // XSETTINGS holds a DPI in 1024ths, which leaves noise in the quotient.
            screen = Math.max(1, Math.rint(dpi / desktop.textDpi() * 1000) / 1000);
        }
        return access.theme(Zoom.fit(resolution, screen, toolkitScale));
    }

    @Override
    public void close() {
        XServer open = server;
        server = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            log("the connection to the X server stays open", e);
        }
    }

    private void follow(XServer watched, Runnable changed) {
        try {
            while (true) {
                watched.awaitChange();
                // A window manager may hold the server for as long as the user drags a window.
                XScale next = watched.scale(Integer.MAX_VALUE);
                if (!next.equals(scale)) {
                    scale = next;
                    changed.run();
                }
            }
        } catch (IOException e) {
            if (server != null) {
                log("changes of the screen's scale will be missed", e);
            }
        } finally {
            close();
        }
    }

    private static void log(String consequence, IOException cause) {
        System.getLogger("dev.livery.theme").log(System.Logger.Level.DEBUG, consequence + ": " + cause.getMessage());
    }
}
