package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Tab;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The run of a strip's tabs that get handles, from {@code from} up to but not including {@code to}. */
public record StripWindow(int from, int to) {
    /**
     * The tabs that fit, with the active one among them. The run moves as little as it can, and only tabs in or next
     * to it are measured, so a long strip costs what a short one does.
     *
     * @param previousFrom where the run started before, or 0
     * @param widthOf the width of the tab at an index
     */
    public static StripWindow of(LayoutNode.Group group, int previousFrom, double room, IntToDoubleFunction widthOf) {
        int count = group.tabs().size();
        if (count == 0) {
            return new StripWindow(0, 0);
        }
        int active = group.indexOf(group.active().orElseThrow().id());
        int from = active;
        int to = active + 1;
        double left = room - widthOf.applyAsDouble(active);
        while (from > Math.max(0, previousFrom) && widthOf.applyAsDouble(from - 1) <= left) {
            left -= widthOf.applyAsDouble(--from);
        }
        while (to < count && widthOf.applyAsDouble(to) <= left) {
            left -= widthOf.applyAsDouble(to++);
        }
        while (to == count && from > 0 && widthOf.applyAsDouble(from - 1) <= left) {
            left -= widthOf.applyAsDouble(--from);
        }
        return new StripWindow(from, to);
    }

    /** The tabs of the run. */
    public List<Tab> tabs(LayoutNode.Group group) {
        return group.tabs().subList(from, to);
    }

    /** Whether some tabs are only in the overflow list. */
    public boolean overflows(LayoutNode.Group group) {
        return to - from < group.tabs().size();
    }
}
