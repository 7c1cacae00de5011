package dev.livery.bar.internal.compositor.client;

import dev.livery.bar.internal.compositor.model.Toplevel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The windows in the layout tree of sway or i3. */
final class SwayTree {
    /** The output that holds the scratchpad. */
    private static final String HIDDEN = "__i3";

    private final List<Toplevel> windows = new ArrayList<>();
    private final Map<String, String> lastFocused = new HashMap<>();
    private final Set<String> scratchpad = new HashSet<>();

    SwayTree(Json root) {
        visit(root, "", "");
        // The tree's own order changes whenever a floating window is raised.
        windows.sort(
                Comparator.comparing((Toplevel window) -> window.id().length()).thenComparing(Toplevel::id));
    }

    List<Toplevel> windows() {
        return windows;
    }

    /** Returns the ids of the windows that are hidden there. */
    Set<String> scratchpad() {
        return scratchpad;
    }

    /** Returns the id of the window that gets the focus when a workspace does, or empty. */
    String lastFocusedOn(String workspace) {
        return lastFocused.getOrDefault(workspace, "");
    }

    /** Returns the id of the window at or below a node that last had the focus, or empty. */
    private String visit(Json node, String output, String workspace) {
        String type = node.text("type");
        if (!workspace.isEmpty() && !(node.text("pid") + node.text("app_id") + node.text("window")).isEmpty()) {
            boolean hidden = output.equals(HIDDEN);
            String appId = node.text("app_id").isEmpty()
                    ? node.get("window_properties").text("class")
                    : node.text("app_id");
            windows.add(new Toplevel(
                    node.text("id"),
                    appId,
                    node.text("name"),
                    hidden ? "" : workspace,
                    hidden ? "" : output,
                    node.flag("focused"),
                    node.flag("urgent"),
                    hidden));
            if (hidden) {
                scratchpad.add(node.text("id"));
            }
            return node.text("id");
        }
        Map<String, String> below = new HashMap<>();
        for (String kind : List.of("nodes", "floating_nodes")) {
            for (Json child : node.get(kind).items()) {
                below.put(
                        child.text("id"),
                        visit(
                                child,
                                type.equals("output") ? node.text("name") : output,
                                type.equals("workspace") ? node.text("name") : workspace));
            }
        }
        String last = node.get("focus").items().stream()
                .map(id -> below.getOrDefault(id.text(), ""))
                .filter(id -> !id.isEmpty())
                .findFirst()
                .orElse("");
        if (type.equals("workspace")) {
            lastFocused.put(node.text("name"), last);
        }
        return last;
    }
}
