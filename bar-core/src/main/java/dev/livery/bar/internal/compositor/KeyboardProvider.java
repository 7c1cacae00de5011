package dev.livery.bar.internal.compositor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The keyboard layout that the compositor reports, by its name and by XKB's short code. */
public final class KeyboardProvider implements Provider {
    private static final Path RULES = Path.of("/usr/share/X11/xkb/rules/evdev.lst");

    @Override
    public String name() {
        return "keyboard";
    }

    @Override
    public Set<String> signals() {
        return Set.of("layout", "code", "state");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of());
    }

    @Override
    public Map<String, String> unavailable() {
        return Map.of("state", "unavailable", "layout", "", "code", "");
    }

    @Override
    public void start(ProviderContext context) {
        Map<String, String> codes = new HashMap<>();
        context.onCompositorChange(state -> {
            String layout = state.keyboardLayout();
            context.publish(
                    layout.isEmpty()
                            ? unavailable()
                            : Map.of(
                                    "state",
                                    "normal",
                                    "layout",
                                    layout,
                                    "code",
                                    codes.computeIfAbsent(layout, KeyboardProvider::codeOf)));
        });
    }

    /** The list has lines such as {@code de  German} for layouts, and {@code neo  de: German (Neo 2)} for their variants. */
    private static String codeOf(String layout) {
        try (Stream<String> lines = Files.lines(RULES, UTF_8)) {
            Pattern entry = Pattern.compile("\\s*(\\S+)\\s+(?:(\\w+): )?" + Pattern.quote(layout));
            return lines.filter(line -> line.endsWith(layout))
                    .map(entry::matcher)
                    .filter(Matcher::matches)
                    .map(match -> Objects.requireNonNullElse(match.group(2), match.group(1)))
                    .findFirst()
                    .orElse(layout);
        } catch (IOException | UncheckedIOException _) {
            return layout;
        }
    }
}
