package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.Signals;
import dev.livery.probe.Probe;
import dev.livery.shell.gtk.element.WidgetProbe;
import dev.livery.shell.internal.frontend.Frame;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Describes the windows to the probe after each is painted. */
public final class GtkProbe {
    private final Probe probe = new Probe();
    private final WorkbenchWindows windows;
    private final Set<ShellWindow> watched = new HashSet<>();

    public GtkProbe(WorkbenchWindows windows) {
        this.windows = windows;
    }

    /** A frame or a move of the focus may paint nothing by itself, so each asks for a painting. */
    public void rendered() {
        watched.retainAll(windows.all());
        for (ShellWindow window : windows.all()) {
            if (watched.add(window)) {
                Signals signals = window.signals();
                signals.on(
                        Objects.requireNonNull(GtkWidget.of(window.toplevel()).getFrameClock()),
                        "after-paint",
                        _ -> write());
                signals.on(
                        window.toplevel(),
                        "notify::focus-widget",
                        _ -> window.content().queueDraw());
            }
            window.content().queueDraw();
        }
    }

    private void write() {
        for (ShellWindow window : windows.all()) {
            if (window.content().getWidth() > 0) {
                describe(window);
            }
        }
        probe.write();
    }

    private void describe(ShellWindow window) {
        String title = Objects.requireNonNullElse(window.toplevel().getTitle(), "");
        WidgetProbe lines = new WidgetProbe(probe, title, window.content());
        lines.add("window", window.id, "", GtkWidget.of(window.content()));
        if (window.topBar != null) {
            describe(window.topBar, lines);
        }
        window.groups().forEach(group -> describe(group, lines));
        for (SplitView split : window.dock.splits.values()) {
            for (int i = 0;
                    i < Math.min(split.handles.size(), split.slots.dividers().size());
                    i++) {
                lines.add("divider", split.slots.dividers().get(i).id(), "", GtkWidget.of(split.handles.get(i).grip));
            }
        }
        lines.add(window.notices);
        lines.add(window.status);
        lines.add("preview", "", "", GtkWidget.of(window.dragLayer().preview));
        lines.addFocusable(new Probe.Thing("overlay", "", ""), window.overlay.card);
        lines.add(window.overlay.content);
        if (GdkDisplay.requireDefault().typeName().equals("GdkWaylandDisplay")) {
            describePopups(GtkWidget.of(window.toplevel()), lines);
        }
        if (window.holdsFocusedGroup()) {
            lines.addFocus();
        }
    }

    private void describe(TopBar bar, WidgetProbe lines) {
        if (bar.menuBar != null) {
            GtkWidget menuBar = GtkWidget.of(bar.menuBar.widget());
            List<GtkWidget> items = children(menuBar);
            List<Frame.MenuRoot> roots = windows.frame().menus();
            for (int i = 0; i < roots.size(); i++) {
                lines.add("menu", roots.get(i).id(), roots.get(i).label(), items.get(i));
            }
            describeItems(menuBar, lines);
        }
        lines.add(bar.toolbar);
    }

    private static void describe(GroupView group, WidgetProbe lines) {
        lines.addFocusable(new Probe.Thing("group", group.id(), ""), group.widget());
        lines.addFocusable(new Probe.Thing("content", group.id(), ""), group.content());
        for (GtkWidget child : children(GtkWidget.of(group.widget()))) {
            if (child.typeName().equals("GtkPopoverMenu")) {
                describeItems(child, lines);
            }
        }
        TabStrip strip = group.strip();
        for (TabHandle handle : strip.handles()) {
            lines.addFocusable(
                    new Probe.Thing("tab", handle.tab().id(), handle.tab().title()), handle.widget());
            lines.add("close", handle.tab().id(), "", GtkWidget.of(handle.closeButton()));
        }
        lines.add("overflow", group.id(), "", GtkWidget.of(strip.overflow));
        lines.add("collapse", group.id(), "", GtkWidget.of(strip.collapse));
        if (group.shown != null) {
            lines.add(group.shown.tree);
            for (GtkWidget child : children(GtkWidget.of(group.shown.tree.widget()))) {
                if (child.typeName().equals("GtkPopoverMenu")) {
                    describeItems(child, lines);
                }
            }
        }
    }

    /** Finds the items of open menus, which GTK makes itself and shows on surfaces of their own. */
    private static void describeItems(GtkWidget widget, WidgetProbe lines) {
        if (widget.getMapped()) {
            if (widget.typeName().equals("GtkModelButton")) {
                String label = String.valueOf(widget.getStringProperty("text")).replace("__", "_");
                lines.add("item", label, widget.isSensitive() ? "" : "disabled", widget);
            }
            children(widget).forEach(child -> describeItems(child, lines));
        }
    }

    /** A compositor tells nobody where menus and tooltips are. The first child is the part without the shadow. */
    private static void describePopups(GtkWidget parent, WidgetProbe lines) {
        for (GtkWidget child : children(parent)) {
            if (child.getMapped()) {
                if (child.equals(child.getNative())) {
                    lines.add(
                            "popup",
                            "popup " + child.hashCode(),
                            "",
                            children(child).getFirst());
                }
                describePopups(child, lines);
            }
        }
    }

    private static List<GtkWidget> children(GtkWidget parent) {
        List<GtkWidget> children = new ArrayList<>();
        for (GtkWidget child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            children.add(child);
        }
        return children;
    }
}
