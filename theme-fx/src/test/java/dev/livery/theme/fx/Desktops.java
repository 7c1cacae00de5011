package dev.livery.theme.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.Theme;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Adwaita in both modes, and the colour schemes of Debian's {@code kde-style-breeze} as the Linux reader sees them. */
final class Desktops {
    static final ResolvedTheme LIGHT = Theme.preset("adwaita").resolve(ColorMode.LIGHT);
    static final ResolvedTheme DARK = Theme.preset("adwaita").resolve(ColorMode.DARK);

    private Desktops() {}

    /** The property {@code livery.kdeglobals} names another folder of such files. */
    static Map<String, ResolvedTheme> byName() {
        Map<String, ResolvedTheme> themes = new LinkedHashMap<>();
        themes.put("light", LIGHT);
        themes.put("dark", DARK);
        String folder = System.getProperty("livery.kdeglobals");
        try (Stream<Path> files = folder != null
                ? Files.list(Path.of(folder)).sorted()
                : Stream.of("BreezeLight", "BreezeDark", "BreezeClassic")
                        .map(name -> Path.of("/usr/share/color-schemes", name + ".colors"))) {
            for (Path file : files.toList()) {
                themes.put(file.getFileName().toString().replaceFirst("\\..*", ""), ofKdeGlobals(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return themes;
    }

    private static ResolvedTheme ofKdeGlobals(Path file) throws IOException {
        try (TestDesktop desktop = TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "KDE")) {
            desktop.write(".config/kdeglobals", Files.readString(file));
            SystemTheme read = SystemTheme.read(desktop.environment());
            assertThat(read.source()).containsIgnoringCase("kde");
            return read.active();
        }
    }
}
