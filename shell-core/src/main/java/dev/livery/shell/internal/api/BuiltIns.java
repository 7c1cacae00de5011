package dev.livery.shell.internal.api;

import dev.livery.shell.appearance.Part;
import dev.livery.shell.appearance.Recipe;
import dev.livery.shell.appearance.Recipe.Border;
import dev.livery.shell.appearance.Recipe.ButtonStyle;
import dev.livery.shell.appearance.Recipe.Level;
import dev.livery.shell.appearance.Recipe.StripStyle;
import dev.livery.shell.appearance.TextRole;
import dev.livery.shell.appearance.Tone;
import java.util.List;
import java.util.Map;

/** The ids that every product has. */
public final class BuiltIns {
    public static final AppearanceData DATA = new AppearanceData(Map.of(), Map.of(), Map.of(), List.of())
            .withRecipe("app-shell", surface(Tone.NEUTRAL, Level.FLAT, Border.NONE))
            .withRecipe("topbar", surface(Tone.NEUTRAL, Level.FLAT, Border.BOTTOM))
            .withRecipe("menu", surface(Tone.NEUTRAL, Level.FLAT, Border.NONE))
            .withRecipe("toolbar", surface(Tone.NEUTRAL, Level.FLAT, Border.NONE))
            .withRecipe("status", new Recipe.Surface(Tone.NEUTRAL, Level.FLAT, TextRole.META, Border.TOP))
            .withRecipe("primary", surface(Tone.PRIMARY, Level.RAISED, Border.NONE))
            .withRecipe("secondary", surface(Tone.SECONDARY, Level.RAISED, Border.NONE))
            .withRecipe("tertiary", surface(Tone.TERTIARY, Level.RAISED, Border.NONE))
            .withRecipe("workbench", surface(Tone.NEUTRAL, Level.SUNKEN, Border.NONE))
            .withRecipe("console", new Recipe.Surface(Tone.TERTIARY, Level.SUNKEN, TextRole.CODE, Border.NONE))
            .withRecipe("inspector", surface(Tone.SECONDARY, Level.RAISED, Border.NONE))
            .withRecipe("notice", surface(Tone.ACCENT, Level.FLAT, Border.TOP))
            .withRecipe("notice-success", surface(Tone.SUCCESS, Level.FLAT, Border.TOP))
            .withRecipe("notice-warning", surface(Tone.WARNING, Level.FLAT, Border.TOP))
            .withRecipe("notice-error", surface(Tone.DANGER, Level.FLAT, Border.TOP))
            .withRecipe("card", surface(Tone.NEUTRAL, Level.RAISED, Border.FRAME))
            .withRecipe("primary", new Recipe.Button(Tone.ACCENT, ButtonStyle.SOLID, TextRole.BODY_STRONG))
            .withRecipe("secondary", new Recipe.Button(Tone.PRIMARY, ButtonStyle.SOFT, TextRole.BODY))
            .withRecipe("ghost", new Recipe.Button(Tone.NEUTRAL, ButtonStyle.GHOST, TextRole.BODY))
            .withRecipe("toolbar", new Recipe.Button(Tone.PRIMARY, ButtonStyle.GHOST, TextRole.BODY))
            .withRecipe("icon", new Recipe.Button(Tone.NEUTRAL, ButtonStyle.GHOST, TextRole.BODY))
            .withRecipe("meta", new Recipe.Button(Tone.NEUTRAL, ButtonStyle.GHOST, TextRole.META))
            .withRecipe("danger", new Recipe.Button(Tone.DANGER, ButtonStyle.SOFT, TextRole.BODY_STRONG))
            .withRecipe("success", new Recipe.Button(Tone.SUCCESS, ButtonStyle.SOLID, TextRole.BODY_STRONG))
            .withRecipe("title", new Recipe.Text(Tone.PRIMARY, TextRole.TITLE))
            .withRecipe("subtitle", new Recipe.Text(Tone.SECONDARY, TextRole.SUBTITLE))
            .withRecipe("body", new Recipe.Text(Tone.PRIMARY, TextRole.BODY))
            .withRecipe("body-strong", new Recipe.Text(Tone.PRIMARY, TextRole.BODY_STRONG))
            .withRecipe("meta", new Recipe.Text(Tone.NEUTRAL, TextRole.META))
            .withRecipe("error", new Recipe.Text(Tone.DANGER, TextRole.META))
            .withRecipe("section-label", new Recipe.Text(Tone.NEUTRAL, TextRole.SECTION_LABEL))
            .withRecipe("tab-label", new Recipe.Text(Tone.PRIMARY, TextRole.TAB_LABEL))
            .withRecipe("code", new Recipe.Text(Tone.PRIMARY, TextRole.CODE))
            .withRecipe("search", new Recipe.Input(Tone.SECONDARY, Level.SUNKEN, TextRole.BODY))
            .withRecipe("command", new Recipe.Input(Tone.SECONDARY, Level.SUNKEN, TextRole.BODY))
            .withRecipe("field", new Recipe.Input(Tone.PRIMARY, Level.SUNKEN, TextRole.BODY))
            .withRecipe("editor", new Recipe.TabStrip(Tone.NEUTRAL, StripStyle.EDITOR, TextRole.TAB_LABEL))
            .withRecipe("utility", new Recipe.TabStrip(Tone.PRIMARY, StripStyle.UTILITY, TextRole.TAB_LABEL))
            .withRecipe("console", new Recipe.TabStrip(Tone.TERTIARY, StripStyle.CONSOLE, TextRole.TAB_LABEL))
            .withPart(Part.APP, "app-shell")
            .withPart(Part.TOPBAR, "topbar")
            .withPart(Part.MENU, "menu")
            .withPart(Part.TOOLBAR, "toolbar")
            .withPart(Part.SEARCH, "search")
            .withPart(Part.STATUS, "status");

    private BuiltIns() {}

    private static Recipe surface(Tone tone, Level level, Border border) {
        return new Recipe.Surface(tone, level, TextRole.BODY, border);
    }
}
