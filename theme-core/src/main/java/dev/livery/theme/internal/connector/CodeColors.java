package dev.livery.theme.internal.connector;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeValues.DefaultsValues;
import dev.livery.theme.internal.color.Oklch;
import java.util.ArrayList;
import java.util.List;

/** The colours of source code in a theme. Each is opaque, readable on the background and distinct from the others. */
public final class CodeColors {
    private static final double MIN_CONTRAST = 4.5;

    /** In Oklab, where about 0.02 can just be seen side by side. */
    private static final double MIN_DISTANCE = 0.07;

    private static final double MIN_CHROMA = 0.11;
    private static final int TURNS = 24;

    private final Rgba background;
    private final Rgba currentLine;
    private final Rgba text;
    private final Rgba selection;
    private final Rgba selectionText;
    private final Rgba comment;
    private final Rgba keyword;
    private final Rgba string;
    private final Rgba number;
    private final Rgba name;
    private final Rgba type;
    private final Rgba link;
    private final Rgba added;
    private final Rgba removed;
    private final Rgba match;

    private CodeColors(DefaultsValues defaults, Rgba background, Rgba textColor) {
        this.background = background;
        currentLine = background.mix(textColor.over(background), 0.055);
        text = readable(textColor);
        Rgba fill = defaults.textSelectionBackground().over(background);
        Rgba ink = defaults.textSelectionColor().over(fill);
        // White on an accent often falls a little short, and a deeper accent looks better than black on it.
        selection = ink.contrastWith(fill) >= 3 ? readable(fill, ink) : fill;
        selectionText = readable(ink, selection);

        List<Rgba> taken = new ArrayList<>(List.of(text));
        comment = muted(defaults.mutedColor());
        taken.add(comment);
        keyword = apart(defaults.accentColor(), taken);
        string = apart(defaults.successColor(), taken);
        number = apart(defaults.warningColor(), taken);
        name = apart(defaults.dangerColor(), taken);
        type = apart(defaults.infoColor(), taken);
        link = readable(defaults.linkColor());
        added = readable(defaults.successColor());
        removed = readable(defaults.dangerColor());
        match = tint(defaults.warningColor().over(background));
    }

    /** For the background of the theme's lists. */
    public static CodeColors of(ResolvedTheme theme) {
        DefaultsValues defaults = theme.defaults();
        Rgba window = theme.window().backgroundColor().over(defaults.backgroundColor());
        return new CodeColors(defaults, theme.list().backgroundColor().over(window), defaults.textColor());
    }

    /** For any background, even a light one in a dark theme. */
    public static CodeColors on(Rgba background, ResolvedTheme theme) {
        Rgba opaque = background.over(theme.defaults().backgroundColor());
        Rgba text = theme.defaults().textColor();
        Rgba plain = Rgba.rgb(opaque.isDark() ? 0xf5f5f5 : 0x1e1e1e);
        return new CodeColors(theme.defaults(), opaque, text.contrastWith(opaque) >= MIN_CONTRAST ? text : plain);
    }

    public Rgba comment() {
        return comment;
    }

    public Rgba keyword() {
        return keyword;
    }

    public Rgba string() {
        return string;
    }

    public Rgba number() {
        return number;
    }

    public Rgba name() {
        return name;
    }

    public Rgba type() {
        return type;
    }

    public Rgba link() {
        return link;
    }

    public Rgba added() {
        return added;
    }

    public Rgba removed() {
        return removed;
    }

    /** Returns the background of what a search has found. */
    public Rgba match() {
        return match;
    }

    public Rgba background() {
        return background;
    }

    public Rgba text() {
        return text;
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

    /** Returns as strong a tint of the background as leaves every colour legible on it. */
    public Rgba tint(Rgba tint) {
        double share = 0.4;
        while (share > 0.1 && weakest(background.mix(tint, share)) < 3) {
            share -= 0.02;
        }
        return background.mix(tint, share);
    }

    private double weakest(Rgba fill) {
        double least = text.contrastWith(fill);
        for (Rgba ink : List.of(comment, keyword, string, number, name, type, link, added, removed)) {
            least = Math.min(least, ink.contrastWith(fill));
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
