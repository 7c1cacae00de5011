package dev.livery.theme.swing.internal.ui;

import com.formdev.flatlaf.ui.FlatButtonUI;
import com.formdev.flatlaf.ui.FlatCheckBoxMenuItemUI;
import com.formdev.flatlaf.ui.FlatLabelUI;
import com.formdev.flatlaf.ui.FlatMenuItemUI;
import com.formdev.flatlaf.ui.FlatMenuUI;
import com.formdev.flatlaf.ui.FlatPasswordFieldUI;
import com.formdev.flatlaf.ui.FlatRadioButtonMenuItemUI;
import com.formdev.flatlaf.ui.FlatTabbedPaneUI;
import com.formdev.flatlaf.ui.FlatTextFieldUI;
import com.formdev.flatlaf.ui.FlatToggleButtonUI;
import com.formdev.flatlaf.ui.FlatUIUtils;
import dev.livery.theme.swing.internal.icon.Foreground;
import dev.livery.theme.swing.internal.libraries.FontIcons;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.UIDefaults;
import javax.swing.plaf.ComponentUI;
import org.jspecify.annotations.Nullable;

/**
 * FlatLaf's UIs for the components that show an icon, painting {@link FontIcons} in the colour of their text. Only a UI
 * sees every icon, since renderers and tabs change theirs without an event.
 */
public final class IconUIs {
    private static final List<String> IDS = List.of(
            "LabelUI",
            "ButtonUI",
            "MenuUI",
            "MenuItemUI",
            "CheckBoxMenuItemUI",
            "RadioButtonMenuItemUI",
            "TabbedPaneUI",
            "TextFieldUI",
            "PasswordFieldUI");

    private IconUIs() {}

    /** Takes the place of each of these UIs that is FlatLaf's own. */
    public static void register(UIDefaults defaults) {
        for (String id : IDS) {
            defaults.replace(id, "com.formdev.flatlaf.ui.Flat" + id, IconUIs.class.getName());
        }
        defaults.put(IconUIs.class.getName(), IconUIs.class);
    }

    public static ComponentUI createUI(JComponent c) {
        return switch (c.getUIClassID()) {
            // FlatLaf has a special UI for the buttons that stand behind AWT's.
            case "ButtonUI" ->
                c.getClass().getName().startsWith("sun.")
                        ? FlatButtonUI.createUI(c)
                        : shared(c, ButtonUI.class, ButtonUI::new);
            case "ToggleButtonUI" -> shared(c, ToggleButtonUI.class, ToggleButtonUI::new);
            case "MenuUI" -> new MenuUI();
            case "MenuItemUI" -> new MenuItemUI();
            case "CheckBoxMenuItemUI" -> new CheckBoxMenuItemUI();
            case "RadioButtonMenuItemUI" -> new RadioButtonMenuItemUI();
            case "TabbedPaneUI" -> new TabbedPaneUI();
            case "TextFieldUI" -> new TextFieldUI();
            case "PasswordFieldUI" -> new PasswordFieldUI();
            case "LabelUI" -> shared(c, LabelUI.class, LabelUI::new);
            default -> throw new IllegalArgumentException("no UI for " + c.getUIClassID());
        };
    }

    private static ComponentUI shared(JComponent c, Class<?> key, Function<Boolean, ComponentUI> create) {
        return FlatUIUtils.canUseSharedUI(c)
                ? FlatUIUtils.createSharedUI(key, () -> create.apply(true))
                : create.apply(false);
    }

    private static void paintButton(JComponent c, Runnable paint) {
        AbstractButton button = (AbstractButton) c;
        paintEach(
                () -> Foreground.of(c),
                paint,
                button.getIcon(),
                button.getSelectedIcon(),
                button.getRolloverIcon(),
                button.getPressedIcon());
    }

    private static void paintEach(Supplier<Color> color, Runnable paint, @Nullable Icon... icons) {
        Runnable all = paint;
        for (Icon icon : icons) {
            Runnable inner = all;
            all = FontIcons.is(icon) ? () -> FontIcons.paint(icon, color, inner) : inner;
        }
        all.run();
    }

    private static final class LabelUI extends FlatLabelUI {
        LabelUI(boolean shared) {
            super(shared);
        }

        @Override
        public void paint(Graphics g, JComponent c) {
            FontIcons.paint(((JLabel) c).getIcon(), c::getForeground, () -> super.paint(g, c));
        }
    }

    private static final class ButtonUI extends FlatButtonUI {
        ButtonUI(boolean shared) {
            super(shared);
        }

        @Override
        protected void paintIcon(Graphics g, JComponent c, Rectangle bounds) {
            paintButton(c, () -> super.paintIcon(g, c, bounds));
        }
    }

    private static final class ToggleButtonUI extends FlatToggleButtonUI {
        ToggleButtonUI(boolean shared) {
            super(shared);
        }

        @Override
        protected void paintIcon(Graphics g, JComponent c, Rectangle bounds) {
            paintButton(c, () -> super.paintIcon(g, c, bounds));
        }
    }

    private static final class MenuUI extends FlatMenuUI {
        @Override
        public void paint(Graphics g, JComponent c) {
            paintButton(c, () -> super.paint(g, c));
        }
    }

    private static final class MenuItemUI extends FlatMenuItemUI {
        @Override
        public void paint(Graphics g, JComponent c) {
            paintButton(c, () -> super.paint(g, c));
        }
    }

    private static final class CheckBoxMenuItemUI extends FlatCheckBoxMenuItemUI {
        @Override
        public void paint(Graphics g, JComponent c) {
            paintButton(c, () -> super.paint(g, c));
        }
    }

    private static final class RadioButtonMenuItemUI extends FlatRadioButtonMenuItemUI {
        @Override
        public void paint(Graphics g, JComponent c) {
            paintButton(c, () -> super.paint(g, c));
        }
    }

    private static final class TabbedPaneUI extends FlatTabbedPaneUI {
        @Override
        protected void paintIcon(Graphics g, int placement, int index, Icon icon, Rectangle bounds, boolean selected) {
            FontIcons.paint(
                    icon,
                    () -> getTabForeground(placement, index, selected),
                    () -> super.paintIcon(g, placement, index, icon, bounds, selected));
        }
    }

    private static final class TextFieldUI extends FlatTextFieldUI {
        @Override
        protected void paintIcons(Graphics g, Rectangle bounds) {
            paintEach(
                    () -> Foreground.of(getComponent()), () -> super.paintIcons(g, bounds), leadingIcon, trailingIcon);
        }
    }

    private static final class PasswordFieldUI extends FlatPasswordFieldUI {
        @Override
        protected void paintIcons(Graphics g, Rectangle bounds) {
            paintEach(
                    () -> Foreground.of(getComponent()), () -> super.paintIcons(g, bounds), leadingIcon, trailingIcon);
        }
    }
}
