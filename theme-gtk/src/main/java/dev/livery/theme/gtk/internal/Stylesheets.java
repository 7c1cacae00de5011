package dev.livery.theme.gtk.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.internal.connector.Dialect;
import dev.livery.theme.internal.connector.GtkDialect;
import dev.livery.theme.internal.connector.StyleTemplate;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fills the templates that lie beside this class. It uses nothing of GTK. */
public final class Stylesheets {
    private static final StyleTemplate COLORS = template("colors");
    // Of two rules that are equally specific, the later one wins.
    private static final StyleTemplate WIDGETS = template(
            "mixins",
            "base",
            "buttons",
            "toggles",
            "inputs",
            "ranges",
            "collections",
            "containers",
            "menus",
            "windows");
    private static final Dialect DIALECT = new GtkDialect();

    private static @Nullable ResolvedTheme lastTheme;
    private static String lastSheet = "";

    private Stylesheets() {}

    /** Returns a complete theme. The last one is kept, so that another thread can make it while GTK loads. */
    public static synchronized String whole(ResolvedTheme theme) {
        if (!theme.equals(lastTheme)) {
            lastSheet = colors(theme) + "/* Widgets */\n" + WIDGETS.fill(theme, DIALECT);
            lastTheme = theme;
        }
        return lastSheet;
    }

    /** Returns the named colours and the fonts, which is what libadwaita's own style sheet reads. */
    static String colors(ResolvedTheme theme) {
        StringBuilder css = new StringBuilder();
        for (ThemeKey<?> key : ThemeKey.all()) {
            if (theme.find(key).orElse(null) instanceof Rgba color) {
                String name = key.path().replace("defaults.", "").replace('.', '_');
                css.append("@define-color livery_" + name + " " + color + ";\n");
            }
        }
        return css + COLORS.fill(theme, DIALECT);
    }

    /** Returns the classes that a desktop's GTK theme may lack, to lie under that theme. */
    static String underDesktop(ResolvedTheme theme) {
        return BesideDesktop.UNDER.fill(theme, DIALECT);
    }

    /** Returns Livery's own classes, to lie over a desktop's GTK theme. */
    static String overDesktop(ResolvedTheme theme) {
        return BesideDesktop.OVER.fill(theme, DIALECT);
    }

    /** Parsed only on a desktop that has a GTK theme. */
    private static final class BesideDesktop {
        static final StyleTemplate UNDER = template("mixins", "under-desktop");
        static final StyleTemplate OVER = template("mixins", "over-desktop");
    }

    private static StyleTemplate template(String... names) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            try (InputStream file = Stylesheets.class.getResourceAsStream(name + ".css")) {
                text.append(new String(Objects.requireNonNull(file, name).readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return StyleTemplate.parse(text.toString());
    }
}
