package dev.livery.theme.internal.model;

/**
 * How the desktop scales. An application's own DPI or text scale leaves these alone, and so multiplies the desktop's.
 *
 * @param dpi the desktop's font DPI
 * @param screen the factor in {@code dpi} that is the screen's scale and not the text's
 * @param textScale the desktop's text scale, which is not in {@code dpi}
 * @param zoom the factor of {@link Zoom}, or 0 before that has been applied
 */
public record Scales(double dpi, double screen, double textScale, double zoom) {
    /** For a theme that was resolved without the desktop. A high DPI may well be the desktop's. */
    static Scales assumed(double dpi) {
        return new Scales(Math.max(dpi, Host.defaultDpi()), 1, 1, 0);
    }

    /** Returns the DPI at which the desktop's text becomes logical pixels, with its text scale. */
    public double textDpi() {
        return dpi / screen * textScale;
    }

    public boolean isZoomed() {
        return zoom > 0;
    }

    Scales withZoom(double factor) {
        return new Scales(dpi, screen, textScale, factor);
    }
}
