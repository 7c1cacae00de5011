package dev.livery.theme.swing.internal;

import dev.livery.theme.ResolvedTheme;
import java.awt.Color;
import java.io.Serial;
import java.util.Map;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.ColorUIResource;
import org.jspecify.annotations.Nullable;

/** A colour of the look and feel that knows its key and its theme, which tells whether a component missed a change. */
public final class KeyedColor extends ColorUIResource {
    private static final String THEME_ID = "Livery.themeId";

    private final String key;
    private final int themeId;

    private KeyedColor(Color color, String key, int themeId) {
        super(color);
        this.key = key;
        this.themeId = themeId;
    }

    /** What a program saves must open without Livery. */
    @Serial
    private Object writeReplace() {
        return new ColorUIResource(this);
    }

    public static void mark(UIDefaults defaults, ResolvedTheme theme) {
        int id = theme.hashCode();
        for (Map.Entry<Object, Object> entry : defaults.entrySet()) {
            // FlatLaf's subclasses carry colour functions, and must stay.
            if (entry.getKey() instanceof String key && entry.getValue().getClass() == ColorUIResource.class) {
                entry.setValue(new KeyedColor((Color) entry.getValue(), key, id));
            }
        }
        defaults.put(THEME_ID, id);
    }

    /** Identifies the current look's theme. It is null under a look that the application has set. */
    static @Nullable Object currentThemeId() {
        return UIManager.get(THEME_ID);
    }

    static boolean isOutdated(@Nullable Color color) {
        return color instanceof KeyedColor keyed && currentThemeId() instanceof Integer id && id != keyed.themeId;
    }

    /** Returns what the current theme has under the key of a colour, or null. */
    static @Nullable Color successor(@Nullable Color color) {
        return color instanceof KeyedColor old && UIManager.get(old.key) instanceof KeyedColor next ? next : null;
    }
}
