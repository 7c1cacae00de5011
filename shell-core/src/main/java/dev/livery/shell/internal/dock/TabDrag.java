package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The state of a tab's drag. A front-end reports the pointer, draws what comes back, and applies the edit that a release
 * returns. Any call may come in any state, and one that has no meaning there does nothing.
 */
public final class TabDrag {
    private static final double THRESHOLD = 6;

    private sealed interface State {}

    private record Idle() implements State {}

    /** The button is down on a tab, and this may yet be a click. */
    private record Pressed(String tabId, Bounds windowSize, double x, double y) implements State {}

    /** The tab follows the pointer, and a release would make the edit {@code drop}. */
    private record Dragging(
            String tabId, Bounds windowSize, @Nullable Edit drop) implements State {
        Dragging with(@Nullable Edit next) {
            return new Dragging(tabId, windowSize, next);
        }
    }

    private State state = new Idle();

    public boolean isDragging() {
        return state instanceof Dragging;
    }

    /** The button went down on a tab of a group of this size. The point is in the coordinates that {@link #move} gets. */
    public void press(String tabId, double x, double y, double groupWidth, double groupHeight) {
        state = new Pressed(tabId, TornOffWindow.sized(groupWidth, groupHeight), x, y);
    }

    /** The pointer moved. Returns whether that has begun the drag. */
    public boolean move(double x, double y) {
        if (state instanceof Pressed pressed && Math.hypot(x - pressed.x(), y - pressed.y()) >= THRESHOLD) {
            state = new Dragging(pressed.tabId(), pressed.windowSize(), null);
            return true;
        }
        return false;
    }

    /** The pointer is at a point of a window that has these groups. Returns what to show, if a drop would do something. */
    public Optional<DropPreview> hover(Layout layout, List<DropTarget> targets, double x, double y) {
        if (!(state instanceof Dragging dragging)) {
            return Optional.empty();
        }
        state = dragging.with(null);
        for (DropTarget target : targets) {
            Rect strip = target.strip();
            if (strip != null && strip.contains(x, y)) {
                List<Rect> handles = target.handles().stream()
                        .map(handle -> handle.moved(-strip.x(), -strip.y()))
                        .toList();
                return DropZones.overStrip(
                                layout, dragging.tabId(), target.groupId(), target.firstTab(), handles, x - strip.x())
                        .map(drop -> offer(dragging, drop, strip, true));
            }
            Rect content = target.content();
            if (content.contains(x, y)) {
                return DropZones.overContent(
                                layout,
                                dragging.tabId(),
                                target.groupId(),
                                content.width(),
                                content.height(),
                                x - content.x(),
                                y - content.y())
                        .map(drop -> offer(dragging, drop, content, false));
            }
        }
        return Optional.empty();
    }

    /** The pointer is outside every window, on a desktop that places windows itself. */
    public void hoverOutside() {
        if (state instanceof Dragging dragging) {
            state = dragging.with(new Edit.TearOff(dragging.tabId(), dragging.windowSize()));
        }
    }

    /** The pointer is outside every window, at a point of the desktop on this screen. */
    public void hoverOutside(double x, double y, Rect screen) {
        if (state instanceof Dragging dragging) {
            state = dragging.with(
                    new Edit.TearOff(dragging.tabId(), TornOffWindow.placed(dragging.windowSize(), x, y, screen)));
        }
    }

    /** The button went up. Returns the edit for where the pointer last hovered. */
    public Optional<Edit> release() {
        Edit drop = state instanceof Dragging dragging ? dragging.drop() : null;
        cancel();
        return Optional.ofNullable(drop);
    }

    public void cancel() {
        state = new Idle();
    }

    /** A new frame shows. Returns whether that has ended the press or drag: its tab is gone, or an overlay has opened. */
    public boolean frameChanged(Layout layout, boolean hasOverlay) {
        String tabId = state instanceof Pressed pressed
                ? pressed.tabId()
                : state instanceof Dragging dragging ? dragging.tabId() : null;
        boolean ends = tabId != null && (hasOverlay || layout.tab(tabId).isEmpty());
        if (ends) {
            cancel();
        }
        return ends;
    }

    private DropPreview offer(Dragging dragging, DropZones.Drop drop, Rect origin, boolean betweenTabs) {
        state = dragging.with(drop.edit());
        return new DropPreview(drop.preview().moved(origin.x(), origin.y()), betweenTabs);
    }
}
