package dev.livery.shell.internal.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReconcilerTest {
    private final List<Widget> made = new ArrayList<>();
    private final List<Widget> focused = new ArrayList<>();
    private Widget root;
    private final Reconciler<Widget> tree =
            new Reconciler<>("fx", element -> new Widget(), widget -> root = widget, work -> {}, force -> {});

    private final class Widget implements Part<Widget> {
        Element element;
        List<Widget> children = List.of();
        boolean grows;
        int disposals;

        Widget() {
            made.add(this);
        }

        @Override
        public Widget widget() {
            return this;
        }

        @Override
        public void update(Element before, Element now) {
            assertThat(before).isSameAs(element);
            element = now;
        }

        @Override
        public void place(boolean inRow, boolean isGrowing) {
            grows = isGrowing;
        }

        @Override
        public void setChildren(List<Widget> widgets) {
            children = widgets;
        }

        @Override
        public boolean focus() {
            return element instanceof Element.Field && focused.add(this);
        }

        @Override
        public void dispose() {
            disposals++;
        }

        Element rebuilt() {
            Element plain = element instanceof Element.Box box
                    ? new Element.Box(
                            box.horizontal(),
                            children.stream().map(Widget::rebuilt).toList(),
                            box.gap(),
                            0,
                            "")
                    : element;
            return grows ? plain.grow() : plain;
        }

        Stream<Widget> all() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Widget::all));
        }
    }

    @Test
    void aKeyedWidgetMovesWithItsKeyAndLeavesTheOthersAlone() {
        tree.show(Ui.column(Ui.keyed("a", field()), Ui.keyed("b", field()), field()));
        List<Widget> before = root.children;
        tree.show(Ui.column(Ui.keyed("b", field()), field()));
        assertThat(root.children).containsExactly(before.get(1), before.get(2));
        assertThat(before.getFirst().disposals).isOne();
    }

    @Test
    void focusIsGivenWhenItAppearsAndWhenItsRequestChanges() {
        List<Integer> counts = new ArrayList<>();
        for (int request : new int[] {-1, 0, 0, 1, -1}) {
            tree.show(Ui.column(field(), new Element.Focus(request, Ui.row(Ui.label("x"), field()))));
            counts.add(focused.size());
        }
        assertThat(counts).containsExactly(0, 1, 1, 2, 2);
        assertThat(focused).containsOnly(root.children.get(1).children.get(1));
    }

    @Test
    void endlessNestingEndsInANotice() {
        Element element = field();
        for (int i = 0; i < 100_000; i++) {
            element = Ui.column(element);
        }
        tree.show(element);
        assertThat(((Element.Label) made.getLast().element).text()).contains("200 deep");
    }

    @Test
    void anySequenceOfTreesShowsTheLastAndDisposesOfTheRestOnce() {
        Random random = new Random(6);
        for (int round = 0; round < 300; round++) {
            Element element = randomTree(random, 3);
            tree.show(element);
            assertThat(root.rebuilt()).isEqualTo(withoutKeys(element));
        }
        Set<Widget> live = root.all().collect(Collectors.toSet());
        assertThat(made).allMatch(widget -> widget.disposals == (live.contains(widget) ? 0 : 1));
    }

    private static Element randomTree(Random random, int depth) {
        Element element = random.nextBoolean() ? Ui.label("l" + random.nextInt(3)) : Ui.separator();
        if (depth > 0 && random.nextInt(4) > 0) {
            List<Element> children = Stream.generate(() -> randomTree(random, depth - 1))
                    .limit(random.nextInt(5))
                    .toList();
            element = random.nextInt(4) == 0 ? Ui.row(children) : Ui.column(children);
        }
        element = random.nextBoolean() ? element.grow() : element;
        return random.nextInt(3) == 0 ? Ui.keyed("k" + random.nextInt(2), element) : element;
    }

    private static Element withoutKeys(Element element) {
        return switch (element) {
            case Element.Keyed keyed -> withoutKeys(keyed.content());
            case Element.Grow grow -> withoutKeys(grow.content()).grow();
            case Element.Box box ->
                new Element.Box(
                        box.horizontal(),
                        box.children().stream().map(ReconcilerTest::withoutKeys).toList(),
                        box.gap(),
                        0,
                        "");
            default -> element;
        };
    }

    private static Element field() {
        return Ui.field("name", "", text -> {});
    }
}
