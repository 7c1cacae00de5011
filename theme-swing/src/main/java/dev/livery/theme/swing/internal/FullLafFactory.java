package dev.livery.theme.swing.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.internal.connector.ScreenFit;
import java.util.ArrayList;
import java.util.List;
import javax.swing.LookAndFeel;

/** Takes everything from the theme. */
public final class FullLafFactory implements LafFactory {
    private static final String USER_SCALE = "flatlaf.uiScale";
    private static final String UNSCALED_FONT_SIZE = "flatlaf.uiScale.fontSizeDivider";

    @Override
    public LookAndFeel create(ResolvedTheme theme) {
        return new LiveryLaf(ScreenFit.unzoomed(theme));
    }

    /** FlatLaf guesses its user scale from the size of the font. It gets the theme's zoom, unless the user gave one. */
    @Override
    public Subscription prepare(ResolvedTheme theme) {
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
