package dev.livery.theme.swing.internal.ui;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatProgressBarUI;
import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.AlphaComposite;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.plaf.ComponentUI;

/** A progress bar that stands still under reduced motion, and is a ring if its style class is {@code spinner}. */
public final class ProgressUI extends FlatProgressBarUI {
    private static final float STEADY_TINT = 0.5f;
    private static final int TURNS_PER_CYCLE = 4;

    private final boolean still = UIManager.getBoolean("Livery.reduceMotion");
    private final Track groove = new Track("Livery.progress.");

    private ProgressUI() {}

    public static ComponentUI createUI(JComponent c) {
        return new ProgressUI();
    }

    @Override
    protected void startAnimationTimer() {
        if (!still) {
            super.startAnimationTimer();
        }
    }

    @Override
    protected void setAnimationIndex(int index) {
        super.setAnimationIndex(index);
        if (isSpinner()) {
            progressBar.repaint();
        }
    }

    @Override
    public Dimension getPreferredSize(JComponent c) {
        return isSpinner() ? square("Livery.spinner.side") : super.getPreferredSize(c);
    }

    @Override
    public Dimension getMinimumSize(JComponent c) {
        if (isSpinner()) {
            return square("Livery.spinner.leastSide");
        }
        Dimension size = super.getMinimumSize(c);
        int length = UIScale.scale(UIManager.getInt("Livery.progress.leastLength"));
        return progressBar.getOrientation() == JProgressBar.HORIZONTAL
                ? new Dimension(length, size.height)
                : new Dimension(size.width, length);
    }

    @Override
    public Dimension getMaximumSize(JComponent c) {
        return isSpinner() ? getPreferredSize(c) : super.getMaximumSize(c);
    }

    @Override
    public void update(Graphics g, JComponent c) {
        if (c.isOpaque()) {
            FlatUIUtils.paintParentBackground(g, c);
        }
        paint(g, c);
        if (!c.isEnabled()) {
            // A veil, since a translucent fill would show the track through it.
            Graphics2D veil = (Graphics2D) g.create();
            veil.setComposite(
                    AlphaComposite.SrcOver.derive(1 - FlatUIUtils.getUIInt("Livery.disabledPercent", 100) / 100f));
            FlatUIUtils.paintParentBackground(veil, c);
            veil.dispose();
        }
    }

    @Override
    public void paint(Graphics graphics, JComponent c) {
        if (!isSpinner() && !(still && progressBar.isIndeterminate())) {
            super.paint(graphics, c);
            if (groove.isOutlined()) {
                paintOutlines(graphics);
            }
            return;
        }
        Rectangle area = SwingUtilities.calculateInnerArea(c, null);
        Graphics2D g = (Graphics2D) graphics.create();
        try {
            FlatUIUtils.setRenderingHints(g);
            g.translate(area.x, area.y);
            if (isSpinner()) {
                paintRing(g, area.width, area.height);
            } else {
                paintTint(g, area.width, area.height);
            }
        } finally {
            g.dispose();
        }
    }

    private void paintOutlines(Graphics g) {
        Rectangle track = SwingUtilities.calculateInnerArea(progressBar, null);
        Rectangle fill = new Rectangle(track);
        int amount = getAmountFull(progressBar.getInsets(), track.width, track.height);
        if (progressBar.isIndeterminate()) {
            fill = Objects.requireNonNullElse(getBox(null), new Rectangle());
        } else if (progressBar.getOrientation() == JProgressBar.VERTICAL) {
            fill.setBounds(track.x, track.y + track.height - amount, track.width, amount);
        } else {
            fill.width = amount;
            fill.x += progressBar.getComponentOrientation().isLeftToRight() ? 0 : track.width - amount;
        }
        boolean themed = progressBar.getForeground().equals(UIManager.getColor("ProgressBar.foreground"));
        groove.paint(g, track, fill, square ? 0 : UIScale.scale((float) arc), themed);
    }

    private void paintTint(Graphics2D g, int width, int height) {
        Shape track = Shapes.box(width, height, UIScale.scale(arc), 0);
        g.setColor(progressBar.getBackground());
        g.fill(track);
        g.setComposite(AlphaComposite.SrcOver.derive(STEADY_TINT));
        g.setColor(progressBar.getForeground());
        g.fill(track);
        if (progressBar.isStringPainted()) {
            g.setComposite(AlphaComposite.SrcOver);
            paintString(g, 0, 0, width, height, 0, new Insets(0, 0, 0, 0));
        }
    }

    private void paintRing(Graphics2D g, int width, int height) {
        float line = UIScale.scale((float) UIManager.getInt("Livery.spinner.line"));
        double side = Math.min(width, height) - line;
        Arc2D ring = new Arc2D.Double((width - side) / 2, (height - side) / 2, side, side, 90, 360, Arc2D.OPEN);
        g.setColor(progressBar.getBackground());
        Shapes.line(g, ring, line);
        if (progressBar.isIndeterminate()) {
            ring.setAngleStart(90 - 360.0 * TURNS_PER_CYCLE * getAnimationIndex() / Math.max(1, getFrameCount()));
            ring.setAngleExtent(-110);
        } else {
            ring.setAngleExtent(-360 * progressBar.getPercentComplete());
        }
        g.setColor(progressBar.getForeground());
        Shapes.line(g, ring, line);
    }

    private boolean isSpinner() {
        Object classes = progressBar.getClientProperty(FlatClientProperties.STYLE_CLASS);
        if (classes instanceof String names) {
            return (" " + names + " ").contains(" spinner ");
        }
        if (classes instanceof String[] names) {
            return Arrays.asList(names).contains("spinner");
        }
        return classes instanceof List<?> names && names.contains("spinner");
    }

    private static Dimension square(String key) {
        int side = UIScale.scale(UIManager.getInt(key));
        return new Dimension(side, side);
    }
}
