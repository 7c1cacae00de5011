package dev.livery.theme.linux;

import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.QtPalette.Role;
import dev.livery.theme.linux.font.QtFonts;
import dev.livery.theme.linux.store.Entries;
import dev.livery.theme.linux.store.Escapes;
import dev.livery.theme.linux.store.KConfig;
import dev.livery.theme.linux.store.KeyFile;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** The settings of qt6ct or qt5ct, which style Qt's programs where no desktop does. */
final class QtConfigTool {
    /** Schemes from before Qt 5.12 end ahead of the placeholder's colour. */
    private static final int MIN_COLORS = Role.values().length - 1;

    private final Session session;
    private final Entries config;

    QtConfigTool(Session session) {
        this.session = session;
        // A tool that was opened and closed again leaves a file with no more than its window's size.
        config = KeyFile.readQt(files(session), session);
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
        if (name.endsWith(".colors")) {
            Entries kde = KConfig.read(List.of(file), session);
            if (kde.groups().contains("Colors:Window")) {
                return ofKdeScheme(kde);
            }
        }
        Setting all = KeyFile.readQt(List.of(file), session).get("ColorScheme", "active_colors");
        String[] colors = String.valueOf(all.text()).split(",", -1);
        if (!all.isSet()) {
            path.reject("a file with [ColorScheme] active_colors");
        } else if (colors.length < MIN_COLORS) {
            all.reject("at least " + MIN_COLORS + " colours");
        } else {
            Role[] roles = Role.values();
            for (int index = 0; index < Math.min(roles.length, colors.length); index++) {
                String origin = all.origin() + ", colour " + (index + 1);
                palette.put(roles[index], new Setting(colors[index].strip(), origin, session));
            }
        }
        return palette;
    }

    /** Builds of qt6ct with KDE's libraries also take KDE's colour schemes. */
    private static QtPalette ofKdeScheme(Entries scheme) {
        QtPalette palette = new QtPalette();
        palette.put(Role.WINDOW, scheme.get("Colors:Window", "BackgroundNormal"));
        palette.put(Role.WINDOW_TEXT, scheme.get("Colors:Window", "ForegroundNormal"));
        palette.put(Role.BASE, scheme.get("Colors:View", "BackgroundNormal"));
        palette.put(Role.ALTERNATE_BASE, scheme.get("Colors:View", "BackgroundAlternate"));
        palette.put(Role.TEXT, scheme.get("Colors:View", "ForegroundNormal"));
        palette.put(Role.PLACEHOLDER_TEXT, scheme.get("Colors:View", "ForegroundInactive"));
        palette.put(Role.LINK, scheme.get("Colors:View", "ForegroundLink"));
        palette.put(Role.LINK_VISITED, scheme.get("Colors:View", "ForegroundVisited"));
        palette.put(Role.BUTTON, scheme.get("Colors:Button", "BackgroundNormal"));
        palette.put(Role.BUTTON_TEXT, scheme.get("Colors:Button", "ForegroundNormal"));
        palette.put(Role.HIGHLIGHT, scheme.get("Colors:Selection", "BackgroundNormal"));
        palette.put(Role.HIGHLIGHTED_TEXT, scheme.get("Colors:Selection", "ForegroundNormal"));
        palette.put(Role.TOOLTIP_BASE, scheme.get("Colors:Tooltip", "BackgroundNormal"));
        palette.put(Role.TOOLTIP_TEXT, scheme.get("Colors:Tooltip", "ForegroundNormal"));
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
