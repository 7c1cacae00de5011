package dev.livery.theme.linux.css;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The colours and sizes of the themes that lie inside GTK 3.24 and libadwaita, and so have no file. */
final class BuiltInSheets {
    /** Each row has a name, and its colour in Adwaita, Adwaita's dark variant, HighContrast and HighContrastInverse. */
    private static final String[] GTK_COLORS = {
        "theme_bg_color           f6f5f4 353535 fdfdfc 303030",
        "theme_fg_color           2e3436 eeeeec 272c2e f3f3f1",
        "theme_base_color         ffffff 2d2d2d ffffff 2d2d2d",
        "theme_text_color         000000 ffffff 000000 ffffff",
        "theme_selected_bg_color  3584e4 15539e 1b6acb 0f3b71",
        "theme_selected_fg_color  ffffff ffffff ffffff ffffff",
        "theme_unfocused_bg_color f6f5f4 353535 f6f5f4 353535",
        "theme_unfocused_fg_color 929595 919190 929595 919190",
        "insensitive_bg_color     faf9f8 323232 fefefd 2f2f2f",
        "insensitive_fg_color     929595 919190 929495 919191",
        "content_view_bg          ffffff 2d2d2d ffffff 2d2d2d",
        "borders                  cdc7c2 1b1b1b 877b6e 686868",
        "warning_color            f57900 f57900 f57900 f57900",
        "error_color              cc0000 cc0000 cc0000 cc0000",
        "success_color            33d17a 26ab62 33d17a 26ab62"
    };

    /** The same for rules, where the colour takes the place of the {@code $}. */
    private static final String[] GTK_RULES = {
        ".background{background:$}                             f6f5f4 353535 fdfdfc 303030",
        ".background{color:$}                                  2e3436 eeeeec 272c2e f3f3f1",
        "button,entry{border:1px solid $}                      cdc7c2 1b1b1b 877b6e 686868",
        "button{background-image:image($)}                     f2f0ee 343434 f9f8f7 2f2f2f",
        "button:hover{background-image:image($)}               f8f8f7 373737 ffffff 323232",
        "button:active{background-image:image($)}              d6d1cd 1e1e1e ddd9d5 191919",
        "button.suggested-action{background-image:image($)}    2c7fe3 15529c 2c7fe3 15529c",
        "button.suggested-action,tooltip{color:$}              ffffff ffffff ffffff ffffff",
        "entry{background:$}                                   ffffff 2d2d2d ffffff 2d2d2d",
        "entry{color:$}                                        000000 ffffff 000000 ffffff",
        "headerbar{background:$}                               dedad7 292929 e5e1df 232323",
        "headerbar:backdrop{background:$}                      f6f5f4 353535 fdfdfc 303030",
        "headerbar:backdrop{color:$}                           929595 919190 929595 919190",
        "progress{background:$}                                3584e4 15539e 3584e4 15539e",
        "menu{background:$}                                    ffffff 2f2f2f ffffff 2f2f2f",
        "tooltip.background{background:alpha($,0.8);color:#fff} 000000 000000 000000 000000",
        "*:link{color:$}                                       1b6acb 3584e4 1b6acb 3584e4",
        "*:visited{color:$}                                    15539e 1b6acb 15539e 1b6acb"
    };

    private static final String GTK_SIZES =
            "button{min-height:24px;padding:4px 9px}button.text-button{padding-left:16px}"
                    + "entry{min-height:32px;padding-left:8px}button,entry{border-radius:5px}";

    /** libadwaita's names, each with its light and its dark colour. */
    private static final String[] LIBADWAITA_COLORS = {
        "window_bg_color #fafafb #222226",
        "window_fg_color #000006cc white",
        "view_bg_color white #1d1d20",
        "headerbar_bg_color white #2e2e32",
        "sidebar_bg_color #ebebed #2e2e32",
        "card_bg_color white #ffffff14",
        "dialog_bg_color #fafafb #36363a",
        "popover_bg_color white #36363a",
        "shade_color #00000612 #00000640",
        "accent_bg_color #3584e4 #3584e4",
        "destructive_bg_color #e01b24 #c01c28",
        "error_bg_color #e01b24 #c01c28",
        "success_bg_color #2ec27e #26a269",
        "warning_bg_color #e5a50a #cd9309",
        "theme_bg_color @window_bg_color @window_bg_color",
        "theme_fg_color @window_fg_color @window_fg_color",
        "theme_base_color @view_bg_color @view_bg_color",
        "theme_text_color @view_fg_color @view_fg_color",
        "theme_selected_bg_color @accent_bg_color @accent_bg_color",
        "theme_selected_fg_color @accent_fg_color @accent_fg_color",
        "headerbar_backdrop_color @window_bg_color @window_bg_color"
    };

