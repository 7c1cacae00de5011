package dev.livery.gtk.adwaita;

import dev.livery.gtk.base.Constant;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.glib.GObject;

/** The light or dark mode of libadwaita's widgets. */
public final class AdwStyleManager extends GObject {
    public AdwStyleManager(long address) {
        super(address);
    }

    public static AdwStyleManager getDefault() {
        return new AdwStyleManager(Downcall.pointer("adw_style_manager_get_default"));
    }

    public AdwColorScheme getColorScheme() {
        return Constant.of(AdwColorScheme.class, Downcall.integer("adw_style_manager_get_color_scheme", this));
    }

    public void setColorScheme(AdwColorScheme colorScheme) {
        Downcall.call("adw_style_manager_set_color_scheme", this, colorScheme);
    }
}
