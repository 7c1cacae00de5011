package dev.livery.shell.layout;

import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.LayoutNode.Split;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Carries out one edit on a mutable layout. */
final class EditApplier {
    private static final int END = Integer.MAX_VALUE;

    private final MutableLayout mutable;

    EditApplier(MutableLayout mutable) {
        this.mutable = mutable;
    }

    /** Returns false if the edit turned out to be impossible and the mutable layout must be dropped. */
    boolean apply(Edit edit) {
        switch (edit) {
            case Edit.Open e -> openAnew(e.tab(), e.region());
            case Edit.Close e -> withTab(e.tabId(), this::close);
            case Edit.Reopen e -> reopen();
            case Edit.Activate e -> withTab(e.tabId(), this::activate);
            case Edit.Focus e -> withGroup(e.groupId(), this::focus);
            case Edit.Update e -> withTab(e.tab().id(), (tab, group) -> update(e.tab(), group));
            case Edit.Pin e -> withTab(e.tabId(), (tab, group) -> update(tab.withPinned(e.pinned()), group));
            case Edit.Move e -> withGroup(e.groupId(), target -> move(e.tabId(), target, e.index()));
            case Edit.MoveToRegion e -> withTab(e.tabId(), (tab, group) -> moveToRegion(tab, group, e.region()));
            case Edit.SplitOff e -> {
                withGroup(
                        e.groupId(),
                        target -> withTab(e.tabId(), (tab, source) -> splitOff(tab, source, target, e.side())));
                return mutable.windows.stream().allMatch(window -> Trees.depth(window.root()) <= Trees.MAX_DEPTH);
            }
            case Edit.TearOff e -> withTab(e.tabId(), (tab, group) -> tearOff(tab, group, e.bounds()));
            case Edit.DockBack e -> dockBack(e.windowId());
            case Edit.Resize e -> resize(e.splitId(), e.shares());
            case Edit.ResizePanel e -> resizePanel(e.region(), e.size(), e.extent());
            case Edit.Collapse e -> collapse(e.region(), e.collapsed());
            case Edit.Maximize e -> withGroup(e.groupId(), this::maximize);
            case Edit.Restore e -> mutable.maximized = "";
            case Edit.ShowStrip e -> withGroup(e.groupId(), group -> mutable.put(group.withShowStrip(e.shown())));
            case Edit.PlaceWindow e -> place(e.windowId(), e.bounds());
        }
        return true;
    }

    private void withTab(String tabId, BiConsumer<Tab, Group> action) {
        Group group = mutable.groupOf(tabId);
        if (group != null) {
            action.accept(group.tabs().get(group.indexOf(tabId)), group);
        }
    }

    private void withGroup(String groupId, Consumer<Group> action) {
        Group group = mutable.group(groupId);
        if (group != null) {
            action.accept(group);
        }
    }

    private Group groupFor(Region region) {
        return region == Region.CENTER
                ? Objects.requireNonNull(mutable.group(mutable.opensIn))
                : mutable.panel(region).group();
    }

    private Group mainCenter() {
        return mutable.windowOf(mutable.opensIn) == 0
                ? groupFor(Region.CENTER)
                : Trees.groups(mutable.windows.getFirst().root()).getFirst();
    }

    /** A closed tab that showed the same thing is forgotten, or reopening it would show that twice. */
    private void openAnew(Tab tab, Region region) {
        mutable.closed.removeIf(entry -> entry.tab().view().equals(tab.view())
                && entry.tab().key().equals(tab.key())
                && (!tab.key().isEmpty() || entry.tab().title().equals(tab.title())));
        open(tab, groupFor(region), END);
    }

    private void open(Tab tab, Group group, int index) {
        mutable.closed.removeIf(entry -> entry.tab().id().equals(tab.id()));
        if (mutable.groupOf(tab.id()) == null) {
            insert(tab, group, index);
        } else {
            withTab(tab.id(), this::activate);
        }
    }

    private void insert(Tab tab, Group group, int index) {
        List<Tab> tabs = new ArrayList<>(group.tabs());
        tabs.remove(tab);
        tabs.add(Math.clamp(index, 0, tabs.size()), tab);
        activate(tab, group.withTabs(tabs));
    }

    private void activate(Tab tab, Group group) {
        Group changed = group.withActive(tab.id());
        mutable.put(changed);
        focus(changed);
    }

    private void focus(Group group) {
        Region region = mutable.regionOf(group.id());
        if (region == Region.CENTER) {
            mutable.focused = group.id();
            // Documents opened from a torn-off panel tab, such as a file tree, must not cover it.
            String home = mutable.homes.getOrDefault(group.active().map(Tab::id).orElse(""), "");
            if (mutable.windowOf(group.id()) == 0 || mutable.regionOf(home) == Region.CENTER) {
                mutable.opensIn = group.id();
            }
        } else if (!group.tabs().isEmpty()) {
            mutable.focused = group.id();
            mutable.panels.put(region, mutable.panel(region).with(group, false));
        }
    }

    private void close(Tab tab, Group group) {
        mutable.closed.addFirst(new Closed(tab, group.id(), group.indexOf(tab.id()), Map.of()));
        mutable.put(group.without(tab.id()));
    }

    private void reopen() {
        if (!mutable.closed.isEmpty()) {
            Closed last = mutable.closed.getFirst();
            Group group = mutable.group(last.groupId());
            open(last.tab(), group == null ? groupFor(Region.CENTER) : group, group == null ? END : last.index());
        }
    }

