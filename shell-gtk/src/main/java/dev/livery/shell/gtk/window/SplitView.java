package dev.livery.shell.gtk.window;

import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.dock.DockMetrics;
import dev.livery.shell.internal.dock.DockTree;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.layout.Axis;
import java.util.ArrayList;
import java.util.List;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.EventSequenceState;
import org.gnome.gtk.GestureDrag;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Separator;
import org.gnome.gtk.Widget;

/** Draws one branch of the dock: its children, and dividers that report the pointer. */
final class SplitView implements AutoCloseable {
    private final WorkbenchWindows windows;
    private final Pane pane = new Pane("lv-split");
    final List<DividerHandle> handles = new ArrayList<>();
    DockTree.Slots slots = new DockTree.Slots(List.of(), List.of());
    private DockTree.Branch branch;
    private List<Widget> children = List.of();

    /** A line, and a wider strip over it that takes the pointer. */
    final class DividerHandle {
        final Separator line;
        final Box grip = Widgets.box(AccessibleRole.NONE);
        final Signals signals = new Signals();

        DividerHandle(int index, boolean horizontal) {
            line = Make.separator(horizontal ? Orientation.VERTICAL : Orientation.HORIZONTAL);
            grip.setCursorFromName(horizontal ? "col-resize" : "row-resize");
            GestureDrag gesture = Widgets.capturing(grip, new GestureDrag());
            signals.on(gesture, "drag-begin", _ -> gesture.setState(EventSequenceState.CLAIMED));
            // Offsets are measured from the grip, wherever it is by now.
            signals.on(gesture, "drag-update", offset -> move(index, Math.round(offset.decimal(horizontal ? 0 : 1))));
        }
    }

    SplitView(WorkbenchWindows windows, DockTree.Branch first) {
        this.windows = windows;
        branch = first;
        pane.arrangeWith(this::arrange);
    }

    Widget widget() {
        return pane.widget();
    }

    void show(DockTree.Branch next, List<Widget> widgets) {
        branch = next;
        children = widgets;
        while (handles.size() < widgets.size() - 1) {
            handles.add(new DividerHandle(handles.size(), next.axis() == Axis.HORIZONTAL));
        }
        while (handles.size() >= widgets.size()) {
            handles.removeLast().signals.close();
        }
        List<Widget> all = new ArrayList<>(widgets);
        handles.forEach(handle -> all.addAll(List.of(handle.line, handle.grip)));
        pane.setChildren(all);
        DockTree.Slots wanted = slotsAt(widget().getWidth(), widget().getHeight());
        if (wanted.areas().equals(slots.areas())) {
            slots = wanted;
        } else {
            widget().queueAllocate();
        }
    }

    @Override
    public void close() {
        handles.forEach(handle -> handle.signals.close());
        pane.close();
    }

    private DockTree.Slots slotsAt(int width, int height) {
        return branch.arrange(new Rect(0, 0, width, height), new DockMetrics(windows.minPanelSize(), 1));
    }

    private void arrange(int width, int height) {
        slots = slotsAt(width, height);
        for (int i = 0; i < children.size(); i++) {
            Pane.put(children.get(i), slots.areas().get(i));
        }
        for (int i = 0; i < handles.size(); i++) {
            Pane.put(handles.get(i).line, slots.dividers().get(i).line());
            Pane.put(handles.get(i).grip, slots.dividers().get(i).grip());
        }
    }

    private void move(int index, long offset) {
        if (index < slots.dividers().size() && offset != 0) {
            windows.shell.edit(slots.dividers().get(index).resize().apply((double) offset));
        }
    }
}
