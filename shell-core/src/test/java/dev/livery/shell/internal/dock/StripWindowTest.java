package dev.livery.shell.internal.dock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Layouts;
import dev.livery.shell.layout.Tab;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripWindowTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 550, 0, 5",
        "250, 0, 550, 246, 251",
        "248, 246, 550, 246, 251",
        "100, 246, 550, 100, 105",
        "499, 498, 550, 495, 500",
        "7, 0, 10, 7, 8"
    })
    void aLongStripMovesLittleAndMeasuresFewTabs(int active, int previous, double room, int from, int to) {
        LayoutNode.Group group = LayoutNode.Group.of(
                        "g",
                        IntStream.range(0, 500)
                                .mapToObj(i -> Layouts.tab("t" + i))
                                .toArray(Tab[]::new))
                .withActive("t" + active);
        Set<Integer> measured = new HashSet<>();
        StripWindow window = StripWindow.of(group, previous, room, index -> {
            measured.add(index);
            return 100;
        });
        assertThat(window).isEqualTo(new StripWindow(from, to));
        assertThat(measured).hasSizeLessThan(8);
    }
}
