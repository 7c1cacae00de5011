package dev.livery.theme.swing.internal.ui;

import com.formdev.flatlaf.ui.FlatMenuItemBorder;
import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.UIManager;

/** Outlines the chosen item of a menu. A border serves all four kinds of item, whose UIs have no common class. */
@SuppressWarnings("serial")
public final class MenuItemBorder extends FlatMenuItemBorder {
    private final Color color = UIManager.getColor("Livery.menu.selectionBorderColor");

    public MenuItemBorder() {}

    @Override
    public void paintBorder(Component c, Graphics graphics, int x, int y, int width, int height) {
        if (color == null || color.getAlpha() == 0 || !(c instanceof JMenuItem item) || !isChosen(item)) {
            return;
        }
        String owner = item instanceof JMenu menu && menu.isTopLevelMenu() ? "MenuBar" : "MenuItem";
        Insets insets = UIScale.scale(UIManager.getInsets(owner + ".selectionInsets"));
        Rectangle bounds = FlatUIUtils.subtractInsets(new Rectangle(x, y, width, height), insets);
        float arc = UIScale.scale((float) UIManager.getInt(owner + ".selectionArc"));
        Graphics2D g = (Graphics2D) graphics.create();
        try {
            FlatUIUtils.setRenderingHints(g);
            g.setColor(color);
            g.fill(Shapes.outline(bounds, arc, UIScale.scale(1f)));
        } finally {
            g.dispose();
        }
    }

    private static boolean isChosen(JMenuItem item) {
        return item.isArmed() || (item instanceof JMenu && item.isSelected());
    }
}
