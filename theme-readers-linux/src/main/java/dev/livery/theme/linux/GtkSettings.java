package dev.livery.theme.linux;

import dev.livery.theme.linux.gsettings.GSettings;
import dev.livery.theme.linux.store.Entries;
import dev.livery.theme.linux.store.KeyFile;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import dev.livery.theme.linux.store.XfconfFile;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings that GTK programs get on this desktop. The desktop's own store comes first, then {@code settings.ini},
 * and last the defaults that nobody chose.
 */
final class GtkSettings {
    static final String XFCONF_FILE = "xfce4/xfconf/xfce-perchannel-xml/xsettings.xml";

    private static final String INTERFACE = "org.gnome.desktop.interface";
    private static final String CINNAMON = "org.cinnamon.desktop.interface";
    private static final String MATE = "org.mate.interface";
    private static final String NONE = "";

    private final Sources sources;
    private final Session session;
    final GSettings gsettings;
    private @Nullable Entries ini;
    private @Nullable Map<String, Setting> xfconfFile;

    GtkSettings(Sources sources) {
        this.sources = sources;
        this.session = sources.session;
        this.gsettings = new GSettings(session);
    }

    /** Returns every {@code settings.ini}, strongest first: the user's for either GTK beats the system's. */
    static List<File> files(Session session) {
        List<File> files = new ArrayList<>();
        List<File> gtk3 = session.configFiles("gtk-3.0/settings.ini");
        List<File> gtk4 = session.configFiles("gtk-4.0/settings.ini");
        for (int i = 0; i < gtk3.size(); i++) {
            files.add(gtk3.get(i));
            files.add(gtk4.get(i));
        }
        files.add(new File("/etc/gtk-3.0/settings.ini"));
        files.add(new File("/etc/gtk-4.0/settings.ini"));
        return files;
    }

    /** Tells whether the user has set up GTK's look at all. It does not ask which desktop runs. */
    boolean isChosen() {
        for (String name : List.of("3.0/settings.ini", "4.0/settings.ini", "3.0/gtk.css", "4.0/gtk.css")) {
            if (session.userConfig("gtk-" + name).length() > 0) {
                return true;
            }
        }
        return session.variable("GTK_THEME").isSet() || isStored("gtk-theme") || isStored("color-scheme");
    }

    /** Tells whether somebody has set a key of GNOME's interface schema. */
    boolean isStored(String key) {
        return gsettings.stored(INTERFACE, key).isSet();
    }

    Setting colorScheme() {
        if (sources.desktop == Desktop.CINNAMON) {
            return storedOrDefault("org.x.apps.portal", "color-scheme");
        }
        return gnome(INTERFACE, "color-scheme", NONE);
    }

    Setting themeName() {
        return shared("gtk-theme", "/Net/ThemeName", "gtk-theme-name");
    }

    Setting iconTheme() {
        return shared("icon-theme", "/Net/IconThemeName", "gtk-icon-theme-name");
    }

    Setting font() {
        return shared("font-name", "/Gtk/FontName", "gtk-font-name");
    }

    Setting monoFont() {
        if (sources.desktop == Desktop.CINNAMON) {
            return gnome(INTERFACE, "monospace-font-name", NONE);
        }
        return shared("monospace-font-name", "/Gtk/MonospaceFontName", NONE);
    }

    Setting titleFont() {
        if (!windowManager("titlebar-uses-system-font").isTrue()) {
            return windowManager("titlebar-font");
        }
        // Marco takes the font as it is. Elsewhere a title is that font in bold, as the preset has it.
        return sources.desktop == Desktop.MATE ? font() : Setting.UNSET;
    }

    Setting animations() {
        String key = sources.desktop == Desktop.MATE ? "gtk-enable-animations" : "enable-animations";
        return shared(key, "/Gtk/EnableAnimations", "gtk-enable-animations");
    }

    Setting overlayScrolling() {
        if (sources.desktop == Desktop.CINNAMON || sources.desktop == Desktop.MATE) {
            String key = sources.desktop == Desktop.MATE ? "gtk-overlay-scrolling" : "gtk-overlay-scrollbars";
            return shared(key, NONE, "gtk-overlay-scrolling");
        }
        return shared("overlay-scrolling", "/Gtk/OverlayScrolling", "gtk-overlay-scrolling");
    }

    Setting textScale() {
        return shared("text-scaling-factor", NONE, NONE);
    }

    Setting accentName() {
        return gnome(INTERFACE, "accent-color", NONE);
    }

    Setting highContrast() {
        return gnome("org.gnome.desktop.a11y.interface", "high-contrast", NONE);
    }

    Setting ini(String key) {
        if (key.isEmpty()) {
            return Setting.UNSET;
        }
        if (ini == null) {
            ini = KeyFile.read(files(session), session);
        }
        return ini.get("Settings", key);
    }

    /** Returns a setting that every desktop has, by its names in GSettings, xfconf and {@code settings.ini}. */
    Setting shared(String key, String xfconfPath, String iniKey) {
        if (sources.desktop == Desktop.XFCE) {
            return xfconf(xfconfPath).or(ini(iniKey));
        }
        if (sources.desktop == Desktop.CINNAMON || sources.desktop == Desktop.MATE) {
            String schema = sources.desktop == Desktop.MATE ? MATE : CINNAMON;
            return storedOrDefault(schema, key).or(ini(iniKey));
        }
        return gnome(INTERFACE, key, iniKey);
    }

    Setting gnome(String schema, String key, String iniKey) {
        Setting published = sources.portal().get(schema + " " + key);
        if (sources.desktop == Desktop.GNOME) {
            Setting own = published.isSet() ? published : storedOrDefault(schema, key);
            return own.isSet() ? own : ini(iniKey);
        }
        // Away from GNOME the portal publishes GNOME's defaults too, and those are not the user's choice.
        Setting stored = gsettings.stored(schema, key);
        boolean chosen = published.value() != null
                && (stored.isSet()
                        || !published
                                .value()
                                .equals(gsettings.defaultOf(schema, key).value()));
        if (chosen) {
            return published;
        }
        return stored.or(ini(iniKey)).or(published);
    }

    private Setting windowManager(String key) {
        if (sources.desktop == Desktop.CINNAMON) {
            return storedOrDefault("org.cinnamon.desktop.wm.preferences", key);
        }
        if (sources.desktop == Desktop.MATE) {
            return storedOrDefault("org.mate.Marco.general", key);
        }
        return gnome("org.gnome.desktop.wm.preferences", key, NONE);
    }

    Setting storedOrDefault(String schema, String key) {
        Setting stored = gsettings.stored(schema, key);
        return stored.isSet() ? stored : gsettings.defaultOf(schema, key);
    }

    Setting xfconf(String path) {
        if (sources.xfconf().hasValues()) {
            return sources.xfconf().get(path);
        }
        if (xfconfFile == null) {
            xfconfFile = XfconfFile.read(session.configFiles(XFCONF_FILE), session);
        }
        return xfconfFile.getOrDefault(path, Setting.UNSET);
    }
}
