package dev.livery.theme.linux;

import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.store.Entries;
import dev.livery.theme.linux.store.KeyFile;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.File;
import java.util.List;

/** The icon sizes that a theme's index states for KDE or, failing that, the nearest that the theme draws. */
final class IconSizes {
    private static final String HEAD = "Icon Theme";

    private final Entries index;
    private final Findings findings;

    private IconSizes(Entries index, Findings findings) {
        this.index = index;
        this.findings = findings;
    }

    /** Returns whether the theme is installed. */
    static boolean read(String theme, Session session, Findings findings) {
        if (theme.indexOf('/') >= 0) {
            return false;
        }
        List<File> candidates = session.dataFiles("icons/" + theme + "/index.theme");
        if (!session.env("HOME").isEmpty()) {
            candidates.add(0, new File(session.env("HOME"), ".icons/" + theme + "/index.theme"));
        }
        for (File file : candidates) {
            session.consult(file);
            if (file.exists()) {
                new IconSizes(KeyFile.read(List.of(file), session), findings).read();
                return true;
            }
        }
        return false;
    }

    private void read() {
        size(ThemeKeys.DEFAULTS_ICON_SIZES_SMALL_PX, "SmallDefault", "Actions", 16);
        size(ThemeKeys.DEFAULTS_ICON_SIZES_TOOLBAR_PX, "ToolbarDefault", "Actions", 22);
        size(ThemeKeys.DEFAULTS_ICON_SIZES_LARGE_PX, "DesktopDefault", "Applications", 32);
        set(ThemeKeys.DEFAULTS_ICON_SIZES_DIALOG_PX, index.get(HEAD, "DialogDefault"));
        set(ThemeKeys.DEFAULTS_ICON_SIZES_PANEL_PX, index.get(HEAD, "PanelDefault"));
    }

    private void size(ThemeKey<Double> key, String statedAs, String context, double usual) {
        Setting stated = index.get(HEAD, statedAs);
        set(key, stated.isSet() ? stated : nearest(context, usual));
    }

    private Setting nearest(String context, double usual) {
        Setting nearest = Setting.UNSET;
        double least = Double.POSITIVE_INFINITY;
        for (String directory : index.groups()) {
            if (context.equals(index.get(directory, "Context").value())) {
                Setting size = index.get(directory, "Size");
                double distance = Math.abs(size.number() - usual);
                if (distance < least) {
                    least = distance;
                    nearest = size;
                }
            }
        }
        return nearest;
    }

    private void set(ThemeKey<Double> key, Setting setting) {
        double size = setting.number();
        if (size >= 1 && size <= 1024) {
            findings.set(key, size, setting);
        } else if (!Double.isNaN(size)) {
            setting.reject("a size of 1 to 1024 pixels");
        }
    }
}
