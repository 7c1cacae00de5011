package dev.livery.shell.appearance;

import dev.livery.base.Text;
import dev.livery.shell.internal.api.AppearanceData;
import dev.livery.shell.internal.api.BuiltIns;
import dev.livery.shell.internal.api.TokenNames;
import dev.livery.shell.internal.api.Toolkit;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * How a product looks. The defaults take every colour, font and size from the theme. Instances are immutable.
 *
 * {@snippet :
 * Appearance.defaults()
 *         .with("brand", new Recipe.Button(Tone.SUCCESS, Recipe.ButtonStyle.SOLID, TextRole.BODY_STRONG))
 *         .withSize("tab_height", 28)
 *         .withStylesheet("fx", Path.of("look-fx.css"));
 * }
 */
public final class Appearance {
    private static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]{0,63}");
    private static final Pattern TOKEN = Pattern.compile("[a-z][a-z0-9_]{0,63}");
    private static final double MAX_SIZE = 10_000;

    static {
        AppearanceData.readWith(appearance -> appearance.data);
    }

    private final AppearanceData data;

    private Appearance(AppearanceData data) {
        this.data = data;
    }

    public static Appearance defaults() {
        return new Appearance(BuiltIns.DATA);
    }

    /**
     * Defines an id, or replaces what it meant for this kind of recipe.
     *
     * @param id small letters, digits and hyphens
     */
    public Appearance with(String id, Recipe recipe) {
        return new Appearance(data.withRecipe(checkedId(id), recipe));
    }

    /** Gives a part of the window another id. */
    public Appearance with(Part part, String id) {
        return new Appearance(data.withPart(part, checkedId(id)));
    }

    /** Replaces a colour token, or adds one for style sheets. The function is asked again for each theme. */
    public Appearance withColor(String token, Function<ResolvedTheme, Rgba> color) {
        return withToken(token, Rgba.class, color);
    }

    /** Replaces a size token, or adds one for style sheets. */
    public Appearance withSize(String token, double pixels) {
        if (!(pixels >= 0 && pixels <= MAX_SIZE)) {
            throw new IllegalArgumentException(token + " must lie between 0 and 10000 pixels, not " + pixels);
        }
        return withToken(token, Double.class, theme -> pixels);
    }

    /** Replaces {@code font_family} or {@code mono_family}, or adds a family for style sheets. */
    public Appearance withFont(String token, String family) {
        return withToken(token, String.class, theme -> family);
    }

    /**
     * Adds a style sheet template above the workbench's own rules. Reload Theme reads the file again. One that cannot be
     * used is left out, with a notice.
     *
     * @param toolkit {@code fx} or {@code gtk}
     */
    public Appearance withStylesheet(String toolkit, Path template) {
        return new Appearance(data.withSheet(new AppearanceData.Sheet(Toolkit.named(toolkit), template)));
    }

    private <T> Appearance withToken(String token, Class<T> type, Function<ResolvedTheme, T> value) {
        if (!TOKEN.matcher(token).matches()) {
            throw new IllegalArgumentException(
                    "a token's name is up to 64 small letters, digits and underscores, not " + Text.quote(token));
        }
        TokenNames.checkType(token, type);
        return new Appearance(data.withToken(token, value));
    }

    private static String checkedId(String id) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException(
                    "an appearance id is up to 64 small letters, digits and hyphens, not " + Text.quote(id));
        }
        return id;
    }
}
