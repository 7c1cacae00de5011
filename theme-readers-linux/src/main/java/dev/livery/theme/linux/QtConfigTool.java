package dev.livery.theme.linux;

import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.font.QtFonts;
import dev.livery.theme.linux.store.Entries;
import dev.livery.theme.linux.store.Escapes;
import dev.livery.theme.linux.store.KeyFile;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** The settings of qt6ct or qt5ct, which style Qt's programs where no desktop does. */
final class QtConfigTool {
    /** Schemes from before Qt 5.12 end ahead of the placeholder's colour. */
    private static final int MIN_COLORS = QtPalette.Role.values().length - 1;

    private final Session session;
    private final Entries config;

    QtConfigTool(Session session) {
        this.session = session;
        List<File> first = List.of();
        for (File file : files(session)) {
            session.consult(file);
            if (first.isEmpty() && file.exists()) {
                first = List.of(file);
            }
        }
        config = KeyFile.readQt(first, session);
    }

    /** Returns the user's files, strongest first, or none if Qt's programs have another platform theme. */
    private static List<File> files(Session session) {
        String chosen = session.env("QT_QPA_PLATFORMTHEME");
        List<File> files = new ArrayList<>();
        if (chosen.isEmpty() || chosen.contains("qt5ct") || chosen.contains("qt6ct")) {
            // qt6ct answers to both names.
            files.add(session.userConfig("qt6ct/qt6ct.conf"));
            files.add(session.userConfig("qt5ct/qt5ct.conf"));
        }
        return files;
    }

    boolean exists() {
        return !config.groups().isEmpty();
    }

    boolean usesFusion() {
        return Fusion.isNamedBy(config.get("Appearance", "style"));
    }

    QtPalette palette() {
        QtPalette palette = new QtPalette();
        Setting path = config.get("Appearance", "color_scheme_path");
        String name = config.get("Appearance", "custom_palette").isTrue() ? path.text() : null;
        if (name == null) {
            return palette;
        }
        File file = new File(Escapes.expand(name.startsWith("~") ? "$HOME" + name.substring(1) : name, session));
        Setting all = KeyFile.readQt(List.of(file), session).get("ColorScheme", "active_colors");
        String[] colors = String.valueOf(all.text()).split(",", -1);
        if (!all.isSet()) {
            path.reject("a file with [ColorScheme] active_colors");
        } else if (colors.length < MIN_COLORS) {
            all.reject("at least " + MIN_COLORS + " colours");
        } else {
            QtPalette.Role[] roles = QtPalette.Role.values();
            for (int index = 0; index < Math.min(roles.length, colors.length); index++) {
                String origin = all.origin() + ", colour " + (index + 1);
                palette.put(roles[index], new Setting(colors[index].strip(), origin, session));
            }
        }
        return palette;
    }

    /** Adds the fonts and the icon theme, unless another store has given them. */
    void fillIn(Findings findings) {
        Setting icons = config.get("Appearance", "icon_theme");
        if (!findings.builder.has(ThemeKeys.DEFAULTS_ICON_THEME)) {
            findings.set(ThemeKeys.DEFAULTS_ICON_THEME, icons.text(), icons);
        }
        fillIn(FontKeys.TEXT, config.get("Fonts", "general"), findings);
        fillIn(FontKeys.MONO, config.get("Fonts", "fixed"), findings);
    }

    private static void fillIn(FontKeys keys, Setting font, Findings findings) {
        if (!findings.builder.has(keys.family())) {
            findings.font(keys, QtFonts.parse(font), font);
        }
    }
}
