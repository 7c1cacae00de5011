package dev.livery.theme.gtk.internal;

import dev.livery.gtk.adwaita.Adw;
import dev.livery.gtk.adwaita.AdwColorScheme;
import dev.livery.gtk.adwaita.AdwStyleManager;
import org.jspecify.annotations.Nullable;

/** libadwaita's mode, in a program that has started libadwaita. Livery itself never loads it. */
final class Adwaita {
    private static @Nullable AdwColorScheme schemeBefore;

    private Adwaita() {}

    static boolean isInUse() {
        return Adw.isLoaded() && Adw.isInitialized();
    }

    static void setDark(boolean dark) {
        AdwStyleManager manager = AdwStyleManager.getDefault();
        if (schemeBefore == null) {
            schemeBefore = manager.getColorScheme();
        }
        manager.setColorScheme(dark ? AdwColorScheme.FORCE_DARK : AdwColorScheme.FORCE_LIGHT);
    }

    static void restore() {
        if (schemeBefore != null) {
            AdwStyleManager.getDefault().setColorScheme(schemeBefore);
            schemeBefore = null;
        }
    }
}
