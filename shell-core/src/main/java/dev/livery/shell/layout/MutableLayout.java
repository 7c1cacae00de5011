package dev.livery.shell.layout;

import dev.livery.shell.layout.LayoutNode.Group;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A layout while it is being built, read or edited. {@link #finish} restores what every layout promises. */
final class MutableLayout {
    final Map<Region, Panel> panels = new EnumMap<>(Region.class);
    /** The main window comes first. */
    final List<Window> windows = new ArrayList<>();
    /** Latest first. */
    final List<Closed> closed = new ArrayList<>();
    /** For a tab outside the main window, the group that it left there. */
    final Map<String, String> homes = new TreeMap<>();

    boolean bottomFullWidth;
    String focused = "";
    /** The central group that was focused last, where new tabs go. */
    String opensIn = "";

    String maximized = "";
    Map<String, ?> unknown = Map.of();

    MutableLayout copy() {
        MutableLayout copy = new MutableLayout();
        copy.panels.putAll(panels);
        copy.windows.addAll(windows);
        copy.closed.addAll(closed);
        copy.homes.putAll(homes);
        copy.bottomFullWidth = bottomFullWidth;
        copy.focused = focused;
        copy.opensIn = opensIn;
        copy.maximized = maximized;
        copy.unknown = unknown;
        return copy;
    }

    List<Object> parts() {
        return List.of(focused, opensIn, maximized, bottomFullWidth, windows, panels, closed, homes, unknown);
    }

    Panel panel(Region region) {
        Panel panel = panels.get(region);
        if (panel == null) {
            throw new IllegalArgumentException("the centre is not a panel");
        }
        return panel;
    }

    List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        groups.add(panel(Region.LEFT).group());
        groups.addAll(Trees.groups(windows.getFirst().root()));
        groups.add(panel(Region.RIGHT).group());
        groups.add(panel(Region.BOTTOM).group());
        for (Window window : windows.subList(1, windows.size())) {
            groups.addAll(Trees.groups(window.root()));
        }
        return groups;
    }

    List<LayoutNode> nodes() {
        List<LayoutNode> nodes = new ArrayList<>();
        for (Panel panel : panels.values()) {
            nodes.add(panel.group());
        }
        for (Window window : windows) {
            nodes.addAll(Trees.nodes(window.root()));
        }
        return nodes;
    }

    @Nullable
    Group group(String id) {
        for (Group group : groups()) {
            if (group.id().equals(id)) {
                return group;
            }
        }
        return null;
    }

    @Nullable
    Group groupOf(String tabId) {
        for (Group group : groups()) {
            if (group.indexOf(tabId) >= 0) {
                return group;
            }
        }
        return null;
    }

    Region regionOf(String groupId) {
        for (Map.Entry<Region, Panel> panel : panels.entrySet()) {
            if (panel.getValue().group().id().equals(groupId)) {
                return panel.getKey();
            }
        }
        return Region.CENTER;
    }

    /** The place in {@link #windows} of the window that shows a node. */
    int windowOf(String nodeId) {
        for (int i = 1; i < windows.size(); i++) {
            for (LayoutNode node : Trees.nodes(windows.get(i).root())) {
                if (node.id().equals(nodeId)) {
                    return i;
                }
            }
        }
        return 0;
    }

    /** Puts a node in place of the one with its id. */
    void put(LayoutNode changed) {
        Region region = regionOf(changed.id());
        if (region == Region.CENTER) {
            int at = windowOf(changed.id());
            windows.set(
                    at, windows.get(at).withRoot(Trees.replace(windows.get(at).root(), changed)));
        } else {
            panels.put(region, panel(region).with((Group) changed, panel(region).collapsed()));
        }
    }

    /** For a mutable layout made from outside input; edits keep these rules themselves. */
    Layout checkAndFinish() {
        Set<String> windowIds = new HashSet<>();
        for (Window window : windows) {
            requireNew(windowIds, window.id(), "windows");
            if (Trees.depth(window.root()) > Trees.MAX_DEPTH) {
                throw new IllegalArgumentException("splits nest more than " + Trees.MAX_DEPTH + " deep");
            }
        }
        Set<String> nodeIds = new HashSet<>();
        Set<String> tabIds = new HashSet<>();
        for (LayoutNode node : nodes()) {
            requireNew(nodeIds, node.id(), "groups or splits");
            if (node instanceof Group group) {
                for (Tab tab : group.tabs()) {
                    requireNew(tabIds, tab.id(), "tabs");
                }
            }
        }
        closed.removeIf(entry -> !tabIds.add(entry.tab().id()));
        return finish();
    }

    private static void requireNew(Set<String> seen, String id, String kind) {
        if (!seen.add(id)) {
            throw new IllegalArgumentException("two " + kind + " have the id " + id);
        }
    }

    Layout finish() {
        List<Group> before = groups();
        pruneWindows();
        closed.subList(Math.min(closed.size(), Closed.MAX_REMEMBERED), closed.size())
                .clear();
        forgetHomesOfDockedTabs();
        if (group(opensIn) == null || regionOf(opensIn) != Region.CENTER) {
            opensIn = centralNear(opensIn, before);
        }
        if (!isShown(focused)) {
            focused = opensIn;
        }
        Group filling = group(maximized);
        boolean hidesFocus = !focused.equals(maximized) && windowOf(focused) == windowOf(maximized);
        if (filling == null || filling.tabs().isEmpty() || !isShown(maximized) || hidesFocus) {
            maximized = "";
        }
        return new Layout(this);
    }

    private void pruneWindows() {
        List<Window> kept = new ArrayList<>();
        for (Window window : windows) {
            LayoutNode root = Trees.prune(window.root());
            if (root != null || kept.isEmpty()) {
                kept.add(window.withRoot(
                        root != null ? root : Trees.groups(window.root()).getFirst()));
            }
        }
        windows.clear();
        windows.addAll(kept);
    }

    private void forgetHomesOfDockedTabs() {
        Set<String> away = new HashSet<>();
        for (Window window : windows.subList(1, windows.size())) {
            for (Group group : Trees.groups(window.root())) {
                group.tabs().forEach(tab -> away.add(tab.id()));
            }
        }
        homes.keySet().retainAll(away);
    }

    /** The main window's central group that came last before one that is gone, or else its first. */
    private String centralNear(String goneId, List<Group> before) {
        List<Group> central = Trees.groups(windows.getFirst().root());
        Set<Group> left = new HashSet<>(central);
        String nearest = central.getFirst().id();
        for (Group group : before) {
            if (group.id().equals(goneId)) {
                return nearest;
            }
            nearest = left.contains(group) ? group.id() : nearest;
        }
        return central.getFirst().id();
    }

    private boolean isShown(String groupId) {
        Region region = regionOf(groupId);
        return region == Region.CENTER ? group(groupId) != null : panel(region).isShown();
    }
}
