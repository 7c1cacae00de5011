package dev.livery.shell.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A part of a window's tree: a group of tabs, or a split. Immutable. */
public sealed interface LayoutNode {
    /** Unique among the groups and splits of a layout. */
    String id();

    /** Tabs of which one is shown. */
    final class Group implements LayoutNode {
        private static final int MAX_REMEMBERED = 16;

        private final String id;
        private final List<Tab> tabs;
        private final boolean showStrip;
        /** Ids of tabs, from the active one back in time. */
        final List<String> recent;

        final GroupAppearance appearance;
        final Map<String, ?> unknown;

        Group(
                String id,
                List<Tab> tabs,
                List<String> recent,
                boolean showStrip,
                GroupAppearance appearance,
                Map<String, ?> unknown) {
            this.id = Layout.checkedId(id);
            this.tabs = pinnedFirst(tabs);
            this.showStrip = showStrip;
            this.appearance = appearance;
            this.unknown = unknown;
            List<String> present = new ArrayList<>();
            for (String tabId : recent.subList(0, Math.min(recent.size(), MAX_REMEMBERED))) {
                if (indexOf(tabId) >= 0 && !present.contains(tabId)) {
                    present.add(tabId);
                }
            }
            this.recent = present.isEmpty() && !tabs.isEmpty()
                    ? List.of(this.tabs.getFirst().id())
                    : List.copyOf(present);
        }

        /** A group whose first tab is active. */
        public static Group of(String id, Tab... tabs) {
            return new Group(id, List.of(tabs), List.of(), true, GroupAppearance.DEFAULT, Map.of());
        }

        private static List<Tab> pinnedFirst(List<Tab> tabs) {
            List<Tab> sorted = new ArrayList<>(tabs.size());
            List<Tab> rest = new ArrayList<>(tabs.size());
            for (Tab tab : tabs) {
                (tab.pinned() ? sorted : rest).add(tab);
            }
            sorted.addAll(rest);
            return List.copyOf(sorted);
        }

        @Override
        public String id() {
            return id;
        }

        /** In the strip's order. */
        public List<Tab> tabs() {
            return tabs;
        }

        /** The tab that is shown; empty only if the group is. */
        public Optional<Tab> active() {
            return tabs.isEmpty() ? Optional.empty() : Optional.of(tabs.get(indexOf(recent.getFirst())));
        }

        /** A tab's place in the strip, or -1. */
        public int indexOf(String tabId) {
            for (int i = 0; i < tabs.size(); i++) {
                if (tabs.get(i).id().equals(tabId)) {
                    return i;
                }
            }
            return -1;
        }

        public boolean showStrip() {
            return showStrip;
        }

        /** The content's surface appearance. Like the other three ids, "" for the region's default. */
        public String surface() {
            return appearance.surface();
        }

        /** The surface appearance behind the strip. */
        public String header() {
            return appearance.header();
        }

        /** The tab-strip appearance. */
        public String strip() {
            return appearance.strip();
        }

        /** The text appearance. */
        public String text() {
            return appearance.text();
        }

        /** Makes a tab active. It must be in the group. */
        public Group withActive(String tabId) {
            if (indexOf(tabId) < 0) {
                throw new IllegalArgumentException("the group " + id + " has no tab " + tabId);
            }
            if (recent.getFirst().equals(tabId)) {
                return this;
            }
            List<String> order = new ArrayList<>(recent);
            order.remove(tabId);
            order.addFirst(tabId);
            return new Group(id, tabs, order, showStrip, appearance, unknown);
        }

        public Group withShowStrip(boolean shown) {
            return shown == showStrip ? this : new Group(id, tabs, recent, shown, appearance, unknown);
        }

        public Group withSurface(String surface) {
            return with(new GroupAppearance(surface, header(), strip(), text()));
        }

        public Group withHeader(String header) {
            return with(new GroupAppearance(surface(), header, strip(), text()));
        }

        public Group withStrip(String strip) {
            return with(new GroupAppearance(surface(), header(), strip, text()));
        }

        public Group withText(String text) {
            return with(new GroupAppearance(surface(), header(), strip(), text));
        }

        private Group with(GroupAppearance changed) {
            return new Group(id, tabs, recent, showStrip, changed, unknown);
        }

        Group withTabs(List<Tab> changed) {
            return pinnedFirst(changed).equals(tabs)
                    ? this
                    : new Group(id, changed, recent, showStrip, appearance, unknown);
        }

        /** The tab used before it becomes active, or else its neighbour. */
        Group without(String tabId) {
            int index = indexOf(tabId);
            List<Tab> rest = new ArrayList<>(tabs);
            rest.remove(index);
            boolean noneBefore = recent.equals(List.of(tabId)) && !rest.isEmpty();
            List<String> order = noneBefore
                    ? List.of(rest.get(Math.min(index, rest.size() - 1)).id())
                    : recent;
            return new Group(id, rest, order, showStrip, appearance, unknown);
        }

        private List<Object> parts() {
            return List.of(id, recent, showStrip, tabs, surface(), header(), strip(), text(), unknown);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other || (other instanceof Group group && parts().equals(group.parts()));
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }

        @Override
        public String toString() {
            return id + tabs;
        }
    }

    /** Two or more nodes that share a rectangle. */
    final class Split implements LayoutNode {
        private static final double ROUNDING = 1e-9;

        private final String id;
        private final Axis axis;
        private final List<LayoutNode> children;
        private final List<Double> shares;
        final Map<String, ?> unknown;

        Split(String id, Axis axis, List<LayoutNode> children, List<Double> weights, Map<String, ?> unknown) {
            this.id = Layout.checkedId(id);
            this.axis = Objects.requireNonNull(axis, "axis");
            this.children = List.copyOf(children);
            this.unknown = unknown;
            if (children.size() < 2 || !accepts(weights)) {
                throw new IllegalArgumentException(
                        "the split " + id + " needs two or more children, and a positive share for each");
            }
            double sum = sum(weights);
            List<Double> scaled = new ArrayList<>();
            for (double weight : weights) {
                // Shares that add up are left alone, so that they survive saving to the last digit.
                scaled.add(Math.max(ROUNDING * ROUNDING, Math.abs(sum - 1) < ROUNDING ? weight : weight / sum));
            }
            this.shares = List.copyOf(scaled);
        }

        /** A split in equal parts. */
        public static Split of(String id, Axis axis, LayoutNode... children) {
            return new Split(id, axis, List.of(children), Collections.nCopies(children.length, 1.0), Map.of());
        }

        @Override
        public String id() {
            return id;
        }

        public Axis axis() {
            return axis;
        }

        public List<LayoutNode> children() {
            return children;
        }

        /** Each child's part of the whole. They add up to 1. */
        public List<Double> shares() {
            return shares;
        }

        /** Takes a positive weight for each child, in any unit. */
        public Split withShares(List<Double> weights) {
            return new Split(id, axis, children, weights, unknown);
        }

        boolean accepts(List<Double> weights) {
            return weights.size() == children.size() && Collections.min(weights) > 0 && Double.isFinite(sum(weights));
        }

        private static double sum(List<Double> weights) {
            double sum = 0;
            for (double weight : weights) {
                sum += weight;
            }
            return sum;
        }

        private List<Object> parts() {
            return List.of(id, axis, shares, children, unknown);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other || (other instanceof Split split && parts().equals(split.parts()));
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }

        @Override
        public String toString() {
            return axis + children.toString();
        }
    }
}
