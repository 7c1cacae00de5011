package dev.livery.theme.internal.model;

import dev.livery.theme.Origin;

/**
 * Puts a theme into a toolkit's pixels. Everything grows with the screen's scale. Icons, indicators and padding also
 * grow with the text's, while least heights, corners and lines do not, so that controls are no taller than they must be.
 */
public final class Zoom {
    private static final String[] NOT_WITH_TEXT = {
        "min_height_px", "row_height_px", "bar_height_px", "segment_height_px", "header_height_px",
        "corner_radius_px", "corner_radius_lg_px", "line_width_px", "divider_width_px", "separator_width_px",
        "focus_ring_width_px", "focus_ring_offset_px"
    };

    private Zoom() {}

    /**
     * Returns the values to draw with. The result may be given again, for other scales.
     *
     * @param screen the device pixels that the desktop wants for a logical pixel
     * @param toolkit the device pixels that the toolkit draws for one of its own
     */
    public static Resolution fit(Resolution theme, double screen, double toolkit) {
        Host host = theme.host();
        double logicalDpi = Math.max(1, host.dpi() / host.scales().screen());
        if (!host.scales().isZoomed()
                && screen == toolkit
                && host.accessibility().textScale() == 1
                && host.scales().screen() == 1
                && host.dpi() == Host.defaultDpi()) {
            return theme.displayed() ? theme : Display.of(theme);
        }
        Resolution logical = Resolver.resolve(theme.data(), theme.mode(), host.withDpi(logicalDpi));
        // An application's own text scale is for text alone.
        double text = Math.min(host.accessibility().textScale(), host.scales().textScale());
        if (logical.stated().values[Slots.DEFAULTS_FONT_SIZE] instanceof Points) {
            text *= logicalDpi / Host.defaultDpi();
        }
        double frames = sharp(screen, toolkit);
        double zoom = Math.max(frames, sharp(screen * text, toolkit)) / toolkit;
        return multiply(Display.of(logical), host, screen / toolkit, frames / toolkit, zoom, zoom);
    }

    /** Returns the values which, multiplied by the zoom, are those of a fitted theme. */
    public static Resolution undo(Resolution fitted) {
        double factor = 1 / fitted.host().scales().zoom();
        return multiply(fitted, fitted.host(), factor, factor, factor, 1);
    }

    /** Lengths grow in quarters, or a DPI of 100 would blur each icon to make it a pixel larger. */
    private static double sharp(double scale, double toolkit) {
        return Math.abs(scale - toolkit) < 0.01 ? toolkit : Math.max(1, Math.round(scale * 4) / 4.0);
    }

    private static Resolution multiply(
            Resolution theme, Host host, double text, double frames, double others, double zoom) {
        Object[] values = theme.values().clone();
        Layer stated = theme.stated().copy();
        Provenance origin = new Provenance(Origin.Type.DESKTOP, "for the screen's scale");
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            Kind kind = Model.kind(slot);
            if ((kind == Kind.SIZE || kind == Kind.PX || kind == Kind.OFFSET) && values[slot] instanceof Double value) {
                double factor = kind == Kind.SIZE ? text : growsWithText(slot) ? others : frames;
                if (factor != 1) {
                    // Without the rounding, 16 would not come back as 16 from undo.
                    values[slot] = Math.rint(value * factor * 1e6) / 1e6;
                    stated.set(slot, values[slot], origin);
                }
            }
        }
        Host zoomed = host.with(host.scales().withZoom(zoom));
        return new Resolution(theme.data(), theme.mode(), zoomed, stated, values, true);
    }

    private static boolean growsWithText(int slot) {
        for (String ending : NOT_WITH_TEXT) {
            if (Model.path(slot).endsWith(ending)) {
                return false;
            }
        }
        return true;
    }
}
