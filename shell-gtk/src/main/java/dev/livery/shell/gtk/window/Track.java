package dev.livery.shell.gtk.window;

import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.element.Survey;
import dev.livery.shell.layout.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.EventSequenceState;
import org.gnome.gtk.GestureDrag;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Separator;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Widgets in a line, with dividers that the pointer moves. */
final class Track implements AutoCloseable {
    private static final int GRIP = 7;

    private final Desk desk;
    private final boolean horizontal;
    private final Pane pane = new Pane("lv-split");
    private final List<Divider> dividers = new ArrayList<>();
    private List<Widget> slots = List.of();
    private @Nullable Sizing sizing;
    private int[] sizes = {};

    /** Says how the room is shared, and hears when the user changes that. */
    interface Sizing {
        /** Returns a weight for each slot, given the room that the dividers leave. */
        double[] weights(int room);

        /** The divider after {@code slot} was moved, giving these sizes. */
        void moved(int slot, int[] sizes);

        String dividerId(int slot);
    }

    /** A line, and a wider strip over it that takes the pointer. */
    private final class Divider {
        final Separator line = Make.separator(horizontal ? Orientation.VERTICAL : Orientation.HORIZONTAL);
        final Box grip = Widgets.box(AccessibleRole.NONE);
        final Signals signals = new Signals();

        Divider(int slot) {
            grip.setCursorFromName(horizontal ? "col-resize" : "row-resize");
            GestureDrag gesture = Widgets.capturing(grip, new GestureDrag());
            signals.on(gesture, "drag-begin", _ -> gesture.setState(EventSequenceState.CLAIMED));
            // Offsets are measured from the grip, wherever it is by now.
            signals.on(
                    gesture, "drag-update", offset -> move(slot, (int) Math.round(offset.decimal(horizontal ? 0 : 1))));
        }
    }

    Track(Desk desk, Axis axis) {
        this.desk = desk;
        horizontal = axis == Axis.HORIZONTAL;
        pane.arrangeWith(this::arrange);
    }

    Widget widget() {
        return pane.widget();
    }

    void show(List<Widget> widgets, Sizing next) {
        slots = widgets;
        sizing = next;
        while (dividers.size() < widgets.size() - 1) {
            dividers.add(new Divider(dividers.size()));
        }
        while (dividers.size() >= widgets.size()) {
            dividers.removeLast().signals.close();
        }
        List<Widget> children = new ArrayList<>(widgets);
        dividers.forEach(divider -> children.addAll(List.of(divider.line, divider.grip)));
        pane.setChildren(children);
        if (!Arrays.equals(sizes, share(horizontal ? widget().getWidth() : widget().getHeight()))) {
            widget().queueAllocate();
        }
    }

    void survey(Survey survey) {
        for (int i = 0; i < dividers.size(); i++) {
            survey.add("divider", Objects.requireNonNull(sizing).dividerId(i), "", dividers.get(i).grip);
        }
    }

    @Override
    public void close() {
        dividers.forEach(divider -> divider.signals.close());
        pane.close();
    }

    private int[] share(int extent) {
        int room = Math.max(0, extent - dividers.size());
        double[] weights = Objects.requireNonNull(sizing).weights(room);
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        int[] shares = new int[weights.length];
        double sum = 0;
        int given = 0;
        for (int i = 0; i < weights.length && total > 0; i++) {
            sum += weights[i];
            shares[i] = (int) Math.round(room * sum / total) - given;
            given += shares[i];
        }
        return shares;
    }

    private void arrange(int width, int height) {
        sizes = share(horizontal ? width : height);
        int across = horizontal ? height : width;
        int at = 0;
        for (int i = 0; i < sizes.length; i++) {
            put(slots.get(i), at, sizes[i], across);
            at += sizes[i];
            if (i < dividers.size()) {
                put(dividers.get(i).line, at, 1, across);
                put(dividers.get(i).grip, at - GRIP / 2, GRIP, across);
                at++;
            }
        }
    }

    private void put(Widget child, int at, int length, int across) {
        if (horizontal) {
            Pane.put(child, at, 0, length, across);
        } else {
            Pane.put(child, 0, at, across, length);
        }
    }

    private void move(int slot, int offset) {
        if (slot + 1 < sizes.length && offset != 0) {
            int pair = sizes[slot] + sizes[slot + 1];
            int least = Math.min(desk.minPanelSize(), pair / 2);
            int[] next = sizes.clone();
            next[slot] = Math.clamp((long) sizes[slot] + offset, least, pair - least);
            next[slot + 1] = pair - next[slot];
            Objects.requireNonNull(sizing).moved(slot, next);
        }
    }
}
