package dev.livery.theme.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.icons.CustomRole;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.spi.IconData;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An icon in a process of its own, judged by the screen's pixels. */
@Tag("display")
class IconOnScreenTest {
    private static final String TITLE = "Stripes";

    public static void main(String[] arguments) {
        Platform.startup(() -> {
            FxTheme.apply(ThemeChoice.preset("nord"));
            FxIcon icon = arguments.length == 0
                    ? FxIcon.named("late-comer")
                    : FxIcon.custom(new Stripes(Integer.parseInt(arguments[0])));
            // Centred in an odd room, the icon's place is no whole number until it is snapped.
            Stage stage = new Stage();
            stage.setScene(new Scene(new StackPane(icon), 101, 101));
            stage.setTitle(TITLE);
            stage.show();
        });
    }

    @ParameterizedTest
    @CsvSource({"2, 32", "1.5, 24"})
    void stripesOfOneDevicePixelStayPure(String scale, int side) {
        try (TestDesktop desktop = TestDesktop.create().withX11()) {
            desktop.start(TestDesktop.java(
                    List.of("-Dprism.order=sw", "-Dglass.gtk.uiScale=" + scale), IconOnScreenTest.class, "" + side));
            desktop.screen().awaitWindow(TITLE);
            Screenshot screen = Wait.until("the icon", desktop.screen()::screenshot, shot -> shot.count(0xff0000) > 0);

            assertThat(screen.count(0xff0000)).isEqualTo(side * side / 2);
            assertThat(screen.count(0x0000ff)).isEqualTo(side * side / 2);
        }
    }

    @Test
    void showsAnIconThatIsInstalledOrChangedWhileItRuns() {
        try (TestDesktop desktop = TestDesktop.create().withX11()) {
            desktop.start(TestDesktop.java(List.of("-Dprism.order=sw"), IconOnScreenTest.class));
            desktop.screen().awaitWindow(TITLE);
            for (int rgb : List.of(0xff0000, 0x00ff00)) {
                String svg =
                        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'><path d='M0 0H1V1H0Z' fill='#%06x'/></svg>";
                desktop.write(".local/share/icons/hicolor/scalable/apps/late-comer.svg", svg.formatted(rgb));
                Wait.until("the new file", () -> desktop.screen().screenshot().count(rgb) == 16 * 16);
            }
        }
    }

    private record Stripes(int count) implements CustomRole {
        @Override
        public Optional<String> iconName(String set, String desktop) {
            return Optional.empty();
        }

        @Override
        public Optional<IconData> artwork(String set) {
            String svg = IntStream.range(0, count)
                    .mapToObj(x -> "<rect x='%d' width='1' height='%d' fill='%s'/>"
                            .formatted(x, count, x % 2 == 0 ? "red" : "blue"))
                    .collect(Collectors.joining(
                            "",
                            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %<d'>".formatted(count),
                            "</svg>"));
            return Optional.of(IconData.svg(svg.getBytes(StandardCharsets.UTF_8), false));
        }
    }
}
