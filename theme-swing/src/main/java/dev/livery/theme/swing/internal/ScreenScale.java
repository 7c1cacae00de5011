package dev.livery.theme.swing.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.internal.connector.ScreenFit;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;

/**
 * Fits themes to the screen. On X11, Java 2D scales by a whole number: {@code sun.java2d.uiScale}, else
 * {@code J2D_UISCALE}, else {@code GDK_SCALE} times GNOME's text scale, rounded. It ignores the font DPI and XSETTINGS.
 */
public final class ScreenScale implements Subscription {
    private final boolean onX11 = !GraphicsEnvironment.isHeadless()
            && Toolkit.getDefaultToolkit().getClass().getName().equals("sun.awt.X11.XToolkit");
    private final ScreenFit fit;

    /** Calls {@code changed} on the event thread when a theme may need fitting again. */
    public ScreenScale(Runnable changed) {
        fit = onX11
                ? ScreenFit.onX11(System.getenv(), () -> EventQueue.invokeLater(changed))
                : ScreenFit.scaledBySystem();
    }

    public ResolvedTheme fit(ResolvedTheme theme) {
        double own = onX11
                ? GraphicsEnvironment.getLocalGraphicsEnvironment()
                        .getDefaultScreenDevice()
                        .getDefaultConfiguration()
                        .getDefaultTransform()
                        .getScaleX()
                : 1;
        return fit.fit(
                theme, own, System.getProperty("sun.java2d.uiScale") != null || System.getenv("J2D_UISCALE") != null);
    }

    @Override
    public void close() {
        fit.close();
    }
}
