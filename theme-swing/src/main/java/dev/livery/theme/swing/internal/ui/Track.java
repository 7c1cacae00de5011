package dev.livery.theme.swing.internal.ui;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import javax.swing.UIManager;

/** The outlines of a track and of its filled part, in themes that have them. */
final class Track {
    private final Color trackLine;
    private final Color fillLine;

    /** Reads the colours whose keys start with {@code prefix}. */
    Track(String prefix) {
        trackLine = UIManager.getColor(prefix + "trackBorderColor");
        fillLine = UIManager.getColor(prefix + "fillBorderColor");
    }

    boolean isOutlined() {
        return (trackLine != null && trackLine.getAlpha() > 0) || (fillLine != null && fillLine.getAlpha() > 0);
    }

    /** @param themedFill whether the fill has the theme's colour; the outline would not suit a program's own */
    void paint(Graphics graphics, Rectangle2D track, Rectangle2D fill, float arc, boolean themedFill) {
        Graphics2D g = (Graphics2D) graphics.create();
        try {
            FlatUIUtils.setRenderingHints(g);
            Area rest = outline(track, arc);
            rest.subtract(new Area(fill));
            g.setColor(trackLine);
            g.fill(rest);
            if (themedFill && !fill.isEmpty()) {
                g.setColor(fillLine);
                g.fill(outline(fill, arc));
            }
        } finally {
            g.dispose();
        }
    }

    private static Area outline(Rectangle2D bounds, float arc) {
        return new Area(Shapes.outline(bounds, arc, UIScale.scale(1f)));
    }
}
