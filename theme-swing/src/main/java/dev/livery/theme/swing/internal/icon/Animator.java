package dev.livery.theme.swing.internal.icon;

import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import javax.swing.CellRendererPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** Asks for an animated icon's next frame. Only painting asks again, so a hidden icon costs nothing. */
public final class Animator {
    private static final Map<Component, Rectangle> DUE = new WeakHashMap<>();
    private static final Timer TIMER = new Timer(0, event -> repaintDue());

    private Animator() {}

    public static void repaintLater(Component c, Rectangle area, int millis) {
        Component target = c;
        Rectangle region = area;
        // A renderer is only a stamp: the cell belongs to its list, tree or table.
        Container pane = SwingUtilities.getAncestorOfClass(CellRendererPane.class, c);
        if (pane != null && pane.getParent() != null) {
            target = pane.getParent();
            region = SwingUtilities.convertRectangle(c, area, target);
        }
        DUE.merge(target, region, Rectangle::union);
        if (!TIMER.isRunning() || millis < TIMER.getInitialDelay()) {
            TIMER.setRepeats(false);
            TIMER.setInitialDelay(millis);
            TIMER.restart();
        }
    }

    private static void repaintDue() {
        Map<Component, Rectangle> due = new HashMap<>(DUE);
        DUE.clear();
        due.forEach((c, area) -> c.repaint(area.x, area.y, area.width, area.height));
    }
}
