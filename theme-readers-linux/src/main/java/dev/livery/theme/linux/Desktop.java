package dev.livery.theme.linux;

import dev.livery.theme.linux.store.Session;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The desktops that differ in where they keep their settings. */
enum Desktop {
    KDE("kde"),
    GNOME("gnome"),
    XFCE("xfce"),
    CINNAMON("cinnamon"),
    MATE("mate"),
    LXQT("lxqt"),
    COSMIC("cosmic"),
    /** A compositor with no settings of its own. */
    PLAIN("gtk"),
    UNKNOWN("gtk");

    /** What a theme read from this desktop gives as its source. */
    final String source;

    Desktop(String source) {
        this.source = source;
    }

    /** Whether only a window manager or compositor runs, which leaves the look to each toolkit's own settings. */
    boolean isBare() {
        return this == PLAIN || this == UNKNOWN;
    }

    static Desktop of(Session session) {
        String names = session.env("XDG_CURRENT_DESKTOP");
        if (names.isBlank()) {
            names = session.env("XDG_SESSION_DESKTOP") + ":" + session.env("DESKTOP_SESSION");
        }
        for (String name : names.toLowerCase(Locale.ROOT).split(":", -1)) {
            Desktop desktop = named(name.strip());
            if (desktop != null) {
                return desktop;
            }
        }
        return UNKNOWN;
    }

    private static @Nullable Desktop named(String name) {
        return switch (name) {
            case "kde", "plasma", "plasmawayland", "plasmax11" -> KDE;
            case "gnome", "gnome-classic", "gnome-flashback", "gnome-xorg", "budgie", "pantheon", "unity" -> GNOME;
            case "xfce", "xfce4" -> XFCE;
            case "x-cinnamon", "cinnamon" -> CINNAMON;
            case "mate" -> MATE;
            case "lxqt" -> LXQT;
            case "cosmic" -> COSMIC;
            case "sway", "hyprland", "river", "niri", "wayfire", "labwc", "wlroots" -> PLAIN;
            default -> null;
        };
    }
}
