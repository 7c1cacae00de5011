package dev.livery.theme.swing.internal;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.internal.connector.StyleTemplate;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;

/** A theme in FlatLaf's properties. */
public final class FlatProperties {
    private static final List<String> PARTS =
            List.of("base", "text", "buttons", "inputs", "ranges", "collections", "menus", "containers");
    private static final StyleTemplate TEMPLATE = read(PARTS);
    private static final StyleTemplate LIBRARIES = read(List.of("swingx"));

    private FlatProperties() {}

    /** Returns the content of a file, in ASCII. The theme must be one for display. */
    public static String text(ResolvedTheme theme) {
        // A template spreads a value over lines so that each part can be left out.
        String body = TEMPLATE.fill(theme, new FlatDialect(theme)).replace("\\\n    ", "");
        return "@baseTheme = " + (theme.mode() == ColorMode.DARK ? "dark" : "light") + "\n" + body;
    }

    /** Returns the exported properties, and those for other libraries. */
    public static Properties of(ResolvedTheme theme) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text(theme)));
            properties.load(new StringReader(LIBRARIES.fill(theme, new FlatDialect(theme))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }

    private static StyleTemplate read(List<String> parts) {
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            try (InputStream in = FlatProperties.class.getResourceAsStream(part + ".properties")) {
                text.append(new String(Objects.requireNonNull(in, part).readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return StyleTemplate.parse(text.toString());
    }
}
