package dev.livery.theme.swing.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.internal.connector.ScreenFit;
import java.util.ArrayList;
import java.util.List;

/** FlatLaf guesses its user scale from the size of the font. It gets the theme's zoom, unless the user gave one. */
public final class UserScale {
    private static final String USER_SCALE = "flatlaf.uiScale";
    private static final String UNSCALED_FONT_SIZE = "flatlaf.uiScale.fontSizeDivider";

    private UserScale() {}

    /** Sets FlatLaf's system properties. Closing the result clears them. */
    public static Subscription set(ResolvedTheme theme) {
        List<String> ours = new ArrayList<>();
        offer(
                UNSCALED_FONT_SIZE,
                Math.round(ScreenFit.unzoomed(theme).defaults().font().sizePx()),
                ours);
        if (theme.zoom() != 1) {
            offer(USER_SCALE, theme.zoom(), ours);
        }
        return () -> ours.forEach(System::clearProperty);
    }

    private static void offer(String property, Number value, List<String> taken) {
        if (System.getProperty(property) == null) {
            System.setProperty(property, value.toString());
            taken.add(property);
        }
    }
}
