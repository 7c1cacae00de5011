package dev.livery.theme.internal.model;

import dev.livery.theme.Rgba;
import dev.livery.theme.internal.color.Tint;
import dev.livery.theme.internal.srgb.Srgb;

/** The functions that the model's formulas call. docs/themes.md describes them for users. */
public final class ColorFunctions {
    static final Rgba WHITE = Rgba.rgb(0xffffff);
    static final Rgba BLACK = Rgba.rgb(0x000000);

    private ColorFunctions() {}

    static Rgba mix(Rgba base, Rgba other, double share) {
        return base.mix(other, share);
    }

    static Rgba fade(Rgba color, double opacity) {
        return color.withAlpha(opacity);
    }

    /** Text on a coloured fill. Desktops keep white down to 3:1, as on GNOME's blue. */
    public static Rgba on(Rgba fill) {
        return WHITE.contrastWith(fill) >= 3 ? WHITE : Rgba.rgb(0x1a1a1a);
    }

    /** Text on a fill that was designed for {@code usual}, but which an overlay may have replaced. */
    static Rgba on(Rgba fill, Rgba usual) {
        return fill.alpha() < 128 || usual.contrastWith(fill) >= 3 ? usual : on(fill);
    }

    static Rgba darken(Rgba color, double share) {
        return color.mix(BLACK, share);
    }

    static Rgba tint(Rgba base, Rgba color, double amount) {
        return Tint.of(base, color, amount);
    }

    static Rgba ink(Rgba background) {
        return readable(Rgba.rgb(background.isDark() ? 0xf5f5f5 : 0x1e1e1e), background, 4.5);
    }

    /** Returns {@code color}, moved towards black or white just far enough to reach the contrast, if any can. */
    public static Rgba readable(Rgba color, Rgba background, double ratio) {
        if (color.contrastWith(background) >= ratio) {
            return color;
        }
        Rgba seen = color.over(background).withAlpha(1);
        Rgba limit = WHITE.contrastWith(background) >= BLACK.contrastWith(background) ? WHITE : BLACK;
        Rgba best = limit;
        double tooLittle = 0;
        for (double step = 0.5; step > 0.005; step /= 2) {
            Rgba candidate = seen.mix(limit, tooLittle + step);
            if (candidate.contrastWith(background) >= ratio) {
                best = candidate;
            } else {
                tooLittle += step;
            }
        }
        return best;
    }

    static Rgba surface(Rgba background) {
        return background.mix(WHITE, background.isDark() ? 0.06 : 0.7);
    }

    static Rgba raised(Rgba background, Rgba surface) {
        return Srgb.luminance(surface.argb()) > Srgb.luminance(background.argb()) ? surface : surface(background);
    }

    static Rgba sunken(Rgba background, Rgba surface) {
        if (!background.isDark()) {
            return raised(background, surface);
        }
        return Srgb.luminance(surface.argb()) < Srgb.luminance(background.argb())
                ? surface
                : background.mix(BLACK, 0.15);
    }

    static Rgba knob(Rgba background, Rgba text) {
        return background.isDark() ? text.mix(WHITE, 0.4) : WHITE;
    }
}
