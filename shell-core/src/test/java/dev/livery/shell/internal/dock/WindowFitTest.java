package dev.livery.shell.internal.dock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.layout.Bounds;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowFitTest {
    /** A laptop with a panel at its top, and a monitor to its right. */
    private static final List<Rect> SCREENS = List.of(new Rect(0, 30, 1280, 770), new Rect(1280, 0, 1920, 1080));

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "not placed yet, NaN, NaN, 1280, 800, NaN, NaN, 1278, 745",
        "on a screen, 100, 100, 600, 400, 100, 100, 600, 400",
        "across both screens, 1000, 100, 600, 400, 1000, 100, 600, 400",
        "under the panel, 100, 10, 600, 400, 100, 30, 600, 400",
        "from a larger monitor, 1300, 20, 2500, 1400, 1280, 0, 1918, 1055",
        "on a missing monitor, 5000, 200, 878, 545, 200, 130, 878, 545"
    })
    void aWindowLiesOnAScreenWithItsFrame(
            String name, double x, double y, double width, double height, double toX, double toY, int wide, int high) {
        assertThat(WindowFit.of(new Bounds(x, y, width, height, false), SCREENS, 2, 25))
                .isEqualTo(new Bounds(toX, toY, wide, high, false));
    }

    @Test
    void aFittedWindowShowsItsTitleBarAndIsLeftAloneFromThenOn() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Rect screen = new Rect(
                    random.nextInt(-2000, 2000),
                    random.nextInt(80),
                    random.nextInt(300, 4000),
                    random.nextInt(300, 2200));
            Bounds stored = new Bounds(
                    random.nextInt(-3000, 5000),
                    random.nextInt(-500, 2000),
                    random.nextInt(100, 5000),
                    random.nextInt(100, 3000),
                    false);

            Bounds fitted = WindowFit.of(stored, List.of(screen, screen), 2, 25);

            assertThat(screen.contains(fitted.x() + fitted.width() / 2, fitted.y()))
                    .isTrue();
            assertThat(fitted.y() + fitted.height()).isLessThan(screen.y() + screen.height());
            assertThat(WindowFit.of(fitted, List.of(screen), 2, 25)).isEqualTo(fitted);
        }
    }
}
