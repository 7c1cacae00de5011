package dev.livery.shell.gtk.window;

import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.internal.dock.DockTree;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Window;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gnome.gtk.Widget;

/**
 * Draws a window's {@link DockTree}. Each branch and group keeps its widget for as long as it shows. The widgets nest as
 * the tree does, since GTK's Tab key visits siblings by their place and not in their order.
 */
final class Dock implements AutoCloseable {
    private final WorkbenchWindows windows;
    private final Pane pane = new Pane();
    private final Map<String, GroupView> groups = new LinkedHashMap<>();
    final Map<String, SplitView> splits = new LinkedHashMap<>();
    private final Set<Object> used = new HashSet<>();

    Dock(WorkbenchWindows windows) {
        this.windows = windows;
    }

    Widget widget() {
        return pane.widget();
    }

    Collection<GroupView> groups() {
        return groups.values();
    }

    void show(Frame frame, Window window) {
        used.clear();
        pane.setChildren(List.of(widget(DockTree.of(frame.layout(), window))));
        sweep();
        // Only now are the groups in the window, where their tabs can be measured.
        for (LayoutNode.Group group : frame.layout().groups()) {
            GroupView view = groups.get(group.id());
            if (view != null) {
                view.show(frame, group, (int) window.bounds().width());
            }
        }
    }

    @Override
    public void close() {
        used.clear();
        sweep();
        pane.close();
    }

    private void sweep() {
        for (var each = groups.values().iterator(); each.hasNext(); ) {
            GroupView group = each.next();
            if (!used.contains(group)) {
                each.remove();
                group.close();
            }
        }
        for (var each = splits.values().iterator(); each.hasNext(); ) {
            SplitView split = each.next();
            if (!used.contains(split)) {
                each.remove();
                split.close();
            }
        }
    }

    private Widget widget(DockTree tree) {
        return switch (tree) {
            case DockTree.Leaf leaf -> {
                GroupView group = groups.computeIfAbsent(leaf.groupId(), id -> new GroupView(windows, id));
                used.add(group);
                yield group.widget();
            }
            case DockTree.Branch branch -> {
                List<Widget> children = new ArrayList<>();
                branch.children().forEach(child -> children.add(widget(child)));
                SplitView split = splits.computeIfAbsent(branch.key(), _ -> new SplitView(windows, branch));
                used.add(split);
                split.show(branch, children);
                yield split.widget();
            }
        };
    }
}
