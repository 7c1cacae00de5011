package dev.livery.shell.internal.style;

import dev.livery.shell.appearance.Recipe;
import dev.livery.shell.appearance.Recipe.Border;
import dev.livery.shell.appearance.Recipe.Level;
import dev.livery.shell.appearance.TextRole;
import dev.livery.shell.appearance.Tone;
import dev.livery.shell.internal.api.AppearanceData;
import dev.livery.shell.internal.api.Kind;
import dev.livery.theme.Rgba;
import dev.livery.theme.internal.connector.DerivedColor;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes each recipe as calls of the mixins that both toolkits' templates define. */
final class Rules {
    private final AppearanceData appearance;
    private final Tokens tokens;
    private final Shades shades;
    private final StringBuilder out = new StringBuilder();

    private Rules(AppearanceData appearance, Tokens tokens) {
        this.appearance = appearance;
        this.tokens = tokens;
        this.shades = new Shades(tokens);
    }

    static String of(AppearanceData appearance, Tokens tokens) {
        Rules rules = new Rules(appearance, tokens);
        for (Kind kind : Kind.values()) {
            appearance.recipes(kind).forEach((id, recipe) -> rules.write(kind.styleClass(id), recipe));
        }
        return rules.out.toString();
    }

    private void write(String name, Recipe recipe) {
        font(name, recipe);
        switch (recipe) {
            case Recipe.Surface surface -> surface(name, surface);
            case Recipe.TabStrip strip -> strip(name, strip);
            case Recipe.Text text -> text(name, text.tone());
            case Recipe.Button button -> button(name, button);
            case Recipe.Input input -> input(name, input);
        }
    }

    private void font(String name, Recipe recipe) {
        TextRole role = recipe.role();
        // Body is what a widget inherits, so that a surface or a group can choose the font of what it holds.
        if (role == TextRole.BODY && (recipe instanceof Recipe.Text || recipe instanceof Recipe.Surface)) {
            return;
        }
        String size = switch (role) {
            case TITLE -> "title_size";
            case SUBTITLE -> "subtitle_size";
            case META, SECTION_LABEL -> "small_size";
            case CODE -> "mono_size";
            default -> "font_size";
        };
        int weight = switch (role) {
            case TITLE, SUBTITLE, BODY_STRONG, SECTION_LABEL -> 700;
            default -> 400;
        };
        include("role", name, role == TextRole.CODE ? "mono_family" : "font_family", size, weight);
    }

    private void surface(String name, Recipe.Surface surface) {
        Rgba fill = shades.fill(surface.tone(), surface.level());
        include(
                "surface",
                name,
                fill,
                shades.inkOn(surface.tone(), surface.level()),
                Shades.readable(shades.text(Tone.NEUTRAL), fill));
        if (surface.border() != Border.NONE) {
            Rgba line = Shades.isColored(surface.tone())
                    ? fill.mix(shades.base(surface.tone()), 0.3)
                    : tokens.color("border");
            include("border-" + word(surface.border()), name, line);
        }
    }

    /** Ordinary text takes its surface's colour. Any other is corrected on the surfaces where it could not be read. */
    private void text(String name, Tone tone) {
        if (tone == Tone.PRIMARY) {
            return;
        }
        Rgba ink = shades.text(tone);
        include("text", name, ink);
        appearance.recipes(Kind.SURFACE).forEach((id, recipe) -> {
            Rgba fill = shades.fill(recipe.tone(), ((Recipe.Surface) recipe).level());
            if (ink.contrastWith(fill) < Shades.TEXT_CONTRAST) {
                include("text-on", name, Shades.readable(ink, fill), Kind.SURFACE.styleClass(id));
            }
        });
    }

    private void strip(String name, Recipe.TabStrip strip) {
        boolean colored = Shades.isColored(strip.tone());
        Rgba mark = shades.base(colored ? strip.tone() : Tone.ACCENT);
        Rgba active = switch (strip.style()) {
            case EDITOR -> shades.fill(strip.tone(), Level.SUNKEN);
            case UTILITY -> colored ? mark.withAlpha(0.16) : DerivedColor.HOVER_WASH.of(tokens.theme());
            case CONSOLE -> Shades.CLEAR;
        };
        include("strip-" + word(strip.style()), name, active, mark);
    }

    private void button(String name, Recipe.Button button) {
        Tone tone = button.tone();
        boolean colored = Shades.isColored(tone);
        Rgba base = shades.base(tone);
        Rgba tint = colored ? base : tokens.color("text_0");
        Rgba ink = Shades.readable(colored ? base : tint, tokens.color("bg_0").mix(tint, 0.2));
        switch (button.style()) {
            case SOLID -> {
                Rgba on = shades.inkOn(tone, Level.RAISED);
                include(
                        "button",
                        name,
                        base,
                        Shades.pushed(base, on, 1),
                        Shades.pushed(base, on, 2),
                        on,
                        colored ? Shades.CLEAR : "border");
            }
            case SOFT ->
                include(
                        "button",
                        name,
                        tint.withAlpha(colored ? 0.14 : 0.09),
                        tint.withAlpha(colored ? 0.2 : 0.14),
                        tint.withAlpha(0.26),
                        ink,
                        "button.border.color");
            case OUTLINE ->
                include(
                        "button",
                        name,
                        Shades.CLEAR,
                        tint.withAlpha(0.09),
                        tint.withAlpha(0.18),
                        ink,
                        colored ? ink : "border_strong");
            case GHOST -> include("ghost", name, tint.withAlpha(0.09), tint.withAlpha(0.18), ink, colored ? 1 : 0);
        }
        if (button.style() == Recipe.ButtonStyle.GHOST && button.role() == TextRole.META) {
            include("button-in-line", name, colored ? ink : shades.text(Tone.NEUTRAL));
        }
    }

    private void input(String name, Recipe.Input input) {
        Rgba line = Shades.isColored(input.tone())
                ? shades.base(input.tone())
                : tokens.theme().input().border().color();
        include(
                "input",
                name,
                shades.fill(input.tone(), input.level()),
                shades.inkOn(input.tone(), input.level()),
                line);
    }

    private void include(String mixin, Object... arguments) {
        StringJoiner call = new StringJoiner(", ", "@include " + mixin + "(", ");\n");
        for (Object argument : arguments) {
            call.add(argument.toString());
        }
        out.append(call);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
