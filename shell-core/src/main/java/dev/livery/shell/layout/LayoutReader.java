package dev.livery.shell.layout;

import dev.livery.shell.internal.json.Fields;
import dev.livery.shell.internal.json.FormatVersions;
import dev.livery.shell.internal.json.Json;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.LayoutNode.Split;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the stored form. The product's own groups and tabs take from the product what users cannot change. */
final class LayoutReader {
    private final Layout product;
    private final MutableLayout mutable = new MutableLayout();
    private final Map<String, GroupAppearance> productLooks = new HashMap<>();
    private final Map<String, Tab> productTabs = new HashMap<>();
    private final Set<String> windowIds = new HashSet<>();
    private final Set<String> nodeIds = new HashSet<>();
    private final Set<String> tabIds = new HashSet<>();

    LayoutReader(Layout product) {
        this.product = product;
        for (Group group : product.groups()) {
            productLooks.put(group.id(), group.appearance);
            for (Tab tab : group.tabs()) {
                productTabs.put(tab.id(), tab);
            }
        }
    }

    Layout read(String json) {
        Fields top = Json.read(json, FormatVersions.LAYOUT);
        mutable.bottomFullWidth = product.bottomFullWidth();
        mutable.focused = top.text("focused", "");
        mutable.opensIn = top.text("opens_in", "");
        mutable.maximized = top.text("maximized", "");
        addPanel(Region.LEFT, top.object("left"));
        addPanel(Region.RIGHT, top.object("right"));
        addPanel(Region.BOTTOM, top.object("bottom"));
        for (Fields window : top.objects("windows")) {
            mutable.windows.add(window(window));
        }
        if (mutable.windows.isEmpty() || !mutable.windows.getFirst().id().equals(Layout.MAIN)) {
            throw top.wrong("windows", "must start with the window \"main\"");
        }
        if (top.has("closed")) {
            for (Fields closed : top.objects("closed")) {
                Fields tab = closed.object("tab");
                mutable.closed.add(new Closed(
                        tab(tab, id(tab, new HashSet<>())),
                        closed.text("group"),
                        (int) closed.number("index"),
                        closed.rest()));
            }
        }
        mutable.unknown = top.rest();
        return mutable.checkAndFinish();
    }

    private void addPanel(Region region, Fields panel) {
        List<Panel.Choice> choices = new ArrayList<>();
        if (panel.has("sizes")) {
            for (Fields choice : panel.objects("sizes")) {
                choices.add(new Panel.Choice(length(choice, "size"), length(choice, "extent"), choice.rest()));
            }
        }
        Panel own = product.panel(region);
        mutable.panels.put(
                region,
                new Panel(
                        group(panel.object("group")),
                        panel.flag("collapsed", false),
                        own.policy(),
                        own.initial,
                        choices,
                        panel.rest()));
    }

    private Window window(Fields window) {
        boolean placed = window.has("x") || window.has("y");
        Bounds bounds = new Bounds(
                placed ? window.number("x") : Double.NaN,
                placed ? window.number("y") : Double.NaN,
                length(window, "width"),
                length(window, "height"),
                window.flag("maximized", false));
        return new Window(id(window, windowIds), node(window.object("root"), 0), bounds, window.rest());
    }

    private LayoutNode node(Fields node, int depth) {
        if (node.has("tabs") || !node.has("children")) {
            return group(node);
        }
        if (depth == Trees.MAX_DEPTH) {
            throw node.wrong("children", "nests splits more than " + Trees.MAX_DEPTH + " deep");
        }
        String id = id(node, nodeIds);
        Axis axis = switch (node.text("axis").strip().toLowerCase(Locale.ROOT)) {
            case "horizontal" -> Axis.HORIZONTAL;
            case "vertical" -> Axis.VERTICAL;
            default -> throw node.wrong("axis", "must be \"horizontal\" or \"vertical\"");
        };
        List<LayoutNode> children = new ArrayList<>();
        for (Fields child : node.objects("children")) {
            children.add(node(child, depth + 1));
        }
        if (children.size() < 2) {
            throw node.wrong("children", "must hold two or more");
        }
        List<Double> shares = node.numbers("shares");
        if (!Split.of(id, axis, children.toArray(new LayoutNode[0])).accepts(shares)) {
            throw node.wrong("shares", "must hold a positive number for each child");
        }
        return new Split(id, axis, children, shares, node.rest());
    }

    private Group group(Fields group) {
        String id = id(group, nodeIds);
        List<Tab> tabs = new ArrayList<>();
        for (Fields tab : group.objects("tabs")) {
            tabs.add(tab(tab, id(tab, tabIds)));
        }
        GroupAppearance stored = new GroupAppearance(
                group.text("surface", ""), group.text("header", ""), group.text("strip", ""), group.text("text", ""));
        List<String> recent = group.has("recent") ? group.texts("recent") : List.of();
        return new Group(
                id, tabs, recent, group.flag("show_strip", true), productLooks.getOrDefault(id, stored), group.rest());
    }

    private Tab tab(Fields tab, String id) {
        String home = tab.text("home", "");
        if (!home.isEmpty()) {
            mutable.homes.put(id, home);
        }
        Tab stored = new Tab(
                id,
                tab.text("view"),
                tab.text("title"),
                tab.text("key", ""),
                tab.text("state", ""),
                tab.flag("pinned", false),
                tab.flag("closable", true),
                tab.text("text", ""),
                tab.rest());
        Tab own = productTabs.get(id);
        return own == null ? stored : stored.withClosable(own.closable()).withTextAppearance(own.textAppearance());
    }

    private static String id(Fields owner, Set<String> seen) {
        String id = owner.text("id");
        if (id.isEmpty() || !seen.add(id)) {
            throw owner.wrong("id", id.isEmpty() ? "is empty" : "is used twice");
        }
        return id;
    }

    private static double length(Fields owner, String key) {
        double pixels = owner.number(key);
        if (!Bounds.isLength(pixels)) {
            throw owner.wrong(key, "must be from 1 to 100000");
        }
        return pixels;
    }
}
