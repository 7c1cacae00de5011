package dev.livery.theme.fx.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.theme.ColorMode;
import dev.livery.theme.internal.connector.FxDialect;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;

/** A user-agent stylesheet of the application's, for the start of a sheet that adds rules to it. */
final class OwnSheet {
    private static final Pattern ATLANTAFX = Pattern.compile("(.*atlantafx/base/theme/\\w+-)(?:light|dark)(\\.[bc]ss)");
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:");

    /** The folder of one of JavaFX's own sheets, or null. */
    private final @Nullable String stock;

    private final String css;

    private OwnSheet(@Nullable String stock, String css) {
        this.stock = stock;
        this.css = css;
    }

    /** Finds a sheet by any name that {@link Application#setUserAgentStylesheet} takes. */
    static OwnSheet named(@Nullable String name) {
        if (name == null || name.equalsIgnoreCase(Application.STYLESHEET_MODENA)) {
            return new OwnSheet("modena", "");
        }
        if (name.equalsIgnoreCase(Application.STYLESHEET_CASPIAN)) {
            return new OwnSheet("caspian", "");
        }
        return new OwnSheet(null, name.startsWith("data:") ? decoded(name) : importOf(locate(name.strip())));
    }

    /** Returns the name of an AtlantaFX theme's twin for a mode, and any other name as it is. */
    static @Nullable String twin(@Nullable String name, ColorMode mode) {
        Matcher theme = ATLANTAFX.matcher(Objects.requireNonNullElse(name, ""));
        return theme.matches() ? theme.group(1) + (mode == ColorMode.DARK ? "dark" : "light") + theme.group(2) : name;
    }

    boolean isModena() {
        return "modena".equals(stock);
    }

    /** Returns CSS that has the sheet's rules. For the JavaFX thread only. */
    String css() {
        if (stock == null) {
            return css;
        }
        // JavaFX's module hides its sheets from class loaders, but not its classes.
        String sheets = Objects.requireNonNull(Control.class.getResource("Control.class"))
                .toString()
                .replace("javafx/scene/control/Control.class", "com/sun/javafx/scene/control/skin/" + stock + "/");
        String all = importOf(sheets + stock + ".css");
        if (isModena() && Platform.isSupported(ConditionalFeature.INPUT_TOUCH)) {
            all += importOf(sheets + "touch.css");
        }
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
            all += importOf(sheets + stock + "-no-transparency.css");
        }
        return all;
    }

    private static String importOf(String url) {
        return "@import " + new FxDialect().quote(url) + ";\n";
    }

    private static String locate(String name) {
        if (SCHEME.matcher(name).lookingAt()) {
            if (name.startsWith("file:") || name.startsWith("jar:file:")) {
                requireReadable(name);
            }
            return name;
        }
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
        URL found = name.isEmpty() ? null : loader.getResource(name.startsWith("/") ? name.substring(1) : name);
        if (found == null) {
            throw new IllegalArgumentException(
                    "the stylesheet '" + name + "' is not among the application's resources");
        }
        return found.toString();
    }

    private static void requireReadable(String url) {
        try {
            URI.create(url).toURL().openStream().close();
        } catch (IOException | IllegalArgumentException e) {
            throw new IllegalArgumentException("cannot read the stylesheet '" + url + "': " + e.getMessage(), e);
        }
    }

    /** JavaFX imports no data URL. */
    private static String decoded(String url) {
        int comma = url.indexOf(',');
        if (comma < 0 || url.startsWith("data:application/")) {
            throw new IllegalArgumentException("a stylesheet in a data URL must be text");
        }
        String data = url.substring(comma + 1);
        return (url.substring(0, comma).endsWith(";base64")
                        ? new String(Base64.getDecoder().decode(data), UTF_8)
                        : URLDecoder.decode(data.replace("+", "%2B"), UTF_8))
                + "\n";
    }
}
