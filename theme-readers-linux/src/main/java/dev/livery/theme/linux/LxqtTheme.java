package dev.livery.theme.linux;

import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.QtPalette.Role;
import dev.livery.theme.linux.font.QtFonts;
import dev.livery.theme.linux.store.Entries;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.File;
import java.util.List;

/** Maps {@code lxqt.conf} to theme keys. */
final class LxqtTheme {
    private static final String FILE = "lxqt/lxqt.conf";
    private static final String PALETTE = "Palette";

    private LxqtTheme() {}

    /** Returns every place for the file, strongest first. Distributions put LXQt's defaults among the data files. */
    static List<File> files(Session session) {
        List<File> files = session.configFiles(FILE);
        files.addAll(session.dataFiles(FILE));
        return files;
    }

    static QtPalette palette(Entries lxqt, Session session) {
        QtPalette palette = new QtPalette();
        // Before version 0.16 the window's colour was the only one, and stood in another group.
        Setting window = lxqt.get(PALETTE, "window_color").or(lxqt.get("Qt", "window_color"));
        Setting windowText = lxqt.get(PALETTE, "window_text_color");
        palette.put(Role.WINDOW, window);
        palette.put(Role.BUTTON, window);
        palette.put(Role.WINDOW_TEXT, windowText);
        palette.put(Role.BUTTON_TEXT, windowText);
        palette.put(Role.BASE, lxqt.get(PALETTE, "base_color"));
        palette.put(Role.TEXT, lxqt.get(PALETTE, "text_color"));
        palette.put(Role.HIGHLIGHT, lxqt.get(PALETTE, "highlight_color"));
        palette.put(Role.HIGHLIGHTED_TEXT, lxqt.get(PALETTE, "highlighted_text_color"));
        palette.put(Role.LINK, lxqt.get(PALETTE, "link_color"));
        palette.put(Role.LINK_VISITED, lxqt.get(PALETTE, "link_visited_color"));
        palette.put(Role.TOOLTIP_BASE, lxqt.get(PALETTE, "tooltip_base_color"));
        palette.put(Role.TOOLTIP_TEXT, lxqt.get(PALETTE, "tooltip_text_color"));
        // Another style, such as Kvantum, has colours of its own, to which GTK's are the better guess.
        if (Fusion.isNamedBy(lxqt.get("Qt", "style"))) {
            addDefaults(palette, session);
        }
        return palette;
    }

    private static void addDefaults(QtPalette palette, Session session) {
        fillIn(palette, "#efefef", session, Role.WINDOW, Role.BUTTON);
        Rgba window = Colors.qt(palette.get(Role.WINDOW));
        boolean dark = window != null && window.isDark();
        fillIn(palette, dark ? "#ffffff" : "#000000", session, Role.WINDOW_TEXT, Role.BUTTON_TEXT, Role.TEXT);
        fillIn(palette, dark ? "#000000" : "#ffffff", session, Role.BASE);
        fillIn(palette, "#3c8ce6", session, Role.HIGHLIGHT);
    }

    private static void fillIn(QtPalette palette, String color, Session session, Role... roles) {
        for (Role role : roles) {
            palette.put(role, palette.get(role).or(new Setting(color, "the default of LXQt", session)));
        }
    }

    static boolean usesBreeze(Entries lxqt) {
        return "breeze".equalsIgnoreCase(lxqt.get("Qt", "style").text());
    }

    static void read(Entries lxqt, QtPalette palette, Findings findings) {
        Setting icons = lxqt.get("General", "icon_theme");
        findings.set(ThemeKeys.DEFAULTS_ICON_THEME, icons.text(), icons);
        Setting font = lxqt.get("Qt", "font");
        findings.font(FontKeys.TEXT, QtFonts.parse(font), font);
        Setting fixed = lxqt.get("Qt", "fixedFont");
        findings.font(FontKeys.MONO, QtFonts.parse(fixed), fixed);
        palette.addTo(findings);
        if (Fusion.isNamedBy(lxqt.get("Qt", "style"))) {
            Fusion.shade(palette, findings);
        }
    }
}
