package dev.livery.shell.layout;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Edits of every kind, mostly about things that exist, with some stale names and impossible numbers. */
public final class RandomEdits {
    private static final List<String> TEXTS = List.of(
            "",
            "plain",
            "\"\\/\n\r\t\0",
            "na\u00efve \u65e5\u672c \ud83d\ude00",
            "half \ud83d pair",
            "// {[",
            "\ufeff ");
    private static final List<Double> ODD = List.of(0.0, -5.0, Double.NaN, Double.POSITIVE_INFINITY, 1e308, 1e-320);

    private final Random random;

    public RandomEdits(long seed) {
        random = new Random(seed);
    }

    public Edit next(Layout layout) {
        String tab = pickId(layout.tabs().stream().map(Tab::id).toList());
        String group = pickId(layout.groups().stream().map(LayoutNode::id).toList());
        String window = pickId(layout.windows().stream().map(Window::id).toList());
        Region region = pick(List.of(Region.values()));
        return switch (random.nextInt(24)) {
            case 0, 1, 2 ->
                new Edit.Open(Layouts.tab("t" + random.nextInt(25)).withPinned(random.nextInt(6) == 0), region);
            case 3, 4 -> new Edit.Close(tab);
            case 5 -> new Edit.Reopen();
            case 6 -> new Edit.Activate(tab);
            case 7 -> new Edit.Focus(group);
            case 8 ->
                new Edit.Update(layout.tab(tab)
                        .orElse(Layouts.tab(tab))
                        .withTitle(pick(TEXTS))
                        .withState(pick(TEXTS))
                        .withKey(pick(TEXTS)));
            case 9 -> new Edit.Pin(tab, random.nextBoolean());
            case 10, 11 -> new Edit.Move(tab, group, random.nextInt(-1, 8));
            case 12 -> new Edit.MoveToRegion(tab, region);
            case 13, 14 -> new Edit.SplitOff(tab, group, pick(List.of(Side.values())));
            case 15 -> new Edit.TearOff(tab, bounds());
            case 16 -> new Edit.DockBack(window);
            case 17 ->
                new Edit.Resize(
                        pickId(layout.content.nodes().stream()
                                .map(LayoutNode::id)
                                .toList()),
                        Stream.generate(this::number)
                                .limit(random.nextInt(1, 4))
                                .toList());
            case 18 -> new Edit.ResizePanel(region, number(), number());
            case 19 -> new Edit.Collapse(region, random.nextBoolean());
            case 20 -> new Edit.Maximize(group);
            case 21 -> new Edit.Restore();
            case 22 -> new Edit.ShowStrip(group, random.nextBoolean());
            default -> new Edit.PlaceWindow(window, bounds());
        };
    }

    private Bounds bounds() {
        return new Bounds(number(), number(), number(), number(), random.nextBoolean());
    }

    private double number() {
        return random.nextInt(12) == 0 ? pick(ODD) : random.nextDouble(2000);
    }

    private String pickId(List<String> ids) {
        return ids.isEmpty() || random.nextInt(20) == 0 ? "stale" : pick(ids);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
