package dev.livery.theme.swing.internal.ui;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.AbstractButton;
import javax.swing.Icon;
import javax.swing.UIManager;
import javax.swing.plaf.UIResource;

/** Draws a check box as a switch. It outlives the theme on its check box, and then draws the stock box. */
public final class SwitchIcon implements Icon, UIResource {
    private static final String KEY = "Livery.switch.";

    public SwitchIcon() {}

    @Override
    public int getIconWidth() {
        return isThemed() ? UIScale.scale(length("trackWidth")) : stock().getIconWidth();
    }

    @Override
    public int getIconHeight() {
        return isThemed()
                ? UIScale.scale(Math.max(length("trackHeight"), length("thumbWidth")))
                : stock().getIconHeight();
    }

    @Override
    public void paintIcon(Component c, Graphics graphics, int x, int y) {
        if (!isThemed() || !(c instanceof AbstractButton button)) {
            stock().paintIcon(c, graphics, x, y);
            return;
        }
        Graphics2D g = (Graphics2D) graphics.create();
        try {
            FlatUIUtils.setRenderingHints(g);
            g.translate(x, y + (getIconHeight() - UIScale.scale(length("trackHeight"))) / 2);
            UIScale.scaleGraphics(g);
            paint(button, g);
        } finally {
            g.dispose();
        }
    }

    private static void paint(AbstractButton button, Graphics2D g) {
        int width = length("trackWidth");
        int height = length("trackHeight");
        if (button.isFocusPainted() && FlatUIUtils.isPermanentFocusOwner(button)) {
            g.setColor(UIManager.getColor("Component.focusColor"));
            g.fill(Shapes.focusRing(width, height, length("arc")));
        }
        String state = !button.isEnabled() ? "disabled" : button.getModel().isRollover() ? "hover" : "rest";
        String side = button.isSelected() ? "on." : "off.";
        g.setColor(color(side + state + "Color"));
        g.fill(Shapes.box(width, height, length("arc"), 0));
        if (button.isEnabled()) {
            g.setColor(color(side + "borderColor"));
            g.fill(Shapes.band(width, height, length("arc"), 0, 1));
        }

        int thumb = length("thumbWidth");
        double top = (height - thumb) / 2.0;
        double margin = Math.max(0, top);
        boolean atRight =
                button.isSelected() == button.getComponentOrientation().isLeftToRight();
        g.translate(atRight ? width - thumb - margin : margin, top);
        g.setColor(color(button.isEnabled() ? "thumbColor" : "disabledThumbColor"));
        g.fill(Shapes.box(thumb, thumb, thumb, 0));
        if (margin == 0) {
            g.setColor(color("thumbBorderColor"));
            g.fill(Shapes.band(thumb, thumb, thumb, 0, 1));
        }
    }

    private static boolean isThemed() {
        return UIManager.get(KEY + "trackWidth") != null;
    }

    private static Icon stock() {
        return UIManager.getIcon("CheckBox.icon");
    }

    private static int length(String name) {
        return UIManager.getInt(KEY + name);
    }

    private static Color color(String name) {
        return UIManager.getColor(KEY + name);
    }
}
