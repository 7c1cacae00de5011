package dev.livery.agent.isolated;

import dev.livery.agent.Agent;
import dev.livery.agent.AgentOptions;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeChoice;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Turns the agent's options into a theme. */
final class ChosenTheme {
    private ChosenTheme() {}

    static ThemeChoice fromOptions() {
        AgentOptions options = Agent.options();
        ThemeChoice choice = start(options);
        for (String overlay : options.overlays()) {
            choice = choice.withOverlay(Path.of(overlay));
        }
        choice = choice.withAccent(options.get("accent").map(Rgba::parse).orElse(null))
                .withMode(options.get("mode").map(ChosenTheme::mode).orElse(null));
        Optional<String> dpi = options.get("dpi");
        return dpi.isPresent() ? choice.withDpi(dpi(dpi.get())) : choice;
    }

    private static ThemeChoice start(AgentOptions options) {
        Optional<String> file = options.get("file");
        Optional<String> base = options.get("base");
        if (file.isEmpty()) {
            if (base.isPresent()) {
                throw new IllegalArgumentException("the option base needs file");
            }
            return options.get("preset").map(ThemeChoice::preset).orElseGet(ThemeChoice::desktop);
        }
        if (options.get("preset").isPresent()) {
            throw new IllegalArgumentException("the options preset and file exclude each other");
        }
        ThemeChoice choice = ThemeChoice.file(Path.of(file.get()));
        return base.map(choice::withBase).orElse(choice);
    }

    private static ColorMode mode(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "light" -> ColorMode.LIGHT;
            case "dark" -> ColorMode.DARK;
            default -> throw new IllegalArgumentException("mode: expected light or dark, not '" + text + "'");
        };
    }

    private static double dpi(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("dpi: expected a number, not '" + text + "'", e);
        }
    }
}
