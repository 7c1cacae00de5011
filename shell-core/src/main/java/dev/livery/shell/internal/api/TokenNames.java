package dev.livery.shell.internal.api;

import dev.livery.theme.Rgba;
import java.util.List;

/** The built-in tokens of an appearance, by type. */
public final class TokenNames {
    private static final List<String> COLORS = List.of(
            "bg_0",
            "bg_1",
            "workbench",
            "panel_left",
            "panel_right",
            "panel_bottom",
            "border",
            "border_strong",
            "text_0",
            "text_1",
            "text_2",
            "accent",
            "accent_strong",
            "success",
            "warning",
            "danger");
    private static final List<String> FONTS = List.of("font_family", "mono_family");
    private static final List<String> SIZES = List.of(
            "font_size",
            "title_size",
            "subtitle_size",
            "small_size",
            "mono_size",
            "radius",
            "radius_large",
            "gap",
            "icon_size",
            "control_height",
            "row_height",
            "tab_height",
            "min_panel_size");

    private TokenNames() {}

    public static boolean isBuiltIn(String name) {
        return COLORS.contains(name) || FONTS.contains(name) || SIZES.contains(name);
    }

    /** Refuses a built-in token's name for a value of another type. */
    public static void checkType(String name, Class<?> type) {
        List<String> suitable = type == Rgba.class ? COLORS : type == String.class ? FONTS : SIZES;
        if (isBuiltIn(name) && !suitable.contains(name)) {
            throw new IllegalArgumentException(
                    name + " is a " + (COLORS.contains(name) ? "colour" : FONTS.contains(name) ? "font" : "size"));
        }
    }
}
