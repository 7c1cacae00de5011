package dev.livery.theme.swing.internal;

import com.formdev.flatlaf.FlatLaf;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.swing.internal.ui.IconUIs;
import dev.livery.theme.swing.internal.ui.ToggleUIs;
import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.LookAndFeel;
import javax.swing.UIDefaults;

/** The application's own FlatLaf themes, with the theme's accent and mode. */
public record AccentLafFactory(Supplier<? extends FlatLaf> light, Supplier<? extends FlatLaf> dark) {

    public LookAndFeel create(ResolvedTheme theme) {
        FlatLaf laf = (theme.mode() == ColorMode.DARK ? dark : light).get();
        Map<String, String> extras = new HashMap<>(Objects.requireNonNullElse(laf.getExtraDefaults(), Map.of()));
        extras.put("@accentColor", theme.defaults().accentColor().toString());
        laf.setExtraDefaults(extras);
        return laf;
    }

    /** A {@code FlatPropertiesLaf} ignores extra defaults, but asks for the system's accent. Closing takes it back. */
    @SuppressWarnings("NullAway") // FlatLaf's getter gives null for a colour that it lacks, but does not declare that.
    public Subscription prepare(ResolvedTheme theme) {
        Color accent = new Color(theme.defaults().accentColor().argb(), true);
        Function<String, Color> before = FlatLaf.getSystemColorGetter();
        Function<String, Color> others = before != null ? before : name -> null;
        FlatLaf.setSystemColorGetter(name -> name.equals("accent") ? accent : others.apply(name));
        return () -> FlatLaf.setSystemColorGetter(before);
    }

    public void complete(UIDefaults defaults, ResolvedTheme theme) {
        ToggleUIs.register(defaults);
        IconUIs.register(defaults);
        KeyedColor.mark(defaults, theme);
    }
}
