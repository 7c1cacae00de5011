package dev.livery.theme.swing.internal.icon;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatLaf;
import dev.livery.theme.ResolvedTheme;
import java.awt.Color;
import java.awt.Component;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JToolBar;
import javax.swing.UIManager;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;

/** Finds the colour in which a component is painting its text. */
public final class Foreground {
    private Foreground() {}

    public static Color of(@Nullable Component c, boolean enabled, ResolvedTheme theme) {
        return of(c, enabled, new Color(theme.defaults().textColor().argb(), true));
    }

    public static Color of(Component c) {
        return of(c, c.isEnabled(), Color.BLACK);
    }

    private static Color of(@Nullable Component c, boolean enabled, Color fallback) {
        Color foreground = enabled ? ofState(c) : UIManager.getColor("Label.disabledForeground");
        if (foreground == null && c != null) {
            foreground = c.getForeground();
        }
        return foreground != null ? foreground : fallback;
    }

    private static @Nullable Color ofState(@Nullable Component c) {
        if (c instanceof JMenuItem item) {
            boolean lit = item.isArmed() || (item instanceof JMenu && item.isSelected());
            return lit ? styled(item, "selectionForeground") : null;
        }
        if (!(c instanceof AbstractButton button) || !(button.getForeground() instanceof UIResource)) {
            return null;
        }
        if (button instanceof JButton push && push.isDefaultButton()) {
            return styled(button, "default.foreground");
        }
        boolean frameless = button.getParent() instanceof JToolBar
                || button.getClientProperty(FlatClientProperties.BUTTON_TYPE) != null
                || value(button, "buttonType") != null;
        String kind = frameless ? "toolbar." : "";
        if (button.getModel().isPressed()) {
            return styled(button, kind + "pressedForeground");
        }
        if (button.isSelected()) {
            return styled(button, kind + "selectedForeground");
        }
        return button.getModel().isRollover() ? styled(button, kind + "hoverForeground") : null;
    }

    private static @Nullable Color styled(JComponent c, String key) {
        return value(c, key) instanceof Color color ? color : null;
    }

    private static @Nullable Object value(JComponent c, String key) {
        return FlatLaf.getStyleableValue(c, key);
    }
}
