package dev.livery.theme.linux;

import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.store.Setting;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The colours that a platform theme gives Qt's programs, by role. */
final class QtPalette {
    /** Qt's {@code QPalette::ColorRole}, in its order. */
    enum Role {
        WINDOW_TEXT,
        BUTTON,
        LIGHT,
        MIDLIGHT,
        DARK,
        MID,
        TEXT,
        BRIGHT_TEXT,
        BUTTON_TEXT,
        BASE,
        WINDOW,
        SHADOW,
        HIGHLIGHT,
        HIGHLIGHTED_TEXT,
        LINK,
        LINK_VISITED,
        ALTERNATE_BASE,
        NO_ROLE,
        TOOLTIP_BASE,
        TOOLTIP_TEXT,
        PLACEHOLDER_TEXT
    }

    private final Map<Role, Setting> colors = new HashMap<>();

    void put(Role role, Setting color) {
        colors.put(role, color);
    }

    Setting get(Role role) {
        return colors.getOrDefault(role, Setting.UNSET);
    }

    @Nullable
    Rgba color(Role role) {
        return Colors.qtOrName(get(role));
    }

    void addTo(Findings findings) {
        map(Role.WINDOW, findings, ThemeKeys.DEFAULTS_BACKGROUND_COLOR, ThemeKeys.SIDEBAR_BACKGROUND_COLOR);
        map(Role.WINDOW_TEXT, findings, ThemeKeys.DEFAULTS_TEXT_COLOR);
        map(Role.BASE, findings, ThemeKeys.DEFAULTS_SURFACE_COLOR, ThemeKeys.INPUT_BACKGROUND_COLOR);
        map(Role.BASE, findings, ThemeKeys.LIST_BACKGROUND_COLOR);
        map(Role.ALTERNATE_BASE, findings, ThemeKeys.LIST_ALTERNATE_ROW_BACKGROUND);
        map(Role.TEXT, findings, ThemeKeys.INPUT_FONT_COLOR, ThemeKeys.LIST_ITEM_FONT_COLOR);
        map(Role.TEXT, findings, ThemeKeys.INPUT_CARET_COLOR);
        map(Role.PLACEHOLDER_TEXT, findings, ThemeKeys.INPUT_PLACEHOLDER_COLOR);
        map(Role.BUTTON, findings, ThemeKeys.BUTTON_BACKGROUND_COLOR);
        map(Role.BUTTON_TEXT, findings, ThemeKeys.BUTTON_FONT_COLOR);
        findings.accent(color(Role.HIGHLIGHT), get(Role.HIGHLIGHT));
        map(Role.HIGHLIGHTED_TEXT, findings, ThemeKeys.DEFAULTS_SELECTION_TEXT_COLOR);
        map(Role.HIGHLIGHTED_TEXT, findings, ThemeKeys.DEFAULTS_ACCENT_TEXT_COLOR);
        map(Role.LINK, findings, ThemeKeys.DEFAULTS_LINK_COLOR, ThemeKeys.LINK_FONT_COLOR);
        map(Role.LINK_VISITED, findings, ThemeKeys.LINK_VISITED_TEXT_COLOR);
        map(Role.TOOLTIP_BASE, findings, ThemeKeys.TOOLTIP_BACKGROUND_COLOR);
        map(Role.TOOLTIP_TEXT, findings, ThemeKeys.TOOLTIP_FONT_COLOR);
    }

    @SafeVarargs
    private void map(Role role, Findings findings, ThemeKey<Rgba>... keys) {
        Rgba color = color(role);
        for (ThemeKey<Rgba> key : keys) {
            findings.set(key, color, get(role));
        }
    }
}
