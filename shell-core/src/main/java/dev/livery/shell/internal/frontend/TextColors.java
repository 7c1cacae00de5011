package dev.livery.shell.internal.frontend;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeValues.DefaultsValues;
import dev.livery.theme.internal.color.Oklch;
import java.util.ArrayList;
import java.util.List;

/** How a document looks in a theme. Every colour is opaque. */
@SuppressWarnings("EnumOrdinal") // The indices do not leave this class.
public final class TextColors {
    private static final double MIN_CONTRAST = 4.5;

    /** In Oklab, where about 0.02 can just be seen side by side. */
    private static final double MIN_DISTANCE = 0.07;

    private static final double MIN_CHROMA = 0.11;
    private static final int TURNS = 24;

    private final Rgba[] colors = new Rgba[TextStyle.values().length];
    private final Rgba background;
    private final Rgba currentLine;
    private final Rgba text;
    private final Rgba selection;
    private final Rgba selectionText;

    private TextColors(ResolvedTheme theme) {
        DefaultsValues defaults = theme.defaults();
        background = theme.list()
                .backgroundColor()
                .over(theme.window().backgroundColor().over(defaults.backgroundColor()));
        currentLine = background.mix(defaults.textColor().over(background), 0.055);
        text = readable(defaults.textColor());
        Rgba fill = defaults.textSelectionBackground().over(background);
        Rgba ink = defaults.textSelectionColor().over(fill);
        // White on an accent often falls a little short, and a deeper accent looks better than black on it.
        selection = ink.contrastWith(fill) >= 3 ? readable(fill, ink) : fill;
        selectionText = readable(ink, selection);

        List<Rgba> taken = new ArrayList<>(List.of(text));
        put(TextStyle.COMMENT, muted(defaults.mutedColor()));
        taken.add(color(TextStyle.COMMENT));
        put(TextStyle.KEYWORD, apart(defaults.accentColor(), taken));
        put(TextStyle.STRING, apart(defaults.successColor(), taken));
        put(TextStyle.NUMBER, apart(defaults.warningColor(), taken));
        put(TextStyle.NAME, apart(defaults.dangerColor(), taken));
        put(TextStyle.TYPE, apart(defaults.infoColor(), taken));
        put(TextStyle.HEADING, color(TextStyle.KEYWORD));
        put(TextStyle.LINK, readable(defaults.linkColor()));
        put(TextStyle.ADDED, readable(defaults.successColor()));
        put(TextStyle.REMOVED, readable(defaults.dangerColor()));
        put(TextStyle.MATCH, match(defaults.warningColor().over(background)));
    }

    public static TextColors of(ResolvedTheme theme) {
        return new TextColors(theme);
    }

    /** Returns a foreground, or for {@link TextStyle#MATCH} a background. */
    public Rgba color(TextStyle style) {
        return colors[style.ordinal()];
    }

    public boolean isBold(TextStyle style) {
        return style == TextStyle.HEADING;
    }

    public boolean isItalic(TextStyle style) {
        return style == TextStyle.COMMENT;
    }

    public Rgba background() {
        return background;
    }

    public Rgba text() {
        return text;
    }

    public Rgba lineNumber() {
        return color(TextStyle.COMMENT);
    }

    /** Returns the background of the caret's line. */
    public Rgba currentLine() {
        return currentLine;
    }

    public Rgba selection() {
        return selection;
    }

    public Rgba selectionText() {
        return selectionText;
    }

    private void put(TextStyle style, Rgba color) {
        colors[style.ordinal()] = color;
    }

    /** The caret's line lies nearer to the text than the background does, so what reads there reads on both. */
    private Rgba readable(Rgba ink) {
        return readable(ink.over(background), currentLine);
    }

    private static Rgba readable(Rgba ink, Rgba fill) {
        Rgba end = Rgba.rgb(Rgba.rgb(0xffffff).contrastWith(fill) > Rgba.rgb(0).contrastWith(fill) ? 0xffffff : 0);
        Rgba moved =
                ink.contrastWith(fill) >= MIN_CONTRAST ? ink : Oklch.of(ink).standingOut(fill, MIN_CONTRAST);
        return moved.contrastWith(fill) >= MIN_CONTRAST ? moved : end;
    }

    /** Where the text itself is only just readable, no grey is left for comments, and they take a tint. */
    private Rgba muted(Rgba themes) {
        Rgba color = readable(themes);
        if (distance(color, text) < MIN_DISTANCE) {
            color = readable(text.mix(background, 0.5));
        }
        return distance(color, text) < MIN_DISTANCE ? apart(color, new ArrayList<>(List.of(text))) : color;
    }

    /** Takes the theme's colour, or the nearest hue that no other style has: accent and info are often one blue. */
    private Rgba apart(Rgba wanted, List<Rgba> taken) {
        Rgba best = readable(wanted);
        Oklch start = Oklch.of(best);
        for (int turn = 0; turn < 2 * TURNS && nearest(best, taken) < MIN_DISTANCE; turn++) {
            int step = turn % TURNS;
            double hue = start.hue() + (step % 2 == 0 ? step : -step - 1) * Math.PI / TURNS;
            double chroma = Math.max(start.chroma(), MIN_CHROMA) * (turn < TURNS ? 1 : 1.6);
            Rgba turned = readable(new Oklch(start.lightness(), chroma, hue).toRgba());
            best = nearest(turned, taken) > nearest(best, taken) ? turned : best;
        }
        taken.add(best);
        return best;
    }

    /** As strong a tint as leaves every style legible on it. */
    private Rgba match(Rgba tint) {
        double share = 0.4;
        while (share > 0.1 && weakest(background.mix(tint, share)) < 3) {
            share -= 0.02;
        }
        return background.mix(tint, share);
    }

    private double weakest(Rgba fill) {
        double least = text.contrastWith(fill);
        for (TextStyle style : TextStyle.values()) {
            least = style == TextStyle.MATCH
                    ? least
                    : Math.min(least, color(style).contrastWith(fill));
        }
        return least;
    }

    private static double nearest(Rgba color, List<Rgba> others) {
        double least = Double.MAX_VALUE;
        for (Rgba other : others) {
            least = Math.min(least, distance(color, other));
        }
        return least;
    }

    private static double distance(Rgba first, Rgba second) {
        Oklch one = Oklch.of(first);
        Oklch other = Oklch.of(second);
        double a = one.chroma() * Math.cos(one.hue()) - other.chroma() * Math.cos(other.hue());
        double b = one.chroma() * Math.sin(one.hue()) - other.chroma() * Math.sin(other.hue());
        return Math.hypot(one.lightness() - other.lightness(), Math.hypot(a, b));
    }
}
