package dev.livery.shell.internal.dock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Tab;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripFitTest {
    private static final double OVERFLOW = 30;

    @ParameterizedTest
    @CsvSource({
        "true, 2, 240, 120 120",
        "true, 2, 239, 120 icon",
        "true, 2, 130, 90 icon",
        "true, 2, 100, icon icon",
        "true, 2, 75, icon more",
        "true, 6, 200, icon icon icon icon more",
        "false, 2, 239, 120 more",
        "false, 2, 120, 90 more",
        "false, 2, 100, icon more"
    })
    void titlesGiveWayToIconsAndThenToTheList(boolean inPanel, int count, double room, String expected) {
        StripFit fit =
                StripFit.of(group(count, 0), inPanel, 0, room, OVERFLOW, index -> new StripFit.Widths(120, 80, 40));

        String tabs = fit.slots().stream()
                .map(slot -> slot.iconOnly() ? "icon" : Long.toString(Math.round(slot.width())))
                .collect(Collectors.joining(" "));
        assertThat(tabs + (fit.overflows() ? " more" : "")).isEqualTo(expected);
    }

    @Test
    void theActiveTabShowsAndNoTabReachesTheOverflowButton() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            int count = random.nextInt(1, 12);
            int active = random.nextInt(count);
            int room = random.nextInt(30, 900);
            int[] natural = random.ints(count, 50, 240).toArray();

            StripFit fit = StripFit.of(
                    group(count, active),
                    random.nextBoolean(),
                    random.nextInt(count),
                    room,
                    OVERFLOW,
                    index -> new StripFit.Widths(natural[index], 80, natural[index] % 3 == 0 ? 0 : 40));

            assertThat(active).isBetween(fit.from(), fit.from() + fit.slots().size() - 1);
            assertThat(fit.overflows()).isEqualTo(fit.slots().size() < count);
            assertThat(fit.slots().stream().mapToDouble(StripFit.Slot::width).sum())
                    .isLessThanOrEqualTo(room - (fit.overflows() ? OVERFLOW : 0));
        }
    }

    private static LayoutNode.Group group(int count, int active) {
        return LayoutNode.Group.of(
                        "g",
                        IntStream.range(0, count)
                                .mapToObj(i -> Tab.of("t" + i, "view", "Tab"))
                                .toArray(Tab[]::new))
                .withActive("t" + active);
    }
}
