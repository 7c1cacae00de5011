package dev.livery.shell.internal.style;

import dev.livery.base.Text;
import dev.livery.theme.internal.connector.Dialect;
import dev.livery.theme.internal.connector.FxDialect;
import dev.livery.theme.internal.connector.GtkDialect;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;

/** The toolkits whose CSS the workbench writes. */
public enum Toolkit {
    FX,
    GTK;

    public static Toolkit named(String name) {
        return switch (name) {
            case "fx" -> FX;
            case "gtk" -> GTK;
            default -> throw new IllegalArgumentException("the toolkit must be fx or gtk, not " + Text.quote(name));
        };
    }

    public Dialect dialect() {
        return this == FX ? new FxDialect() : new GtkDialect();
    }

    /** Returns one of the workbench's own templates. */
    String template(String part) {
        String name = name().toLowerCase(Locale.ROOT) + "-" + part + ".css";
        try (InputStream file = Toolkit.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(file, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
