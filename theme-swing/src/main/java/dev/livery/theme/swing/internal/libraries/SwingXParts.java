package dev.livery.theme.swing.internal.libraries;

import dev.livery.theme.ResolvedTheme;
import java.awt.Color;
import java.awt.Component;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.UIManager;
import javax.swing.plaf.BorderUIResource;
import javax.swing.plaf.ColorUIResource;
import javax.swing.plaf.UIResource;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** The parts of SwingX's controls whose colours are in its code. */
final class SwingXParts {
    private static final String PACKAGE = "org.jdesktop.swingx.";
    private static final String PROMPT_COLOR = "promptForeground";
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
        if (theme != null) {
            colorLinks(header, UIManager.getColor("JXMonthView.monthStringForeground"));
        }
    }

    static boolean hasPrompt(JComponent component) {
        return component instanceof JTextComponent
                && (component.getClientProperty("promptText") != null
                        || Foreign.is(component, PACKAGE + "JXTextField")
                        || Foreign.is(component, PACKAGE + "JXFormattedTextField")
                        || Foreign.is(component, PACKAGE + "JXTextArea"));
    }

    /** A prompt would have the colour of disabled text. */
    static void restylePrompt(JComponent field, @Nullable ResolvedTheme theme) {
        Object now = field.getClientProperty(PROMPT_COLOR);
        if (now == null || now instanceof UIResource) {
            field.putClientProperty(PROMPT_COLOR, UIManager.getColor("Livery.prompt.foreground"));
        }
    }

    private static void colorLinks(JComponent parent, Color color) {
        for (Component child : parent.getComponents()) {
            if (Foreign.is(child, PACKAGE + "JXHyperlink")
                    && Foreign.call(child, "getUnclickedColor") instanceof Color now
                    && (now instanceof UIResource || now.equals(STOCK_LINK))) {
                Foreign.call(child, "setUnclickedColor", new ColorUIResource(color));
                Foreign.call(child, "setClickedColor", new ColorUIResource(color));
            }
        }
    }
}
