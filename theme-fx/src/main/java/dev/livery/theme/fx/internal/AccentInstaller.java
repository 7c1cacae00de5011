package dev.livery.theme.fx.internal;

import static dev.livery.theme.internal.model.ColorFunctions.readable;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.internal.connector.FxDialect;
import dev.livery.theme.internal.connector.StyleTemplate;
import java.util.Map;
import javafx.application.Application;
import org.jspecify.annotations.Nullable;

/**
 * The application's own user-agent stylesheets, with a theme's accent and mode. The colours are added to the
 * user-agent sheet, since one that is looked up in an author's sheet would override the application's setters.
 */
public final class AccentInstaller extends ApplicationInstaller {
    private static final Rgba WHITE = Rgba.rgb(0xffffff);
    private static final Rgba BLACK = Rgba.rgb(0x000000);

    // The palest dark and the darkest pale backgrounds, and the texts on a fill, among Modena and AtlantaFX's themes.
    private static final Rgba DARK_BACKGROUND = Rgba.rgb(0x3b4252);
    private static final Rgba LIGHT_BACKGROUND = Rgba.rgb(0xeef1f5);
    private static final Rgba LIGHT_TEXT = Rgba.rgb(0xfafafc);
    private static final Rgba DARK_TEXT = Rgba.rgb(0x0d0e12);

    private @Nullable Pair sheets;

    private AccentInstaller(@Nullable Pair sheets) {
        this.sheets = sheets;
    }

    /** Keeps the sheet that the application has when the first theme is installed. */
    public static AccentInstaller ofPresentSheet() {
        return new AccentInstaller(null);
    }

    /** Takes the names of the sheets for the two modes. */
    public static AccentInstaller of(String light, String dark) {
        return new AccentInstaller(new Pair(OwnSheet.named(light), OwnSheet.named(dark)));
    }

    @Override
    boolean isWholeTheme() {
        return false;
    }

    @Override
    String sheetOf(ResolvedTheme theme) {
        if (sheets == null) {
            String present = Application.getUserAgentStylesheet();
            sheets = new Pair(
                    OwnSheet.named(OwnSheet.twin(present, ColorMode.LIGHT)),
                    OwnSheet.named(OwnSheet.twin(present, ColorMode.DARK)));
        }
        boolean dark = theme.mode() == ColorMode.DARK;
        OwnSheet own = dark ? sheets.dark() : sheets.light();
        String template = Stylesheets.text("accent");
        if (own.isModena()) {
            template +=
                    dark ? Stylesheets.text("accent-modena", "accent-modena-dark") : Stylesheets.text("accent-modena");
        }
        String rules = StyleTemplate.parse(template, shades(theme.defaults().accentColor()))
                .fill(theme, new FxDialect());
        return Stylesheets.dataUrl(own.css() + Stylesheets.lookedUpColors(theme) + rules);
    }

    private static Map<String, Rgba> shades(Rgba accent) {
        return Map.of(
                "text_on_dark", readable(accent, DARK_BACKGROUND, 4.5),
                "text_on_light", readable(accent, LIGHT_BACKGROUND, 4.5),
                "under_light_text", readable(accent, LIGHT_TEXT, 3.2),
                "under_dark_text", readable(accent, DARK_TEXT, 3.2),
                "white", WHITE,
                "black", BLACK);
    }

    private record Pair(OwnSheet light, OwnSheet dark) {}
}
