package dev.livery.theme.swing.internal.ui;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.UIManager;

/** The outlines that the icons share. */
final class Shapes {
    private Shapes() {}

    /** Returns a rounded box at the origin, with each edge moved inwards by {@code inset}. */
    static Shape box(float width, float height, float arc, float inset) {
        float corner = Math.max(0, Math.min(arc, Math.min(width, height)) - 2 * inset);
        return new RoundRectangle2D.Float(inset, inset, width - 2 * inset, height - 2 * inset, corner, corner);
    }

    /** Returns the band between two insets of a box. */
    static Shape band(float width, float height, float arc, float outer, float inner) {
        Path2D band = new Path2D.Float(Path2D.WIND_EVEN_ODD);
        band.append(box(width, height, arc, outer), false);
        band.append(box(width, height, arc, inner), false);
        return band;
    }

    /** Returns a line of this width just inside a rounded box. */
    static Shape outline(Rectangle2D bounds, float arc, float width) {
        return AffineTransform.getTranslateInstance(bounds.getX(), bounds.getY())
                .createTransformedShape(band((float) bounds.getWidth(), (float) bounds.getHeight(), arc, 0, width));
    }

    /** Returns the focus ring around a box. It keeps a gap, since the box may have the ring's colour. */
    static Shape focusRing(float width, float height, float arc) {
        int gap = UIManager.getInt("Livery.focus.gap");
        return band(width, height, arc, -gap - UIManager.getInt("Livery.focus.ring"), -gap);
    }

    static void line(Graphics2D g, Shape shape, float width) {
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(shape);
    }
}
