package dev.livery.theme.swing.internal.libraries;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import dev.livery.theme.ResolvedTheme;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics2D;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.plaf.BorderUIResource;
import javax.swing.plaf.UIResource;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** The parts of SwingX's controls whose colours are in its code. */
final class SwingXParts {
    private static final String PACKAGE = "org.jdesktop.swingx.";
    private static final Color STOCK_LINK = new Color(16, 66, 104);

    private SwingXParts() {}

    /** Another look installs its own painter and border over these. */
    static void restyleTitledPanel(JComponent panel, @Nullable ResolvedTheme theme) {
        if (theme == null) {
            return;
        }
        if (Foreign.call(panel, "getTitlePainter") instanceof UIResource) {
            Color fill = UIManager.getColor("JXTitledPanel.titleBackground");
            Object painter = Foreign.create(panel, PACKAGE + "painter.MattePainter", fill);
            Foreign.call(panel, "setTitlePainter", Foreign.create(panel, PACKAGE + "plaf.PainterUIResource", painter));
        }
        if (panel.getBorder() instanceof UIResource) {
            panel.setBorder(new BorderUIResource.LineBorderUIResource(UIManager.getColor("JXTitledPanel.borderColor")));
        }
    }

    /** The panel under a date picker's month. The border covers two pale lines that it draws. */
    static void restyleTodayPanel(JComponent panel, @Nullable ResolvedTheme theme) {
        if (theme == null) {
            panel.setBorder(null);
            colorLinks(panel, null);
            return;
        }
        Color paper = UIManager.getColor("JXMonthView.background");
        Foreign.call(panel, "setBackgroundPainter", (Object) null);
        panel.setBackground(paper);
        panel.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(1, 0, 0, 0, paper),
                BorderFactory.createMatteBorder(1, 0, 0, 0, UIManager.getColor("JXMonthView.monthStringBackground"))));
        colorLinks(panel, UIManager.getColor("Hyperlink.linkColor"));
    }

    /** The header of a month view that is zoomable. */
    static void restyleMonthHeader(JComponent header, @Nullable ResolvedTheme theme) {
        colorLinks(header, theme == null ? null : UIManager.getColor("JXMonthView.monthStringForeground"));
    }

    static boolean hasPrompt(JComponent component) {
        return component instanceof JTextComponent
                && (component.getClientProperty("promptText") != null
                        || Foreign.is(component, PACKAGE + "JXTextField")
                        || Foreign.is(component, PACKAGE + "JXFormattedTextField")
                        || Foreign.is(component, PACKAGE + "JXTextArea"));
    }

    /** A prompt would have the colour of disabled text, and its field would lack the fill that FlatLaf's UI paints. */
    static void restylePrompt(JComponent field, @Nullable ResolvedTheme theme) {
        offer(field, "promptForeground", UIManager.getColor("Livery.prompt.foreground"));
        if (field instanceof JTextField text && Foreign.is(text.getUI(), PACKAGE + "plaf.PromptTextUI")) {
            offer(field, "promptBackgroundPainter", theme == null ? null : fillPainter(text));
        }
    }

    /** A link would have the font of a button, which is bold in some themes. */
    static void restyleLink(JComponent link, @Nullable ResolvedTheme theme) {
        if (theme != null && link.getFont() instanceof UIResource) {
            link.setFont(UIManager.getFont("Label.font"));
        }
    }

    static boolean isDatePickersButton(JComponent component) {
        return component instanceof JButton && Foreign.is(component.getParent(), PACKAGE + "JXDatePicker");
    }

    /** Its rounded frame would touch the field's. */
    static void restyleDatePickersButton(JComponent button, @Nullable ResolvedTheme theme) {
        button.putClientProperty(
                FlatClientProperties.BUTTON_TYPE, theme == null ? null : FlatClientProperties.BUTTON_TYPE_BORDERLESS);
    }

    private static void offer(JComponent component, String key, @Nullable Object value) {
        Object now = component.getClientProperty(key);
        if (now == null || now instanceof UIResource) {
            component.putClientProperty(key, value);
        }
    }

    private static Object fillPainter(JTextField field) {
        return Foreign.implement(field.getUI(), PACKAGE + "painter.Painter", arguments -> {
            if (arguments[0] instanceof Graphics2D g) {
                // SwingX wraps the border, which hides its radius from FlatLaf.
                int arc = UIScale.scale(UIManager.getInt("TextComponent.arc"));
                FlatUIUtils.setRenderingHints(g);
                g.setColor(field.getBackground());
                FlatUIUtils.paintComponentBackground(g, 0, 0, field.getWidth(), field.getHeight(), 0, arc);
            }
        });
    }

    /** Without a colour, it puts SwingX's back. */
    private static void colorLinks(JComponent parent, @Nullable Color color) {
        for (Component child : parent.getComponents()) {
            if (Foreign.is(child, PACKAGE + "JXHyperlink")
                    && Foreign.call(child, "getUnclickedColor") instanceof Color now
                    && ReplacedColor.original(now).equals(STOCK_LINK)) {
                Color next = color == null ? STOCK_LINK : new ReplacedColor(ReplacedColor.rgba(color), now);
                Foreign.call(child, "setUnclickedColor", next);
                Foreign.call(child, "setClickedColor", next);
            }
        }
    }
}
