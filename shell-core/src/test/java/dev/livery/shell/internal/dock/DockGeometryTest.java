package dev.livery.shell.internal.dock;

import static dev.livery.shell.layout.Layouts.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.shell.layout.Axis;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Layouts;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DockGeometryTest {
    private static final double EPSILON = 1e-6;
    private static final DockMetrics METRICS = new DockMetrics(100, 1);

    /** A window of a random layout, at a random size. */
    private record Sample(
            Layout layout, Window window, double width, double height, DockMetrics metrics, Random random) {
        DockGeometry geometry() {
            return DockGeometry.of(DockTree.of(layout, window), width, height, metrics);
        }

        List<Rect> rectangles() {
            List<Rect> all = new ArrayList<>(geometry().groups().values());
            geometry().dividers().forEach(divider -> all.add(divider.line()));
            return all;
        }
    }

    @Test
    void groupsAndLinesCoverTheDockAndDoNotOverlap() {
        forSamples(sample -> {
            List<Rect> all = sample.rectangles();
            // Lines keep their width in a split that has been squeezed to less than that.
            if (all.stream().anyMatch(area -> area.width() * area.height() < EPSILON)) {
                return;
            }
            Rect dock = new Rect(0, 0, sample.width(), sample.height());
            assertThat(all.stream().mapToDouble(area -> overlap(area, dock)).sum())
                    .isCloseTo(dock.width() * dock.height(), within(EPSILON));
            for (int i = 0; i < all.size(); i++) {
                for (Rect other : all.subList(0, i)) {
                    assertThat(overlap(all.get(i), other)).isLessThan(EPSILON);
                }
            }
        });
    }

    @Test
    void everyEdgeFallsOnAPixel() {
        forSamples(sample -> sample.rectangles().forEach(area -> {
            for (double length : List.of(area.x(), area.y(), area.width(), area.height())) {
                assertThat(length).isCloseTo(sample.metrics().snap(length), within(EPSILON));
            }
        }));
    }

    @Test
    void aWindowShowsItsMaximisedGroupOrElseAllThatAreNotCollapsed() {
        forSamples(sample -> {
            Layout layout = sample.layout();
            List<String> own = layout.groups().stream()
                    .map(LayoutNode::id)
                    .filter(id -> layout.windowOf(id).equals(sample.window()))
                    .filter(id -> layout.regionOf(id) == Region.CENTER
                            || layout.panel(layout.regionOf(id)).isShown())
                    .toList();
            List<String> shown =
                    layout.maximized().filter(own::contains).map(List::of).orElse(own);

            assertThat(sample.geometry().groups()).containsOnlyKeys(shown);
            assertThat(sample.geometry().dividers())
                    .extracting(Divider::id)
                    .hasSize(shown.size() - 1)
                    .doesNotHaveDuplicates();
        });
    }

    @Test
    void aDockWithNoRoomHasTheSameGroupsAndNoNegativeSize() {
        forSamples(sample -> {
            DockTree tree = DockTree.of(sample.layout(), sample.window());
            DockGeometry tiny = DockGeometry.of(
                    tree, sample.random().nextInt(4), sample.random().nextInt(4), sample.metrics());

            assertThat(tiny.groups().keySet()).containsExactlyElementsOf(tree.groupIds());
            assertThat(tiny.groups().values()).allMatch(area -> area.width() >= 0 && area.height() >= 0);
            for (Divider divider : tiny.dividers()) {
                assertThat(sample.layout().apply(divider.resize().apply(10)).tabs())
                        .isEqualTo(sample.layout().tabs());
            }
        });
    }

    @Test
    void aSplitsDividerFollowsThePointerAsFarAsTheSmallestSizeAndMovesNoOther() {
        forSamples(sample -> {
            if (!(sample.window().root() instanceof LayoutNode.Split split)) {
                return;
            }
            Rect area = new Rect(0, 0, sample.width(), sample.height());
            DockTree.Slots before = branch(sample.layout(), split).arrange(area, sample.metrics());
            int index = sample.random().nextInt(before.dividers().size());
            double offset = sample.metrics().snap(sample.random().nextInt(-600, 600));
            double size = length(before.areas().get(index), split.axis());
            double both = size + length(before.areas().get(index + 1), split.axis());
            double least = Math.min(sample.metrics().minSize(), both / 2);

            Layout moved =
                    sample.layout().apply(before.dividers().get(index).resize().apply(offset));

            List<Rect> after =
                    branch(moved, split).arrange(area, sample.metrics()).areas();
            assertThat(length(after.get(index), split.axis()))
                    .isCloseTo(
                            Math.clamp(size + offset, least, both - least),
                            within(0.5 / sample.metrics().scale() + EPSILON));
            for (int i = 0; i < after.size(); i++) {
                if (i != index && i != index + 1) {
                    // An edge that lies half way between two pixels may round either way.
                    assertThat(length(after.get(i), split.axis()))
                            .isCloseTo(length(before.areas().get(i), split.axis()), within(1 + EPSILON));
                }
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"left, 40, 40", "left, -5000, -140", "left, 5000, 939", "bottom, -30, -30", "bottom, 5000, 100"})
    void aPanelsDividerStopsWhereEitherSideHasTheSmallestSize(String id, double offset, double moved) {
        Layout layout = Layouts.after(
                new Edit.ResizePanel(Region.LEFT, 240, 1280), new Edit.ResizePanel(Region.BOTTOM, 200, 800));
        Divider before = divider(layout, id);

        Rect after = divider(layout.apply(before.resize().apply(offset)), id).line();

        assertThat(
                        id.equals("left")
                                ? after.x() - before.line().x()
                                : after.y() - before.line().y())
                .isEqualTo(moved);
    }

    @Test
    void panelsAndTheCentreShrinkTogetherInANarrowWindow() {
        DockGeometry narrow = DockGeometry.of(DockTree.of(PRODUCT, PRODUCT.main()), 101, 800, METRICS);

        assertThat(narrow.groups()).containsEntry("left", new Rect(0, 0, 50, 800));
    }

    @ParameterizedTest
    @CsvSource({"1280, 240", "1024, 192", "640, 175", "450, 150", "270, 100"})
    void aSmallWindowLeavesAPanelAUsefulWidth(double window, double panel) {
        Layout layout = Layouts.after(new Edit.ResizePanel(Region.LEFT, 240, 1280));

        assertThat(DockGeometry.of(DockTree.of(layout, layout.main()), window, 800, METRICS)
                        .groups())
                .containsEntry("left", new Rect(0, 0, panel, 800));
    }

    @Test
    void eachChildOfASplitHasTheSmallestSizeOrAnEqualPart() {
        forSamples(sample -> {
            if (sample.window().root() instanceof LayoutNode.Split split) {
                List<Double> sizes = branch(sample.layout(), split)
                        .arrange(new Rect(0, 0, sample.width(), sample.height()), sample.metrics())
                        .areas()
                        .stream()
                        .map(area -> length(area, split.axis()))
                        .toList();
                double equal =
                        sizes.stream().mapToDouble(size -> size).average().orElseThrow();

                assertThat(sizes)
                        .allMatch(size -> size >= Math.min(sample.metrics().minSize(), equal) - 2);
            }
        });
    }

    @Test
    void theGripLiesAroundTheLine() {
        Divider left = divider(PRODUCT, "left");

        assertThat(left.grip()).isEqualTo(new Rect(left.line().x() - 3, 0, 7, 800));
    }

    private static void forSamples(Consumer<Sample> property) {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            Layout layout = RandomLayouts.next(random);
            DockMetrics metrics = new DockMetrics(random.nextInt(200), 1 + random.nextInt(5) / 4.0);
            for (Window window : layout.windows()) {
                double width = metrics.snap(random.nextInt(200, 2600));
                double height = metrics.snap(random.nextInt(200, 1500));
                try {
                    property.accept(new Sample(layout, window, width, height, metrics, random));
                } catch (AssertionError e) {
                    throw new AssertionError("seed " + seed + ", " + window, e);
                }
            }
        }
    }

    private static DockTree.Branch branch(Layout layout, LayoutNode.Split split) {
        List<DockTree> trees = new ArrayList<>();
        layout.windows().forEach(window -> trees.add(DockTree.unmaximized(layout, window)));
        while (true) {
            if (trees.removeFirst() instanceof DockTree.Branch branch) {
                if (branch.key().equals("split " + split.axis() + " " + split.id())) {
                    return branch;
                }
                trees.addAll(branch.children());
            }
        }
    }

    private static Divider divider(Layout layout, String id) {
        return DockGeometry.of(DockTree.of(layout, layout.main()), 1280, 800, METRICS).dividers().stream()
                .filter(divider -> divider.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static double length(Rect area, Axis axis) {
        return axis == Axis.HORIZONTAL ? area.width() : area.height();
    }

    private static double overlap(Rect one, Rect other) {
        double width = Math.min(one.x() + one.width(), other.x() + other.width()) - Math.max(one.x(), other.x());
        double height = Math.min(one.y() + one.height(), other.y() + other.height()) - Math.max(one.y(), other.y());
        return Math.max(0, width) * Math.max(0, height);
    }
}
