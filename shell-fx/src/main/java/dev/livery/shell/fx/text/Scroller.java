package dev.livery.shell.fx.text;

import java.util.List;
import java.util.function.Supplier;
import javafx.event.EventType;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import jfx.incubator.scene.control.richtext.CodeArea;

/** Scrolls the control, which has no method for that: roughly by its scroll bar, and then as a touchpad does. */
final class Scroller {
    private static final int MAX_PAGES = 100;

    private Scroller() {}

    /** Brings a line to the top. {@code inSight} lays the control out and returns the lines that show. */
    static void toLine(CodeArea area, Pane content, int index, Supplier<List<EditorLine>> inSight) {
        if (find(index, inSight.get()).isEmpty()
                && area.queryAccessibleAttribute(AccessibleAttribute.VERTICAL_SCROLLBAR) instanceof ScrollBar bar) {
            bar.setValue(Math.min(1, index / Math.max(1.0, area.getParagraphCount() - 1)));
        }
        for (int page = 0; page < MAX_PAGES; page++) {
            List<EditorLine> lines = inSight.get();
            List<EditorLine> found = find(index, lines);
            if (lines.isEmpty() || !found.isEmpty()) {
                found.forEach(line -> by(content, 0, line.top()));
                return;
            }
            by(content, 0, index < lines.getFirst().index ? -content.getHeight() : content.getHeight());
        }
    }

    /** The control stays scrolled sideways, with no scroll bar, when a wide line has gone or been cut into rows. */
    static void leftIfAllFits(CodeArea area, Pane content) {
        if (content.getTranslateX() < 0
                && area.queryAccessibleAttribute(AccessibleAttribute.HORIZONTAL_SCROLLBAR) instanceof ScrollBar bar
                && !bar.isVisible()) {
            by(content, content.getTranslateX(), 0);
        }
    }

    private static List<EditorLine> find(int index, List<EditorLine> lines) {
        return lines.stream().filter(line -> line.index == index).toList();
    }

    private static void by(Pane content, double right, double down) {
        content.fireEvent(event(ScrollEvent.SCROLL_STARTED, 0, 0));
        content.fireEvent(event(ScrollEvent.SCROLL, -right, -down));
        content.fireEvent(event(ScrollEvent.SCROLL_FINISHED, 0, 0));
    }

    private static ScrollEvent event(EventType<ScrollEvent> type, double deltaX, double deltaY) {
        return new ScrollEvent(
                type,
                0,
                0,
                0,
                0,
                false,
                false,
                false,
                false,
                false,
                false,
                deltaX,
                deltaY,
                deltaX,
                deltaY,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null);
    }
}
