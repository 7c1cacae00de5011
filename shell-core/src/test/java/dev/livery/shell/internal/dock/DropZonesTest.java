package dev.livery.shell.internal.dock;

import static dev.livery.shell.layout.Layouts.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.dock.DropZones.Drop;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layouts;
import dev.livery.shell.layout.Side;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropZonesTest {
    private static final List<Rect> HANDLES =
            List.of(new Rect(0, 0, 100, 30), new Rect(100, 0, 100, 30), new Rect(200, 0, 100, 30));

    @ParameterizedTest
    @CsvSource({"a, 140, 0, 99", "a, 160, 1, 199", "a, 900, 2, 299", "c, 10, 0, 0", "d, 160, 2, 199", "d, 900, 3, 299"})
    void aDropOnAStripGoesByMidpoints(String tab, double x, int index, double marker) {
        assertThat(DropZones.overStrip(PRODUCT, tab, "one", 0, HANDLES, x))
                .contains(new Drop(new Edit.Move(tab, "one", index), new Rect(marker, 0, 2, 30)));
    }

    @Test
    void theMarkerShowsWhereTheTabWillReallyGo() {
        assertThat(DropZones.overStrip(Layouts.after(new Edit.Pin("a", true)), "d", "one", 0, HANDLES, 5))
                .contains(new Drop(new Edit.Move("d", "one", 1), new Rect(99, 0, 2, 30)));
        assertThat(DropZones.overStrip(PRODUCT, "d", "one", 2, HANDLES.subList(0, 1), 5)
                        .map(Drop::edit))
                .contains(new Edit.Move("d", "one", 2));
    }

    @ParameterizedTest
    @CsvSource({
        "10, 300, LEFT, 0, 0, 400, 600",
        "790, 100, RIGHT, 400, 0, 400, 600",
        "100, 10, TOP, 0, 0, 800, 300",
        "400, 590, BOTTOM, 0, 300, 800, 300"
    })
    void anEdgeSplits(double x, double y, Side side, double left, double top, double width, double height) {
        assertThat(DropZones.overContent(PRODUCT, "a", "one", 800, 600, x, y))
                .contains(new Drop(new Edit.SplitOff("a", "one", side), new Rect(left, top, width, height)));
    }

    @Test
    void theMiddleAndPanelsTakeTheTabAndItsOwnGroupOffersNothing() {
        assertThat(DropZones.overContent(PRODUCT, "a", "two", 800, 600, 400, 300)
                        .map(Drop::edit))
                .contains(new Edit.Move("a", "two", 1));
        assertThat(DropZones.overContent(PRODUCT, "a", "left", 800, 600, 5, 300).map(Drop::edit))
                .contains(new Edit.Move("a", "left", 1));
        assertThat(DropZones.overContent(PRODUCT, "a", "one", 800, 600, 400, 300))
                .isEmpty();
        assertThat(DropZones.overContent(PRODUCT, "d", "two", 800, 600, 5, 300)).isEmpty();
    }
}
