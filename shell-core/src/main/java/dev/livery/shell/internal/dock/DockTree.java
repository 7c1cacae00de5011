package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Axis;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Window;
import java.util.ArrayList;
import java.util.List;

/** What a window shows, with panels and splits alike as rows and columns of groups. It does not depend on any size. */
public sealed interface DockTree {
    /** Returns what the window shows: its maximised group, or else all. */
    static DockTree of(Layout layout, Window window) {
        String maximized = layout.maximized().orElse(null);
        return maximized != null && layout.windowOf(maximized).id().equals(window.id())
                ? new Leaf(maximized)
                : unmaximized(layout, window);
    }

    /** Returns what the window shows while no group is maximised. */
    static DockTree unmaximized(Layout layout, Window window) {
        DockTree center = of(window.root());
        if (!window.id().equals(Layout.MAIN)) {
            return center;
        }
        return layout.bottomFullWidth()
                ? withPanels(layout, Axis.VERTICAL, withPanels(layout, Axis.HORIZONTAL, center))
                : withPanels(layout, Axis.HORIZONTAL, withPanels(layout, Axis.VERTICAL, center));
    }

    /** Returns the groups in reading order, which is the order in which the Tab key visits them. */
    List<String> groupIds();

    private static DockTree of(LayoutNode node) {
        if (!(node instanceof LayoutNode.Split split)) {
            return new Leaf(node.id());
        }
        List<DockTree> children = new ArrayList<>();
        for (LayoutNode child : split.children()) {
            children.add(of(child));
        }
        return new Branch("split " + split.axis() + " " + split.id(), split.axis(), children, new SplitSizing(split));
    }

    private static DockTree withPanels(Layout layout, Axis axis, DockTree center) {
        List<Region> regions = new ArrayList<>();
        List<DockTree> children = new ArrayList<>();
        for (Region region : axis == Axis.HORIZONTAL
                ? List.of(Region.LEFT, Region.CENTER, Region.RIGHT)
                : List.of(Region.CENTER, Region.BOTTOM)) {
            if (region == Region.CENTER || layout.panel(region).isShown()) {
                regions.add(region);
                children.add(
                        region == Region.CENTER
                                ? center
                                : of(layout.panel(region).group()));
            }
        }
        return new Branch("panels " + axis, axis, children, new PanelSizing(layout, regions));
    }

    /** One group. */
    record Leaf(String groupId) implements DockTree {
        @Override
        public List<String> groupIds() {
            return List.of(groupId);
        }
    }

    /** The rectangles of a branch's children, in order, and the dividers between them. */
    record Slots(List<Rect> areas, List<Divider> dividers) {}

    /** One child or more along an axis. */
    final class Branch implements DockTree {
        private final String key;
        private final Axis axis;
        private final List<DockTree> children;
        private final Sizing sizing;

        private Branch(String key, Axis axis, List<DockTree> children, Sizing sizing) {
            this.key = key;
            this.axis = axis;
            this.children = List.copyOf(children);
            this.sizing = sizing;
        }

        /** Returns a name that is unique in the window, and the same in the next layout if the axis is. */
        public String key() {
            return key;
        }

        public Axis axis() {
            return axis;
        }

        public List<DockTree> children() {
            return children;
        }

        @Override
        public List<String> groupIds() {
            List<String> ids = new ArrayList<>();
            for (DockTree child : children) {
                ids.addAll(child.groupIds());
            }
            return ids;
        }

        /** Shares out an area. The sizes do not depend on where it lies, so a toolkit may nest its containers. */
        public Slots arrange(Rect area, DockMetrics metrics) {
            double extent = axis == Axis.HORIZONTAL ? area.width() : area.height();
            double[] sizes = sizes(extent, metrics);
            List<Rect> areas = new ArrayList<>();
            List<Divider> dividers = new ArrayList<>();
            double start = 0;
            for (int i = 0; i < sizes.length; i++) {
                areas.add(slice(area, start, sizes[i]));
                start += sizes[i];
                if (i + 1 < sizes.length) {
                    int index = i;
                    dividers.add(new Divider(
                            sizing.dividerId(i),
                            axis,
                            slice(area, start, metrics.lineWidth()),
                            offset -> sizing.resized(
                                    index, moved(sizes, index, offset, metrics), extent, metrics.minSize())));
                    start += metrics.lineWidth();
                }
            }
            return new Slots(areas, dividers);
        }

        /** Rounds each edge and not each size, so that the sizes add up. */
        private double[] sizes(double extent, DockMetrics metrics) {
            double room = Math.max(0, extent - (children.size() - 1) * metrics.lineWidth());
            double[] weights = sizing.weights(extent, room, metrics.minSize());
            double total = 0;
            for (double weight : weights) {
                total += weight;
            }
            double[] sizes = new double[weights.length];
            double passed = 0;
            double start = 0;
            for (int i = 0; i < sizes.length; i++) {
                passed += weights[i];
                double end = i + 1 == sizes.length ? room : Math.min(room, metrics.snap(room * passed / total));
                sizes[i] = end - start;
                start = end;
            }
            return sizes;
        }

        private static double[] moved(double[] sizes, int index, double offset, DockMetrics metrics) {
            double both = sizes[index] + sizes[index + 1];
            double[] next = sizes.clone();
            next[index] = metrics.clamp(sizes[index] + offset, both);
            next[index + 1] = both - next[index];
            return next;
        }

        private Rect slice(Rect area, double start, double length) {
            return axis == Axis.HORIZONTAL
                    ? new Rect(area.x() + start, area.y(), length, area.height())
                    : new Rect(area.x(), area.y() + start, area.width(), length);
        }
    }
}
