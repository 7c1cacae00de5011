package dev.livery.theme.swing.internal.libraries;

import static dev.livery.theme.swing.internal.libraries.ReplacedColor.rgba;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import dev.livery.theme.Rgba;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.ColorUIResource;

/** The defaults for SwingX that take code. SwingX adds its own only where the look has none. */
public final class SwingXDefaults {
    private static final String PLAF = "org.jdesktop.swingx.plaf.";
    private static final double MIN_CONTRAST = 3;
    private static final int MAX_STEPS = 20;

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
        for (String state : List.of("link", "visited", "hover", "active")) {
            makeReadable(defaults, "Hyperlink." + state + "Color");
        }
    }

    /** A desktop's link colours are chosen for views, and SwingX's links lie on the window. */
    private static void makeReadable(UIDefaults defaults, String key) {
        Rgba window = rgba(defaults.getColor("Panel.background"));
        Rgba text = rgba(defaults.getColor("Label.foreground"));
        Rgba link = rgba(defaults.getColor(key));
        for (int step = 0; step < MAX_STEPS && link.contrastWith(window) < MIN_CONTRAST; step++) {
            link = link.mix(text, 0.1);
            defaults.put(key, new ColorUIResource(link.argb()));
        }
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
