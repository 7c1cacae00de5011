package dev.livery.shell.internal.dock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rectangles of all of a window's groups and dividers, which together cover its dock.
 *
 * @param groups by id, in reading order
 */
public record DockGeometry(Map<String, Rect> groups, List<Divider> dividers) {
    /** Lays a tree out in a dock of this size. Which groups and dividers there are depends on the tree alone. */
    public static DockGeometry of(DockTree tree, double width, double height, DockMetrics metrics) {
        DockGeometry geometry = new DockGeometry(new LinkedHashMap<>(), new ArrayList<>());
        geometry.add(tree, new Rect(0, 0, width, height), metrics);
        return geometry;
    }

    private void add(DockTree tree, Rect area, DockMetrics metrics) {
        if (tree instanceof DockTree.Branch branch) {
            DockTree.Slots slots = branch.arrange(area, metrics);
            for (int i = 0; i < slots.areas().size(); i++) {
                add(branch.children().get(i), slots.areas().get(i), metrics);
            }
            dividers.addAll(slots.dividers());
        } else {
            groups.put(((DockTree.Leaf) tree).groupId(), area);
        }
    }
}
