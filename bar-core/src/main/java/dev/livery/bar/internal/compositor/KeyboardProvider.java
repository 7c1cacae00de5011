package dev.livery.bar.internal.compositor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The keyboard layout that the compositor reports, by its name and by XKB's short code. */
public final class KeyboardProvider implements Provider {
    private static final Path RULES = Path.of("/usr/share/X11/xkb/rules/evdev.xml");

    @Override
    public String name() {
        return "keyboard";
    }

    @Override
    public Set<String> signals() {
        return Set.of("layout", "code", "variant", "language", "state");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of());
    }

    @Override
    public Map<String, String> unavailable() {
        return Map.of("state", "unavailable", "layout", "", "code", "", "variant", "", "language", "");
    }

    @Override
    public void start(ProviderContext context) {
        Map<String, Map<String, String>> known = new HashMap<>();
        context.onCompositorChange(state -> {
            String layout = state.keyboardLayout();
            context.publish(
                    layout.isEmpty() ? unavailable() : known.computeIfAbsent(layout, KeyboardProvider::describe));
        });
    }

    /** XKB's list has one element to a line. A layout's variants follow it, and have its language unless they name one. */
    private static Map<String, String> describe(String layout) {
        String description = "<description>" + layout.replace("&", "&amp;") + "</description>";
        try (BufferedReader lines = Files.newBufferedReader(RULES, UTF_8)) {
            String code = "";
            String ownLanguage = "";
            String name = "";
            String language = "";
            boolean isVariant = false;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String element = line.strip();
                if (element.equals("<layout>") || element.equals("<variant>")) {
                    isVariant = element.equals("<variant>");
                    language = isVariant ? ownLanguage : "";
                } else if (element.startsWith("<name>")) {
                    name = content(element);
                    code = isVariant ? code : name;
                } else if (element.startsWith("<shortDescription>")) {
                    language = content(element);
                    ownLanguage = isVariant ? ownLanguage : language;
                } else if (element.equals(description)) {
                    return signals(layout, code, isVariant ? name : "", language);
                }
            }
        } catch (IOException _) {
            // The name stands in for the code.
        }
        return signals(layout, layout, "", "");
    }

    private static String content(String element) {
        return element.substring(
                element.indexOf('>') + 1, Math.max(element.indexOf('>') + 1, element.lastIndexOf('<')));
    }

    private static Map<String, String> signals(String layout, String code, String variant, String language) {
        return Map.of("state", "normal", "layout", layout, "code", code, "variant", variant, "language", language);
    }
}
