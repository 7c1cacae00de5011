package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.Divider;
import dev.livery.shell.internal.dock.DockGeometry;
import dev.livery.shell.internal.dock.DockMetrics;
import dev.livery.shell.internal.dock.DockTree;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/**
 * Draws a window's {@link DockGeometry}. Every group is a direct child, so a change of the tree moves groups without
 * styling them anew.
 */
final class DockArea extends Pane {
    private final Context context;
    private final Map<String, GroupPane> groups = new LinkedHashMap<>();
    private Map<String, DividerPane> dividers = Map.of();
    private @Nullable DockTree tree;

    DockArea(Context context) {
        this.context = context;
        getStyleClass().add("lv-split");
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    void show(Layout layout, Window window, Map<String, GroupPane> panes) {
        tree = DockTree.of(layout, window);
        DockGeometry geometry = geometry(tree);
        groups.clear();
        // Groups behind a maximised one stay, hidden, and so keep their style.
        for (String id : DockTree.unmaximized(layout, window).groupIds()) {
            GroupPane pane = Objects.requireNonNull(panes.get(id));
            pane.setVisible(geometry.groups().containsKey(id));
            groups.put(id, pane);
        }
        List<Node> children = new ArrayList<>(groups.values());
        Map<String, DividerPane> next = new HashMap<>();
        for (Divider divider : geometry.dividers()) {
            DividerPane kept = dividers.get(divider.id());
            DividerPane pane = kept == null ? new DividerPane(context.shell, divider) : kept;
            next.put(divider.id(), pane);
            children.add(pane);
        }
        dividers = next;
        Nodes.setChildren(getChildren(), children);
        requestLayout();
    }

    List<GroupPane> visibleGroups() {
        return groups.values().stream().filter(Node::isVisible).toList();
    }

    @Override
    protected void layoutChildren() {
        if (tree != null) {
            DockGeometry geometry = geometry(tree);
            geometry.groups().forEach((id, area) -> Nodes.place(Objects.requireNonNull(groups.get(id)), area));
            for (Divider divider : geometry.dividers()) {
                Objects.requireNonNull(dividers.get(divider.id())).show(divider);
            }
        }
    }

    private DockGeometry geometry(DockTree shown) {
        double scale = getScene().getWindow().getRenderScaleX();
        return DockGeometry.of(shown, getWidth(), getHeight(), new DockMetrics(context.minPanelSize.get(), scale));
    }
}
