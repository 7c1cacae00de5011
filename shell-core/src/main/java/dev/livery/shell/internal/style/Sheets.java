package dev.livery.shell.internal.style;

import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import dev.livery.shell.internal.api.AppearanceData;
import dev.livery.shell.internal.api.TokenNames;
import dev.livery.shell.internal.api.Toolkit;
import dev.livery.theme.internal.connector.Dialect;
import dev.livery.theme.internal.connector.FxDialect;
import dev.livery.theme.internal.connector.GtkDialect;
import dev.livery.theme.internal.connector.StyleTemplate;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The workbench's own CSS, followed by the product's templates as they were when this was made. */
public final class Sheets {
    private static final int MAX_MEGABYTES = 1;

    private record Loaded(AppearanceData.Sheet sheet, String text) {}

    private final AppearanceData appearance;
    private final Consumer<String> problems;
    private final List<Loaded> loaded = new ArrayList<>();

    public Sheets(AppearanceData appearance, Consumer<String> problems) {
        this.appearance = appearance;
        this.problems = problems;
        for (AppearanceData.Sheet sheet : appearance.sheets()) {
            try {
                loaded.add(new Loaded(sheet, TextFile.read(sheet.file(), MAX_MEGABYTES)));
            } catch (TextFileException e) {
                leaveOut(e.getMessage());
            }
        }
        for (String token : appearance.tokens().keySet()) {
            if (!TokenNames.isBuiltIn(token)
                    && loaded.stream().noneMatch(sheet -> sheet.text().contains(token))) {
                problems.accept("The token " + token + " is not built in, and no style sheet uses it.");
            }
        }
    }

    public String css(Toolkit toolkit, Tokens tokens) {
        return css(toolkit, tokens, toolkit == Toolkit.FX ? new FxDialect() : new GtkDialect());
    }

    public String css(Toolkit toolkit, Tokens tokens, Dialect dialect) {
        Map<String, Object> values = new HashMap<>(tokens.all());
        values.replaceAll((name, value) -> value instanceof String
                ? dialect.adapt(name.startsWith("mono") ? "mono_font.family" : "font.family", value)
                : value);
        String own = template(toolkit, "recipes")
                + Rules.of(appearance, tokens)
                + template(toolkit, "shell")
                + template(toolkit, "table");
        StringBuilder css = new StringBuilder(StyleTemplate.parse(own, values).fill(tokens.theme(), dialect));
        for (Loaded template : loaded) {
            if (template.sheet().toolkit() == toolkit) {
                try {
                    css.append(StyleTemplate.parse(template.text(), values).fill(tokens.theme(), dialect));
                } catch (IllegalArgumentException e) {
                    leaveOut(template.sheet().file() + ", " + e.getMessage());
                }
            }
        }
        return css.toString();
    }

    /** Returns one of the workbench's own templates. */
    private static String template(Toolkit toolkit, String part) {
        String name = toolkit.name().toLowerCase(Locale.ROOT) + "-" + part + ".css";
        try (InputStream file = Sheets.class.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(file, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void leaveOut(String cause) {
        problems.accept("A style sheet was left out. " + cause);
    }
}
