package dev.livery.theme.linux;

import dev.livery.theme.linux.bus.BusSettings;
import dev.livery.theme.linux.store.Entries;
import dev.livery.theme.linux.store.KConfig;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** KDE's global settings, and the colour scheme that they name if they hold no colours themselves. */
final class KdeGlobals implements AutoCloseable {
    static final String SCHEMES = "color-schemes";

    private final Entries globals;
    private final Entries colors;
    private final @Nullable BusSettings portal;

    KdeGlobals(Session session) {
        portal = needsPortal(session) ? BusSettings.ask(BusSettings.KDE_PORTAL, false, session) : null;
        List<File> files = files(session);
        globals = KConfig.read(files, session);
        File scheme = globals.groups().contains("Colors:Window") ? null : schemeFile(session);
        if (scheme != null) {
            files.add(scheme);
        }
        colors = scheme == null ? globals : KConfig.read(files, session);
    }

    static List<File> files(Session session) {
        List<File> files = KConfig.cascade("kdeglobals", session);
        files.addAll(session.configFiles("system.kdeglobals"));
        return files;
    }

    /** A sandbox hides the user's file, or shows it as it was when the program started. */
    static boolean needsPortal(Session session) {
        return Desktop.of(session) == Desktop.KDE
                && (!session.env("FLATPAK_ID").isEmpty()
                        || !session.env("SNAP_NAME").isEmpty()
                        || !session.userConfig("kdeglobals").exists());
    }

    Setting get(String group, String key) {
        return portal != null && portal.hasValues() ? published(group, key) : globals.get(group, key);
    }

    /** Returns a colour of a set such as {@code View}, or of the window manager's, {@code WM}. */
    Setting color(String set, String key) {
        String group = set.equals("WM") ? set : "Colors:" + set;
        return published("Colors:Window", "BackgroundNormal").isSet() ? published(group, key) : colors.get(group, key);
    }

    @Override
    public void close() {
        if (portal != null) {
            portal.close();
        }
    }

    private Setting published(String group, String key) {
        return portal == null ? Setting.UNSET : portal.get(BusSettings.KDE_NAMESPACE + group + " " + key);
    }

    private @Nullable File schemeFile(Session session) {
        String name = get("General", "ColorScheme").text();
        if (name != null && name.indexOf('/') < 0) {
            for (File file : session.dataFiles(SCHEMES + "/" + name + ".colors")) {
                if (file.exists()) {
                    return file;
                }
            }
        }
        return null;
    }
}
