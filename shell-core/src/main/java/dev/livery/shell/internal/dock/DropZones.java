package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Side;
import dev.livery.shell.layout.Tab;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What dropping a dragged tab would do. Points and rectangles are in the coordinates of the strip or content. */
final class DropZones {
    private static final double EDGE_PART = 0.25;
    private static final double MAX_EDGE_WIDTH = 160;
    private static final double MARKER_WIDTH = 2;

    /** The edit to make on release, and what to highlight until then. */
    record Drop(Edit edit, Rect preview) {}

    private DropZones() {}

    /**
     * A drop on a strip. The preview is a thin marker between two tabs.
     *
     * @param first the group's index of the first tab that has a handle
     * @param handles the rectangles of that tab and the following ones, from left to right
     */
    static Optional<Drop> overStrip(
            Layout layout, String tabId, String groupId, int first, List<Rect> handles, double x) {
        Tab tab = layout.tab(tabId).orElse(null);
        LayoutNode.Group group = layout.group(groupId).orElse(null);
        if (tab == null || group == null) {
            return Optional.empty();
        }
        int passed = (int) handles.stream()
                .filter(handle -> x > handle.x() + handle.width() / 2)
                .count();
        int pinned = (int) group.tabs().stream().filter(Tab::pinned).count();
        int gap = tab.pinned() ? Math.min(first + passed, pinned) : Math.max(first + passed, pinned);
        int from = group.indexOf(tabId);
        return Optional.of(new Drop(
                new Edit.Move(tabId, groupId, from >= 0 && from < gap ? gap - 1 : gap), marker(handles, gap - first)));
    }

    private static Rect marker(List<Rect> handles, int gap) {
        if (handles.isEmpty()) {
            return new Rect(0, 0, 0, 0);
        }
        Rect beside = handles.get(Math.clamp(gap, 0, handles.size() - 1));
        double edge = gap < handles.size() ? beside.x() : beside.x() + beside.width();
        return new Rect(Math.max(0, edge - MARKER_WIDTH / 2), beside.y(), MARKER_WIDTH, beside.height());
    }

    /** A drop on a group's content: near an edge it splits, elsewhere it joins the group. Empty if it would do neither. */
    static Optional<Drop> overContent(
            Layout layout, String tabId, String groupId, double width, double height, double x, double y) {
        LayoutNode.Group group = layout.group(groupId).orElse(null);
        boolean inside = x >= 0 && y >= 0 && x < width && y < height;
        if (group == null || !inside || layout.tab(tabId).isEmpty()) {
            return Optional.empty();
        }
        Side side = group.tabs().isEmpty() ? null : nearestEdge(width, height, x, y);
        if (side != null) {
            Edit split = new Edit.SplitOff(tabId, groupId, side);
            if (!layout.apply(split).equals(layout)) {
                return Optional.of(new Drop(split, half(side, width, height)));
            }
        }
        return group.indexOf(tabId) >= 0
                ? Optional.empty()
                : Optional.of(
                        new Drop(new Edit.Move(tabId, groupId, group.tabs().size()), new Rect(0, 0, width, height)));
    }

    private static @Nullable Side nearestEdge(double width, double height, double x, double y) {
        double across = Math.min(x, width - x) / Math.min(width * EDGE_PART, MAX_EDGE_WIDTH);
        double down = Math.min(y, height - y) / Math.min(height * EDGE_PART, MAX_EDGE_WIDTH);
        if (Math.min(across, down) > 1) {
            return null;
        }
        if (across <= down) {
            return x < width / 2 ? Side.LEFT : Side.RIGHT;
        }
        return y < height / 2 ? Side.TOP : Side.BOTTOM;
    }

    private static Rect half(Side side, double width, double height) {
        return switch (side) {
            case LEFT -> new Rect(0, 0, width / 2, height);
            case RIGHT -> new Rect(width / 2, 0, width / 2, height);
            case TOP -> new Rect(0, 0, width, height / 2);
            case BOTTOM -> new Rect(0, height / 2, width, height / 2);
        };
    }
}
