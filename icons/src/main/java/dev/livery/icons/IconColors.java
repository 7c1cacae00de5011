package dev.livery.icons;

import dev.livery.icons.internal.raster.Palette;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The colours that a recolourable icon is drawn in. It is immutable. */
public final class IconColors {
    private final Palette palette;

    private IconColors(Palette palette) {
        this.palette = palette;
    }

    /** Returns the theme's text, background, accent and status colours. */
    public static IconColors of(ResolvedTheme theme) {
        var defaults = theme.defaults();
        // Plasma tints its icons with the selection, which a custom accent makes darker or paler than itself.
        boolean onPlasma = theme.source().equals("kde");
        return new IconColors(new Palette(
                defaults.textColor(),
                defaults.backgroundColor(),
                onPlasma ? defaults.selectionBackground() : defaults.accentColor(),
                onPlasma ? defaults.selectionTextColor() : defaults.accentTextColor(),
                defaults.successColor(),
                defaults.warningColor(),
                defaults.dangerColor()));
    }

    /** Returns a text colour, with a background that contrasts with it and a stock blue, green, orange and red. */
    public static IconColors of(Rgba foreground) {
        return new IconColors(new Palette(
                foreground,
                Rgba.rgb(foreground.isDark() ? 0xffffff : 0x242424),
                Rgba.rgb(0x3584e4),
                Rgba.rgb(0xffffff),
                Rgba.rgb(0x26a269),
                Rgba.rgb(0xf57900),
                Rgba.rgb(0xe01b24)));
    }

    /** Returns these colours with another text colour, as for an icon on a selected row. */
    public IconColors withForeground(Rgba foreground) {
        return new IconColors(palette.withForeground(Objects.requireNonNull(foreground)));
    }

    public Rgba foreground() {
        return palette.foreground();
    }

    Palette palette() {
        return palette;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IconColors that && palette.equals(that.palette);
    }

    @Override
    public int hashCode() {
        return palette.hashCode();
    }

    @Override
    public String toString() {
        return "IconColors[" + palette + "]";
    }
}
