package dev.livery.shell.internal.dock;

import static dev.livery.shell.layout.Layouts.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Layouts;
import dev.livery.shell.layout.Tab;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TabDragTest {
    private static final double STRIP = 30;
    private static final Rect DOCK = new Rect(0, 0, 1280, 800);

    private final TabDrag drag = new TabDrag();

    @Test
    void aPressThatMovesLittleIsAClick() {
        drag.press("a", 10, 10, 500, 400);

        assertThat(drag.move(14, 14)).isFalse();
        drag.hoverOutside();
        assertThat(drag.release()).isEmpty();
    }

    @Test
    void aMarkerIsInTheWindowsCoordinates() {
        DropTarget two = new DropTarget(
                "two", new Rect(600, 50, 400, 30), 0, List.of(new Rect(600, 50, 100, 30)), new Rect(600, 80, 400, 300));
        begin("a", 500, 400);

        assertThat(drag.hover(PRODUCT, List.of(two), 690, 60))
                .contains(new DropPreview(new Rect(699, 50, 2, 30), true));
        assertThat(drag.release()).contains(new Edit.Move("a", "two", 1));
    }

    @ParameterizedTest
    @CsvSource({"100, 100, 480, 360", "600, 400, 600, 400", "2000, 1200, 720, 520"})
    void aTornOffWindowHasItsGroupsSizeWithinLimits(double wide, double high, double width, double height) {
        begin("a", wide, high);

        drag.hoverOutside();

        assertThat(drag.release()).contains(new Edit.TearOff("a", Bounds.sized(width, height, false)));
    }

    @Test
    void aTornOffWindowLiesWhollyOnThePointersScreen() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            Rect screen = new Rect(
                    random.nextInt(-2000, 2000),
                    random.nextInt(-2000, 2000),
                    random.nextInt(300, 3000),
                    random.nextInt(300, 2000));
            double x = screen.x() + random.nextInt((int) screen.width());
            double y = screen.y() + random.nextInt((int) screen.height());
            begin("a", random.nextInt(2000), random.nextInt(2000));

            drag.hoverOutside(x, y, screen);

            Bounds bounds = ((Edit.TearOff) drag.release().orElseThrow()).bounds();
            assertThat(bounds.x()).isBetween(screen.x(), screen.x() + screen.width() - bounds.width());
            assertThat(bounds.y()).isBetween(screen.y(), screen.y() + screen.height() - bounds.height());
            assertThat(new Rect(bounds.x(), bounds.y(), bounds.width(), bounds.height()).contains(x, y))
                    .isTrue();
        }
    }

    @Test
    void aDragEndsWhenItsTabIsClosed() {
        begin("a", 500, 400);
        drag.hoverOutside();

        assertThat(drag.frameChanged(Layouts.after(new Edit.Close("b")), false)).isFalse();
        assertThat(drag.frameChanged(Layouts.after(new Edit.Close("a")), false)).isTrue();
        assertThat(drag.release()).isEmpty();
    }

    @Test
    void aDropOnAGroupsContentPutsTheTabWhereThePreviewWasAndLosesNone() {
        int drops = 0;
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            Layout layout = RandomLayouts.next(random);
            if (layout.tabs().isEmpty()) {
                continue;
            }
            Tab tab = layout.tabs().get(random.nextInt(layout.tabs().size()));
            List<DropTarget> targets = targets(layout);
            double x = random.nextInt(1280);
            double y = random.nextInt(800);
            begin(tab.id(), 500, 400);

            Optional<DropPreview> preview = drag.hover(layout, targets, x, y).filter(found -> !found.betweenTabs());

            if (preview.isPresent()) {
                drops++;
                DropTarget under = targets.stream()
                        .filter(target -> target.content().contains(x, y))
                        .findFirst()
                        .orElseThrow();
                Layout after = layout.apply(drag.release().orElseThrow());
                String group = after.groupOf(tab.id()).orElseThrow().id();
                assertThat(preview.get().area().contains(x, y))
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(group.equals(under.groupId()))
                        .as("seed %d: the tab joins the group just if the preview fills it", seed)
                        .isEqualTo(preview.get().area().equals(under.content()));
                assertThat(after.tabs().stream().map(Tab::id))
                        .as("seed %d", seed)
                        .containsExactlyInAnyOrderElementsOf(
                                layout.tabs().stream().map(Tab::id).toList());
            }
        }
        assertThat(drops).isGreaterThan(250);
    }

    /** Plays gestures in any order beside a model of three flags. */
    @Test
    void onlyAReleaseAfterAnOfferMakesAnEdit() {
        List<DropTarget> targets = targets(PRODUCT);
        Random random = new Random(2);
        boolean pressed = false;
        boolean dragging = false;
        boolean offered = false;
        int edits = 0;
        for (int step = 0; step < 20_000; step++) {
            boolean ends = false;
            switch (random.nextInt(12)) {
                case 0, 1 -> {
                    drag.press("a", 0, 0, 500, 400);
                    pressed = true;
                    dragging = false;
                    offered = false;
                }
                case 2, 3, 4 -> {
                    int distance = random.nextInt(15);
                    boolean begins = pressed && !dragging && distance >= 6;
                    assertThat(drag.move(distance, 0)).isEqualTo(begins);
                    dragging |= begins;
                }
                case 5, 6 -> {
                    offered = drag.hover(PRODUCT, targets, random.nextInt(1400), random.nextInt(900))
                            .isPresent();
                    assertThat(offered && !dragging).isFalse();
                }
                case 7 -> {
                    drag.hoverOutside();
                    offered = dragging;
                }
                case 8 -> {
                    drag.cancel();
                    ends = true;
                }
                case 9 -> {
                    ends = random.nextBoolean();
                    assertThat(drag.frameChanged(PRODUCT, ends)).isEqualTo(ends && pressed);
                }
                default -> {
                    assertThat(drag.release().isPresent()).as("step %d", step).isEqualTo(offered);
                    edits += offered ? 1 : 0;
                    ends = true;
                }
            }
            pressed &= !ends;
            dragging &= !ends;
            offered &= !ends;
            assertThat(drag.isDragging()).as("step %d", step).isEqualTo(dragging);
        }
        assertThat(edits).isGreaterThan(50);
    }

    private void begin(String tabId, double groupWidth, double groupHeight) {
        drag.press(tabId, 0, 0, groupWidth, groupHeight);
        drag.move(20, 0);
    }

    /** Draws the main window as a front-end would, with one handle in each strip. */
    private static List<DropTarget> targets(Layout layout) {
        List<DropTarget> targets = new ArrayList<>();
        DockGeometry.of(DockTree.of(layout, layout.main()), DOCK.width(), DOCK.height(), new DockMetrics(100, 1))
                .groups()
                .forEach((id, area) -> {
                    Rect strip = new Rect(area.x(), area.y(), area.width(), Math.min(STRIP, area.height()));
                    Rect content =
                            new Rect(area.x(), area.y() + strip.height(), area.width(), area.height() - strip.height());
                    targets.add(new DropTarget(id, strip, 0, List.of(strip), content));
                });
        return targets;
    }
}