    private void update(Tab tab, Group group) {
        List<Tab> tabs = new ArrayList<>(group.tabs());
        tabs.set(group.indexOf(tab.id()), tab);
        mutable.put(group.withTabs(tabs));
    }

    private void move(String tabId, Group target, int index) {
        withTab(tabId, (tab, source) -> {
            if (!source.id().equals(target.id())) {
                take(tab, source);
            }
            insert(tab, target, index);
        });
    }

    private void take(Tab tab, Group source) {
        if (mutable.windowOf(source.id()) == 0) {
            mutable.homes.put(tab.id(), source.id());
        }
        mutable.put(source.without(tab.id()));
    }

    private void moveToRegion(Tab tab, Group source, Region region) {
        if (mutable.regionOf(source.id()) == region && mutable.windowOf(source.id()) == 0) {
            activate(tab, source);
        } else {
            move(tab.id(), region == Region.CENTER ? mainCenter() : groupFor(region), END);
        }
    }

    private void splitOff(Tab tab, Group source, Group target, Side side) {
        boolean alone = source.id().equals(target.id()) && source.tabs().size() == 1;
        if (alone || mutable.regionOf(target.id()) != Region.CENTER) {
            return;
        }
        if (target.tabs().isEmpty()) {
            move(tab.id(), target, 0);
            return;
        }
        Group added = newGroup(tab, target.appearance);
        take(tab, source);
        int at = mutable.windowOf(target.id());
        Window window = mutable.windows.get(at);
        mutable.windows.set(
                at, window.withRoot(Trees.insert(window.root(), target.id(), side, added, freshId("split-"))));
        focus(added);
    }

    private void tearOff(Tab tab, Group source, Bounds bounds) {
        if (!bounds.hasSize()) {
            return;
        }
        int at = mutable.windowOf(source.id());
        Window window = mutable.windows.get(at);
        if (at > 0 && window.root() instanceof Group && source.tabs().size() == 1) {
            if (bounds.hasPosition()) {
                place(
                        window.id(),
                        new Bounds(
                                bounds.x(),
                                bounds.y(),
                                window.bounds().width(),
                                window.bounds().height(),
                                false));
            }
            return;
        }
        Group added = newGroup(
                tab, mutable.regionOf(source.id()) == Region.CENTER ? source.appearance : GroupAppearance.DEFAULT);
        take(tab, source);
        mutable.windows.add(new Window(freshId("window-"), added, bounds, Map.of()));
        focus(added);
    }

    private void dockBack(String windowId) {
        for (Window window : List.copyOf(mutable.windows.subList(1, mutable.windows.size()))) {
            if (window.id().equals(windowId)) {
                Trees.groups(window.root()).forEach(this::dock);
            }
        }
    }

    private void dock(Group group) {
        Map<String, List<Tab>> byHome = new LinkedHashMap<>();
        Set<String> docked = new HashSet<>();
        mutable.groups().stream()
                .map(Group::id)
                .filter(id -> mutable.windowOf(id) == 0)
                .forEach(docked::add);
        String center = mainCenter().id();
        for (Tab tab : group.tabs()) {
            String home = mutable.homes.getOrDefault(tab.id(), center);
            byHome.computeIfAbsent(docked.contains(home) ? home : center, id -> new ArrayList<>())
                    .add(tab);
        }
        mutable.put(group.withTabs(List.of()));
        byHome.forEach((home, tabs) -> withGroup(
                home,
                target -> mutable.put(target.withTabs(
                        Stream.concat(target.tabs().stream(), tabs.stream()).toList()))));
        group.active().ifPresent(tab -> withTab(tab.id(), this::activate));
    }

    private void resize(String splitId, List<Double> shares) {
        for (LayoutNode node : mutable.nodes()) {
            if (node instanceof Split split && split.id().equals(splitId) && split.accepts(shares)) {
                mutable.put(split.withShares(shares));
            }
        }
    }

    private void resizePanel(Region region, double size, double extent) {
        if (region != Region.CENTER && Bounds.isLength(size) && Bounds.isLength(extent)) {
            mutable.panels.put(region, mutable.panel(region).resized(size, extent));
        }
    }

    private void collapse(Region region, boolean collapsed) {
        if (region != Region.CENTER && mutable.panel(region).collapsed() != collapsed) {
            Group group = groupFor(region);
            mutable.panels.put(region, mutable.panel(region).with(group, collapsed));
            if (!collapsed) {
                focus(group);
            }
        }
    }

    private void maximize(Group group) {
        if (!group.tabs().isEmpty()) {
            focus(group);
            mutable.maximized = group.id();
        }
    }

    private void place(String windowId, Bounds bounds) {
        mutable.windows.replaceAll(window -> window.id().equals(windowId) && bounds.hasSize()
                ? new Window(windowId, window.root(), bounds, window.unknown)
                : window);
    }

    private Group newGroup(Tab tab, GroupAppearance appearance) {
        return new Group(freshId("group-"), List.of(tab), List.of(), true, appearance, Map.of());
    }

    /** An id that nothing has or remembers. */
    private String freshId(String prefix) {
        Set<String> taken = new HashSet<>(mutable.homes.values());
        mutable.nodes().forEach(node -> taken.add(node.id()));
        mutable.windows.forEach(window -> taken.add(window.id()));
        mutable.closed.forEach(entry -> taken.add(entry.groupId()));
        int number = 1;
        while (taken.contains(prefix + number)) {
            number++;
        }
        return prefix + number;
    }
}
