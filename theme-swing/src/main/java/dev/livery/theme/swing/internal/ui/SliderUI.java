package dev.livery.theme.swing.internal.ui;

import com.formdev.flatlaf.ui.FlatSliderUI;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics;
import java.awt.geom.Rectangle2D;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.UIManager;
import javax.swing.plaf.ComponentUI;

/** FlatLaf's slider, with the theme's outlines on its track. */
public final class SliderUI extends FlatSliderUI {
    private final Track groove = new Track("Livery.slider.");

    private SliderUI() {}

    public static ComponentUI createUI(JComponent c) {
        return new SliderUI();
    }

    @Override
    public void paintTrack(Graphics g) {
        super.paintTrack(g);
        if (slider.isEnabled() && groove.isOutlined()) {
            float thickness = UIScale.scale((float) trackWidth);
            Rectangle2D track = isHorizontal()
                    ? new Rectangle2D.Double(
                            trackRect.x, trackRect.getCenterY() - thickness / 2, trackRect.width, thickness)
                    : new Rectangle2D.Double(
                            trackRect.getCenterX() - thickness / 2, trackRect.y, thickness, trackRect.height);
            boolean themed = getTrackValueColor().equals(UIManager.getColor("Slider.trackValueColor"));
            groove.paint(g, track, filled(track), thickness, themed);
        }
    }

    /** FlatLaf fills no part of a track that has ticks or labels. */
    private Rectangle2D filled(Rectangle2D track) {
        Rectangle2D fill = new Rectangle2D.Double();
        if (!isRoundThumb()) {
            return fill;
        }
        if (isHorizontal()) {
            double end = drawInverted() ? track.getMaxX() : track.getMinX();
            fill.setFrameFromDiagonal(end, track.getMinY(), thumbRect.getCenterX(), track.getMaxY());
        } else {
            double end = drawInverted() ? track.getMinY() : track.getMaxY();
            fill.setFrameFromDiagonal(track.getMinX(), end, track.getMaxX(), thumbRect.getCenterY());
        }
        return fill;
    }

    private boolean isHorizontal() {
        return slider.getOrientation() == JSlider.HORIZONTAL;
    }
}
