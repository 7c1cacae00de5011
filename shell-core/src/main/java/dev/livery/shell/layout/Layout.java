package dev.livery.shell.layout;

import dev.livery.shell.layout.LayoutNode.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where every tab is: three panels and a central tree in the main window, and a tree in each torn-off window.
 * Immutable. No tab is in it twice, and no central group is empty, unless it is the main window's only one.
 */
public final class Layout {
    /** The main window's id. */
    public static final String MAIN = "main";

    /** Never changed once it is here. */
    final MutableLayout content;

    private final List<Group> groups;
    private final List<Window> windows;

    Layout(MutableLayout content) {
        this.content = content;
        this.groups = List.copyOf(content.groups());
        this.windows = List.copyOf(content.windows);
    }

    /** Starts from empty panels and an empty centre. */
    public static Builder builder() {
        return new Builder();
    }

    /** One central group and nothing else. */
    public static Layout single(Group group) {
        return builder().center(group).build();
    }

    /**
     * Reads the text of a {@code layout.json}. What users cannot change, such as appearances and resize policies, is
     * taken from {@code product}.
     *
     * @throws IllegalArgumentException with the line and key, if the text is damaged or from a newer version
     */
    public static Layout fromJson(String json, Layout product) {
        return new LayoutReader(product).read(json);
    }

    /** The text of a {@code layout.json}. */
    public String toJson() {
        return LayoutWriter.write(content);
    }

    static String checkedId(String id) {
        if (id.isEmpty()) {
            throw new IllegalArgumentException("an id cannot be empty");
        }
        return id;
    }

    /** The layout after an edit: this same object if nothing changes. Untouched parts stay the same objects too. */
    public Layout apply(Edit edit) {
        MutableLayout mutable = content.copy();
        if (!new EditApplier(mutable).apply(edit)) {
            return this;
        }
        Layout next = mutable.finish();
        return next.equals(this) ? this : next;
    }

    public Window main() {
        return windows.getFirst();
    }

    /** All windows, the main one first. */
    public List<Window> windows() {
        return windows;
    }

    /** The panel in a region, which cannot be {@link Region#CENTER}. */
    public Panel panel(Region region) {
        return content.panel(region);
    }

    /** Whether the bottom panel also lies under the right one. It always lies under the left panel and the centre. */
    public boolean bottomFullWidth() {
        return content.bottomFullWidth;
    }

    /** The group that commands act on. It is always shown. */
    public Group focusedGroup() {
        return Objects.requireNonNull(content.group(content.focused));
    }

    /** The id of the group that fills its window. */
    public Optional<String> maximized() {
        return content.maximized.isEmpty() ? Optional.empty() : Optional.of(content.maximized);
    }

    /** Every group, shown or not: left, centre, right, bottom, then the other windows'. */
    public List<Group> groups() {
        return groups;
    }

    public Optional<Group> group(String id) {
        return Optional.ofNullable(content.group(id));
    }

    /** Every open tab, in the order of {@link #groups}. */
    public List<Tab> tabs() {
        List<Tab> tabs = new ArrayList<>();
        for (Group group : groups) {
            tabs.addAll(group.tabs());
        }
        return Collections.unmodifiableList(tabs);
    }

    public Optional<Tab> tab(String id) {
        return groupOf(id).map(group -> group.tabs().get(group.indexOf(id)));
    }

    public Optional<Group> groupOf(String tabId) {
        return Optional.ofNullable(content.groupOf(tabId));
    }

    /** {@link Region#CENTER} for any id but a panel's group's. */
    public Region regionOf(String groupId) {
        return content.regionOf(groupId);
    }

    /** The main window for any id that is not in another. */
    public Window windowOf(String groupId) {
        return windows.get(content.windowOf(groupId));
    }

    /** The tabs that can be reopened, latest first. */
    public List<Tab> closed() {
        return content.closed.stream().map(Closed::tab).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Layout layout && content.parts().equals(layout.content.parts()));
    }

    @Override
    public int hashCode() {
        return groups.hashCode();
    }

    @Override
    public String toString() {
        return groups.toString();
    }

    /** Describes a product's first layout. */
    public static final class Builder {
        private static final Bounds FIRST_BOUNDS = Bounds.sized(1280, 800, false);

        private final MutableLayout mutable = new MutableLayout();

        private Builder() {
            addPanel(Region.LEFT, "panel-left", 260, FIRST_BOUNDS.width());
            addPanel(Region.RIGHT, "panel-right", 280, FIRST_BOUNDS.width());
            addPanel(Region.BOTTOM, "panel-bottom", 220, FIRST_BOUNDS.height());
            mutable.windows.add(new Window(MAIN, Group.of("workbench-main"), FIRST_BOUNDS, Map.of()));
        }

        private void addPanel(Region region, String id, double size, double extent) {
            mutable.panels.put(
                    region,
                    new Panel(
                            Group.of(id),
                            false,
                            ResizePolicy.PROPORTIONAL,
                            new Panel.Choice(size, extent, Map.of()),
                            List.of(),
                            Map.of()));
        }

        public Builder left(Group group) {
            return fill(Region.LEFT, group);
        }

        public Builder right(Group group) {
            return fill(Region.RIGHT, group);
        }

        public Builder bottom(Group group) {
            return fill(Region.BOTTOM, group);
        }

        private Builder fill(Region region, Group group) {
            mutable.panels.put(region, mutable.panel(region).with(group, false));
            return this;
        }

        /** Groups with no tabs are left out of a split. */
        public Builder center(LayoutNode root) {
            mutable.windows.set(0, mutable.windows.getFirst().withRoot(root));
            return this;
        }

        /** A panel's size in a window of 1280 by 800 pixels, and what it does in another. */
        public Builder size(Region region, double pixels, ResizePolicy policy) {
            if (!Bounds.isLength(pixels)) {
                throw new IllegalArgumentException("a panel cannot be " + pixels + " pixels");
            }
            Panel panel = mutable.panel(region);
            mutable.panels.put(
                    region,
                    new Panel(
                            panel.group(),
                            false,
                            policy,
                            new Panel.Choice(pixels, panel.initial.extent(), Map.of()),
                            List.of(),
                            Map.of()));
            return this;
        }

        /** See {@link Layout#bottomFullWidth}. */
        public Builder bottomFullWidth(boolean full) {
            mutable.bottomFullWidth = full;
            return this;
        }

        /** The layout. No two tabs, and no two groups or splits, may share an id. */
        public Layout build() {
            return mutable.copy().checkAndFinish();
        }
    }
}
