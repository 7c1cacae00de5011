package dev.livery.theme.fx.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.fx.internal.library.Library;
import dev.livery.theme.internal.connector.Dialect;
import dev.livery.theme.internal.connector.FxDialect;
import dev.livery.theme.internal.connector.InstalledFonts;
import dev.livery.theme.internal.connector.StyleTemplate;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.text.Font;

/** Fills the templates that lie beside this class. */
public final class Stylesheets {
    // Of two rules that are equally specific, the later one wins.
    private static final StyleTemplate CONTROLS = template(
            "mixins",
            "base",
            "buttons",
            "toggles",
            "menus",
            "pickers",
            "inputs",
            "ranges",
            "collections",
            "containers",
            "dialogs",
            "charts",
            "html-editor",
            "selected-rows");
    private static final StyleTemplate SKINS = template("skins");
    private static final StyleTemplate OPAQUE_POPUPS = template("opaque-popups");

    private static final Map<Library, StyleTemplate> OF_LIBRARIES = new ConcurrentHashMap<>();

    private Stylesheets() {}

    /** Returns a sheet for any machine, which names no class of Livery's. */
    public static String standalone(ResolvedTheme theme) {
        return controls(theme, new FxDialect(), EnumSet.allOf(Library.class));
    }

    /** Returns the URL of a sheet for the running JavaFX. */
    static String url(ResolvedTheme theme, Set<Library> libraries) {
        Dialect dialect = new InstalledFonts(name -> Font.font(name).getFamily().equalsIgnoreCase(name));
        String css = controls(theme, dialect, libraries) + SKINS.fill(theme, dialect);
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
            css += OPAQUE_POPUPS.fill(theme, dialect);
        }
        // JavaFX's lexer takes as long over the indentation as over the rest.
        return dataUrl(css.replace("\n        ", "\n").replace("\n    ", "\n"));
    }

    static String dataUrl(String css) {
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8));
    }

    private static String controls(ResolvedTheme theme, Dialect dialect, Set<Library> libraries) {
        StringBuilder css = new StringBuilder(lookedUpColors(theme))
                .append(SelectionMarks.of(theme))
                .append(ProgramColors.of(theme))
                .append(CONTROLS.fill(theme, dialect));
        for (Library library : libraries) {
            css.append(OF_LIBRARIES
                    .computeIfAbsent(library, key -> template("mixins", key.template()))
                    .fill(theme, dialect));
        }
        return css.toString();
    }

    static String lookedUpColors(ResolvedTheme theme) {
        StringBuilder css = new StringBuilder(".root {\n");
        for (ThemeKey<?> key : ThemeKey.all()) {
            if (theme.find(key).orElse(null) instanceof Rgba color) {
                String name =
                        key.path().replace("defaults.", "").replace('.', '-').replace('_', '-');
                css.append("    -livery-")
                        .append(name)
                        .append(": ")
                        .append(color)
                        .append(";\n");
            }
        }
        return css.append("}\n").toString();
    }

    private static StyleTemplate template(String... names) {
        return StyleTemplate.parse(text(names));
    }

    static String text(String... names) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            try (InputStream file = Stylesheets.class.getResourceAsStream(name + ".css")) {
                text.append(new String(Objects.requireNonNull(file, name).readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return text.toString();
    }
}