    /** GNOME's palette, from {@code blue_1} on, and its accents. */
    private static final String[] PALETTE = {
        "blue 99c1f1 62a0ea 3584e4 1c71d8 1a5fb4",
        "green 8ff0a4 57e389 33d17a 2ec27e 26a269",
        "yellow f9f06b f8e45c f6d32d f5c211 e5a50a",
        "orange ffbe6f ffa348 ff7800 e66100 c64600",
        "red f66151 ed333b e01b24 c01c28 a51d2d",
        "purple dc8add c061cb 9141ac 813d9c 613583",
        "brown cdab8f b5835a 986a44 865e3c 63452c",
        "light ffffff f6f5f4 deddda c0bfbc 9a9996",
        "dark 77767b 5e5c64 3d3846 241f31 000000"
    };

    private static final String ACCENTS =
            "blue 3584e4 teal 2190a4 green 3a944a yellow c88800 orange ed5b00 red e62d42 pink d56199 purple 9141ac slate 6f8396";

    private static final int CELL = " ffffff".length();

    private BuiltInSheets() {}

    static Sheet gtk(boolean highContrast, boolean dark, int priority) {
        int column = (highContrast ? 2 : 0) + (dark ? 1 : 0);
        StringBuilder css = new StringBuilder(GTK_SIZES);
        for (String row : GTK_COLORS) {
            define(css, head(row), cell(row, column));
        }
        for (String row : GTK_RULES) {
            css.append(head(row).replace("$", cell(row, column)));
        }
        String[] names = {
            "Adwaita/gtk.css", "Adwaita/gtk-dark.css", "HighContrast/gtk.css", "HighContrastInverse/gtk.css"
        };
        return new Sheet(null, "GTK's built-in " + names[column], css.toString().getBytes(UTF_8), priority);
    }

    static Sheet libadwaita(boolean dark) {
        StringBuilder css = new StringBuilder();
        for (String row : LIBADWAITA_COLORS) {
            String[] cells = row.split(" ", -1);
            define(css, cells[0], cells[dark ? 2 : 1]);
        }
        for (String part : "view headerbar sidebar card dialog popover".split(" ", -1)) {
            define(css, part + "_fg_color", dark ? "white" : "#000006cc");
        }
        for (String role : "accent destructive error success warning".split(" ", -1)) {
            define(css, role + "_fg_color", role.equals("warning") ? "#000000cc" : "white");
            String lightness = dark ? "max(l, 0.85)" : "min(l, 0.5)";
            define(css, role + "_color", "oklab(from @" + role + "_bg_color " + lightness + " a b)");
        }
        for (String row : PALETTE) {
            String[] cells = row.split(" ", -1);
            for (int i = 1; i < cells.length; i++) {
                define(css, cells[0] + "_" + i, "#" + cells[i]);
            }
        }
        String[] accents = ACCENTS.split(" ", -1);
        for (int i = 0; i < accents.length; i += 2) {
            define(css, "accent_" + accents[i], "#" + accents[i + 1]);
        }
        return new Sheet(null, "libadwaita's built-in gtk.css", css.toString().getBytes(UTF_8), Styles.LIBADWAITA);
    }

    private static String head(String row) {
        return row.substring(0, row.length() - 4 * CELL).trim();
    }

    private static String cell(String row, int column) {
        int end = row.length() - (3 - column) * CELL;
        return "#" + row.substring(end - CELL + 1, end);
    }

    private static void define(StringBuilder css, String name, String value) {
        css.append("@define-color ").append(name).append(' ').append(value).append(';');
    }
}
