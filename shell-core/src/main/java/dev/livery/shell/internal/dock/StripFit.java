package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.LayoutNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * How a strip shares its width among its tabs. A panel whose titles do not fit shows icons, and what still does not fit
 * goes to the overflow list.
 *
 * @param from the index of the first tab that shows
 */
public record StripFit(int from, List<Slot> slots, boolean overflows) {
    private static final double MIN_WIDTH_TO_COLLAPSE = 150;

    /**
     * The widths of one tab.
     *
     * @param least with its button and the beginning of its title
     * @param icon with its icon alone, or 0 if it has none
     */
    public record Widths(double natural, double least, double icon) {}

    public record Slot(double width, boolean iconOnly) {}

    /** Returns whether a panel's strip has room for the collapse button beside a title. */
    public static boolean showsCollapse(double width, double zoom) {
        return width >= MIN_WIDTH_TO_COLLAPSE * zoom;
    }

    /**
     * Fits a group's tabs into {@code room}, of which the overflow button takes {@code overflowWidth} if it shows.
     *
     * @param inPanel whether an icon tells one tab from another, which it does not among documents
     * @param widths is asked only about tabs that show or nearly do, but more than once
     */
    public static StripFit of(
            LayoutNode.Group group,
            boolean inPanel,
            int previousFrom,
            double room,
            double overflowWidth,
            IntFunction<Widths> widths) {
        int count = group.tabs().size();
        if (count == 0) {
            return new StripFit(0, List.of(), false);
        }
        int active = group.indexOf(group.active().orElseThrow().id());
        StripWindow run = StripWindow.of(
                group, previousFrom, room, index -> widths.apply(index).natural());
        boolean icons = inPanel && run.overflows(group);
        IntFunction<Slot> small = index -> {
            Widths tab = widths.apply(index);
            return icons && tab.icon() > 0
                    ? new Slot(tab.icon(), true)
                    : new Slot(icons && index == active ? Math.min(tab.least(), tab.natural()) : tab.natural(), false);
        };
        run = StripWindow.of(
                group, previousFrom, room, index -> small.apply(index).width());
        boolean overflows = run.overflows(group);
        double left = overflows ? room - overflowWidth : room;
        run = StripWindow.of(
                group, previousFrom, left, index -> small.apply(index).width());
        List<Slot> slots = new ArrayList<>();
        for (int index = run.from(); index < run.to(); index++) {
            slots.add(small.apply(index));
            left -= index == active ? 0 : slots.getLast().width();
        }
        slots.set(active - run.from(), within(widths.apply(active), Math.max(0, left)));
        return new StripFit(run.from(), List.copyOf(slots), overflows);
    }

    private static Slot within(Widths tab, double room) {
        return room < Math.min(tab.least(), tab.natural()) && tab.icon() > 0
                ? new Slot(Math.min(tab.icon(), room), true)
                : new Slot(Math.min(tab.natural(), room), false);
    }
}
