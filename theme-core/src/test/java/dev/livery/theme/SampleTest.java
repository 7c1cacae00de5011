package dev.livery.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void aThemeOfTheFirstFormatKeepsEveryValue() throws IOException, URISyntaxException {
        Path file = Path.of(SampleTest.class.getResource("theme-1.toml").toURI());

        Theme theme = Theme.read(file);

        assertThat(theme.warnings()).isEmpty();
        assertThat(values(theme.toToml())).hasSizeGreaterThan(300).containsAll(values(Files.readString(file)));
        assertThat(theme.resolve(ColorMode.DARK).defaults().accentColor()).hasToString("#3584e4");
        ResolvedTheme light = Theme.preset("nord").merge(theme).resolve(ColorMode.LIGHT, 96);
        assertThat(light.defaults().accentColor()).hasToString("#e95420");
        assertThat(light.defaults().font().sizePx()).isEqualTo(14);
    }

    /** Returns each line that states a value, after the name of its table. */
    private static List<String> values(String toml) {
        List<String> values = new ArrayList<>();
        String table = "";
        for (String line : toml.lines().toList()) {
            if (line.startsWith("[")) {
                table = line;
            } else if (line.contains(" = ")) {
                values.add(table + line);
            }
        }
        return values;
    }
}
