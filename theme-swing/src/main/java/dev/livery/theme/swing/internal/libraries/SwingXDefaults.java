package dev.livery.theme.swing.internal.libraries;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.UIDefaults;
import javax.swing.UIManager;

/** The defaults for SwingX that take code. SwingX adds its own only where the look has none. */
public final class SwingXDefaults {
    private static final String PLAF = "org.jdesktop.swingx.plaf.";

    private SwingXDefaults() {}

    /** Leaves those of FlatLaf's own add-on for SwingX, if the program has it. */
    public static void addTo(UIDefaults defaults) {
        // SwingX would choose glossy ones, or ones made of pale pictures.
        defaults.putIfAbsent("swingx/TaskPaneUI", PLAF + "metal.MetalTaskPaneUI");
        defaults.putIfAbsent("swingx/TipOfTheDayUI", PLAF + "basic.BasicTipOfTheDayUI");
        defaults.putIfAbsent(
                "JXDatePicker.border", (UIDefaults.LazyValue) table -> UIManager.getBorder("TextField.border"));
        defaults.putIfAbsent("JXDatePicker.arrowIcon", new Chevron(0));
        defaults.putIfAbsent("JXMonthView.monthDownFileName", new Chevron(1));
        defaults.putIfAbsent("JXMonthView.monthUpFileName", new Chevron(-1));
        defaults.putIfAbsent("JXTable.rowHeight", (UIDefaults.ActiveValue)
                table -> UIScale.scale(UIManager.getInt("Table.rowHeight")));
    }

    /** Points down, or is turned clockwise by quarters. */
    private static final class Chevron extends FlatAbstractIcon {
        private final int quarters;

        Chevron(int quarters) {
            super(16, 16, null);
            this.quarters = quarters;
        }

        @Override
        protected void paintIcon(Component c, Graphics2D g) {
            g.setColor(UIManager.getColor(c.isEnabled() ? "Label.foreground" : "Label.disabledForeground"));
            g.translate(8, 8);
            g.rotate(quarters * Math.PI / 2);
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            g.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            g.draw(FlatUIUtils.createPath(false, -4, -2, 0, 2, 4, -2));
        }
    }
}
