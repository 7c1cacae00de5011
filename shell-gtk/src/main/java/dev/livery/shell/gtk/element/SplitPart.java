package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Children;
import dev.livery.shell.gtk.base.Keys;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.element.SplitPosition;
import dev.livery.shell.view.SplitElement;
import java.util.List;
import java.util.stream.IntStream;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.EventSequenceState;
import org.gnome.gtk.GestureDrag;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Two widgets and a divider like the dock's, which Tab reaches. */
final class SplitPart extends BasePart<SplitElement, Box> implements GtkCustomLayout.Callbacks {
    final Widget grip = Widgets.focusableRow(AccessibleRole.SEPARATOR, "lv-grip");
    private final SplitPosition position = new SplitPosition();
    private final Pane first = new Pane();
    private final Pane second = new Pane();
    private final Widget line = Make.separator(Orientation.VERTICAL);
    private List<Widget> sides = List.of();
    private double placed;

    SplitPart(RenderContext context) {
        super(context, SplitElement.class, Widgets.box(AccessibleRole.GENERIC, "lv-split"));
        new Children(widget).set(List.of(first.widget(), second.widget(), line, grip));
        GtkCustomLayout.install(GtkWidget.of(widget), this);
        grip.setFocusable(true);
        Widgets.name(grip, "Divider");
        GestureDrag drag = Widgets.capturing(grip, new GestureDrag());
        signals.on(drag, "drag-begin", _ -> drag.setState(EventSequenceState.CLAIMED));
        // Offsets are measured from the grip, wherever it is by now.
        signals.on(drag, "drag-update", offset -> {
            position.moveTo(placed + offset.decimal(shown().isVertical() ? 1 : 0));
            widget.queueAllocate();
        });
        signals.on(drag, "drag-end", _ -> report());
        signals.on(Widgets.capturing(grip, new EventControllerKey()), "key-pressed", event -> {
            Shortcut key = Keys.of(event);
            if (key != null && key.isTyping() && position.press(key.key())) {
                event.answer(true);
                widget.queueAllocate();
                report();
            }
        });
    }

    @Override
    void show(@Nullable SplitElement before, SplitElement split) {
        position.show(before, split);
        if (before == null || before.isVertical() != split.isVertical() || before.position() != split.position()) {
            grip.setCursorFromName(split.isVertical() ? "row-resize" : "col-resize");
            widget.queueResize();
        }
    }

    @Override
    public void setChildren(List<Widget> children) {
        sides = children;
        first.setChildren(children.subList(0, 1));
        second.setChildren(children.subList(1, 2));
    }

    @Override
    boolean fillsRow() {
        return true;
    }

    @Override
    public GtkCustomLayout.Request measure(GtkOrientation orientation) {
        boolean vertical = orientation == GtkOrientation.VERTICAL;
        IntStream sizes =
                sides.stream().mapToInt(side -> (vertical ? Sizes.height(side, -1) : Sizes.width(side)).natural());
        int natural =
                vertical == shown().isVertical() ? sizes.sum() + 1 : sizes.max().orElse(0);
        return new GtkCustomLayout.Request(0, natural);
    }

    @Override
    public void allocate(int width, int height) {
        position.resize(width, height, context.zoom());
        placed = position.offset();
        Pane.put(first.widget(), position.first());
        Pane.put(second.widget(), position.second());
        Pane.put(line, position.line());
        Pane.put(grip, position.grip());
    }

    @Override
    public void dispose() {
        super.dispose();
        GtkCustomLayout.uninstall(GtkWidget.of(widget));
        first.close();
        second.close();
    }

    private void report() {
        shown().onMove().accept(position.share());
    }
}
