package dev.livery.bar.contract;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A bar with no screen in a process of its own, until its input ends. */
public final class LoneBar {
    private LoneBar() {}

    static ProcessBuilder command(Path config, String... options) {
        List<String> words = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--enable-native-access=ALL-UNNAMED"));
        words.addAll(List.of(options));
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), LoneBar.class.getName(), config.toString()));
        return new ProcessBuilder(words);
    }

    public static void main(String[] arguments) throws IOException {
        ThemeSource theme = ThemeSource.of(Theme.preset("nord").resolve(ColorMode.DARK));
        Services services = new Services(System.getenv(), new Messages(System.err::println));
        try (Bar bar = new Bar(services, theme, Path.of(arguments[0]))) {
            bar.start().join();
            System.in.readAllBytes();
        }
    }
}
