package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ThemeKey;
import dev.livery.theme.spi.ToolkitConnector;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KeyCoverageTest {
    @Test
    void theContractKnowsEveryConnector() {
        assertThat(Toolkit.installedConnectors())
                .extracting(ToolkitConnector::toolkit)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Toolkit.values()).map(Toolkit::id).toList());
    }

    @ParameterizedTest
    @EnumSource(Toolkit.class)
    void aKeyIsEitherUsedOrListedWithAReason(Toolkit toolkit) throws IOException {
        List<String> unused = KeyUse.unused(toolkit.connector()::export);
        List<Excuse> excuses = Excuse.in(Files.readString(toolkit.page()));
        List<String> listed = allKeys()
                .filter(key -> excuses.stream().anyMatch(excuse -> excuse.covers(key)))
                .toList();

        assertThat(listed)
                .as("the keys that %s lists as unused", toolkit.page())
                .containsExactlyElementsOf(unused);
        assertThat(excuses).allMatch(excuse -> unused.stream().anyMatch(excuse::covers), "names a key");
    }

    @Test
    void aKeyCountsWhenItOrAKeyThatInheritsFromItReachesARule() {
        List<String> unused = KeyUse.unused(theme -> """
                @define-color livery_fill %s;
                @define-color livery_spare %s;
                a { color: @livery_fill; min-height: %s; }
                """.formatted(
                        theme.spinner().fillColor(),
                        theme.link().visitedTextColor(),
                        theme.button().minHeightPx()));

        assertThat(allKeys().filter(key -> !unused.contains(key)))
                .containsExactlyInAnyOrder("spinner.fill_color", "defaults.accent_color", "button.min_height_px");
    }

    @Test
    void aRowWithoutAReasonExcusesNothing() {
        List<Excuse> excuses = Excuse.in("""
                | keys | reason |
                |---|---|
                | `{tab,card}.border.color`, `spinner` | unlike `button` |
                | `link` | |
                """);

        assertThat(allKeys().filter(key -> excuses.stream().anyMatch(excuse -> excuse.covers(key))))
                .contains("tab.border.color", "card.border.color", "spinner.fill_color")
                .allMatch(key -> key.endsWith(".border.color") || key.startsWith("spinner."));
    }

    private static Stream<String> allKeys() {
        return ThemeKey.all().stream().map(ThemeKey::path);
    }
}
