package dev.livery.contract.scale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.Wait;
import java.awt.Dimension;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Measures the three toolkits in device pixels, beside a native program. */
@Tag("display")
class ScaleTest {
    /** Some toolkits round each letter's advance to a whole pixel, and GTK 3 to a whole logical one. */
    private static final int WIDTH_PERCENT = 9;

    private final ScaledDesktop desktop = new ScaledDesktop();

    /** The property {@code livery.scale} is {@code all}, or a regular expression that finds names. */
    static Stream<Setups.Setup> setups() {
        String wanted = System.getProperty("livery.scale", "");
        return Setups.all().stream()
                .filter(setup -> wanted.isEmpty()
                        ? setup.everyday()
                        : wanted.equals("all") || setup.name().matches(".*(" + wanted + ").*"));
    }

    @AfterEach
    void close() {
        desktop.close();
    }

    @ParameterizedTest
    @MethodSource("setups")
    void textHasTheSizeOfANativePrograms(Setups.Setup setup) {
        setup.steps().accept(desktop);
        desktop.startNative();
        desktop.startOurs();

        Screenshot screen = desktop.eventually(setup.name(), shown -> textIsNative(shown, Row.OURS));

        System.out.println(setup + ": " + Row.describe(screen));
    }

    @Test
    void controlsGrowWithTheTextAsTheScaleChanges() {
        desktop.x11("i3").xsettings(96, 1, 96).startOurs("kde-breeze");
        Screenshot usual = desktop.eventually("live, 100%", ScaleTest::showsEveryPiece);

        desktop.xsettings(192, 1, 192);
        desktop.eventually("live, 192 dpi", screen -> hasGrown(screen, usual, 2));
        desktop.xsettings(144, 1, 144);
        desktop.eventually("live, 144 dpi", screen -> hasGrown(screen, usual, 1.5));
        desktop.xsettings(192, 2, 96);
        desktop.eventually("live, window scale 2", screen -> hasGrown(screen, usual, 2));
        desktop.xsettings(96, 1, 96);
        desktop.eventually("live, 100% again", screen -> hasGrown(screen, usual, 1));
    }

    @Test
    void oldAndNewWindowsAgreeAfterJavaFxHasSeenTheNewScale() {
        desktop.x11("i3").xsettings(96, 1, 96).startOurs("kde-breeze");
        Screenshot usual = desktop.eventually("work area, 100%", ScaleTest::showsEveryPiece);

        desktop.xsettings(192, 1, 192);
        desktop.eventually("work area, 192 dpi", screen -> hasGrown(screen, usual, 2));
        // JavaFX reads the scale again when the work area changes, as it does when GNOME's top bar grows.
        desktop.session()
                .run("xprop", "-root", "-f", "_NET_WORKAREA", "32c", "-set", "_NET_WORKAREA", "0,0,1280,680")
                .orThrow();
        desktop.xsettings(144, 1, 144);
        desktop.eventually("work area, the old window", screen -> hasGrown(screen, usual, 1.5));

        desktop.session().screen().click(Row.WIDTH - 20, Row.FX.top() + Row.HEIGHT - 20);
        Wait.until("a second window", () -> desktop.hasPrinted("opened at 2.0"));
        desktop.eventually("work area, a new window", screen -> hasGrown(screen, usual, 1.5));
    }

    private static void showsEveryPiece(Screenshot screen) {
        for (Row row : Row.OURS) {
            assertThat(List.of(Piece.values())).allMatch(piece -> row.measure(screen, piece).height > 0);
        }
    }

    static void textIsNative(Screenshot screen, List<Row> rows) {
        Dimension expected = Row.NATIVE.measure(screen, Piece.TEXT);
        assertThat(expected.height).as("the native program's text").isPositive();
        for (Row row : rows) {
            Dimension text = row.measure(screen, Piece.TEXT);
            assertThat(text.width).as(row + "'s width").isCloseTo(expected.width, withinPercentage(WIDTH_PERCENT));
            // Hinting moves the top of a letter by up to a pixel, which sway may then stretch.
            assertThat(text.height)
                    .as(row + "'s height")
                    .isCloseTo(expected.height, within(Math.max(2, expected.height / 8)));
        }
    }

    private static void hasGrown(Screenshot screen, Screenshot usual, double factor) {
        for (Row row : Row.OURS) {
            for (Piece piece : EnumSet.range(Piece.ICON, Piece.BUTTON)) {
                double expected = factor * row.measure(usual, piece).height;
                assertThat((double) row.measure(screen, piece).height)
                        .as(row + "'s " + piece)
                        .isCloseTo(expected, within(Math.max(2, expected / 10)));
            }
            for (Piece piece : List.of(Piece.TEXT, Piece.BUTTON)) {
                assertThat((double) row.measure(screen, piece).width)
                        .as("the width of " + row + "'s " + piece)
                        .isCloseTo(factor * row.measure(usual, piece).width, withinPercentage(WIDTH_PERCENT));
            }
        }
    }
}
