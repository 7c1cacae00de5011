package dev.livery.agent.isolated;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import javax.swing.UIDefaults;
import javax.swing.plaf.metal.MetalLookAndFeel;

/**
 * The keys that Metal has and FlatLaf lacks, which Metal's delegates and programs take for granted. Ten stay absent,
 * since FlatLaf's delegates would inherit them from the basic ones: borders, insets and colours of split panes, tabbed
 * panes, tool bars and tool tips. Metal's delegates do without those.
 */
final class MetalDefaults {
    /** Colours and fonts become the theme's nearest. */
    private static final Map<String, String> NEAREST = Map.ofEntries(
            entry("Button.disabledToolBarBorderBackground", "Component.borderColor"),
            entry("Button.focus", "Component.focusColor"),
            entry("Button.select", "Button.selectedBackground"),
            entry("Button.toolBarBorderBackground", "Component.borderColor"),
            entry("CheckBox.focus", "Component.focusColor"),
            entry("Checkbox.select", "Button.selectedBackground"),
            entry("DesktopIcon.font", "Label.font"),
            entry("OptionPane.errorDialog.border.background", "Component.borderColor"),
            entry("OptionPane.errorDialog.titlePane.background", "Panel.background"),
            entry("OptionPane.errorDialog.titlePane.foreground", "Label.foreground"),
            entry("OptionPane.errorDialog.titlePane.shadow", "Component.borderColor"),
            entry("OptionPane.questionDialog.border.background", "Component.borderColor"),
            entry("OptionPane.questionDialog.titlePane.background", "Panel.background"),
            entry("OptionPane.questionDialog.titlePane.foreground", "Label.foreground"),
            entry("OptionPane.questionDialog.titlePane.shadow", "Component.borderColor"),
            entry("OptionPane.warningDialog.border.background", "Component.borderColor"),
            entry("OptionPane.warningDialog.titlePane.background", "Panel.background"),
            entry("OptionPane.warningDialog.titlePane.foreground", "Label.foreground"),
            entry("OptionPane.warningDialog.titlePane.shadow", "Component.borderColor"),
            entry("RadioButton.focus", "Component.focusColor"),
            entry("RadioButton.select", "Button.selectedBackground"),
            entry("ScrollBar.darkShadow", "Component.borderColor"),
            entry("ScrollBar.highlight", "Component.borderColor"),
            entry("ScrollBar.shadow", "Component.borderColor"),
            entry("Slider.altTrackColor", "Slider.trackColor"),
            entry("SplitPane.dividerFocusColor", "Component.focusColor"),
            entry("TabbedPane.borderHightlightColor", "Component.borderColor"),
            entry("TabbedPane.selectHighlight", "Component.borderColor"),
            entry("TabbedPane.selected", "Button.selectedBackground"),
            entry("TabbedPane.unselectedBackground", "Panel.background"),
            entry("ToggleButton.focus", "Component.focusColor"),
            entry("ToggleButton.select", "Button.selectedBackground"),
            entry("ToolBar.borderColor", "Component.borderColor"),
            entry("Tree.line", "Component.borderColor"));

    /** Gradients become one colour of the theme's. */
    private static final Map<String, String> GRADIENTS = Map.ofEntries(
            entry("Button.gradient", "Button.background"),
            entry("CheckBox.gradient", "Button.background"),
            entry("CheckBoxMenuItem.gradient", "Button.background"),
            entry("InternalFrame.activeTitleGradient", "InternalFrame.activeTitleBackground"),
            entry("MenuBar.gradient", "MenuBar.background"),
            entry("RadioButton.gradient", "Button.background"),
            entry("RadioButtonMenuItem.gradient", "Button.background"),
            entry("ScrollBar.gradient", "Button.background"),
            entry("Slider.focusGradient", "Slider.thumbColor"),
            entry("Slider.gradient", "Slider.thumbColor"),
            entry("ToggleButton.gradient", "Button.background"));

    private static final List<String> AS_IN_METAL = List.of(
            "AuditoryCues.defaultCueList",
            "Button.rolloverIconType",
            "CheckBox.totalInsets",
            "CheckBoxMenuItem.commandSound",
            "DesktopIcon.width",
            "InternalFrame.closeSound",
            "InternalFrame.maximizeSound",
            "InternalFrame.minimizeSound",
            "InternalFrame.optionDialogBorder",
            "InternalFrame.paletteBorder",
            "InternalFrame.paletteCloseIcon",
            "InternalFrame.paletteTitleHeight",
            "InternalFrame.restoreDownSound",
            "InternalFrame.restoreUpSound",
            "MenuItem.commandSound",
            "OptionPane.errorSound",
            "OptionPane.informationSound",
            "OptionPane.questionSound",
            "OptionPane.warningSound",
            "PopupMenu.popupSound",
            "RadioButton.totalInsets",
            "RadioButtonMenuItem.commandSound",
            "RootPane.colorChooserDialogBorder",
            "RootPane.errorDialogBorder",
            "RootPane.fileChooserDialogBorder",
            "RootPane.frameBorder",
            "RootPane.informationDialogBorder",
            "RootPane.plainDialogBorder",
            "RootPane.questionDialogBorder",
            "RootPane.warningDialogBorder",
            "Slider.horizontalThumbIcon",
            "Slider.majorTickLength",
            "Slider.verticalThumbIcon",
            "Spinner.arrowButtonBorder",
            "Spinner.arrowButtonInsets",
            "SplitPane.oneTouchButtonsOpaque",
            "ToolTip.hideAccelerator");

    private MetalDefaults() {}

    static void addTo(UIDefaults defaults) {
        NEAREST.forEach((name, key) -> supply(defaults, name, table -> table.get(key)));
        GRADIENTS.forEach((name, key) -> supply(defaults, name, table -> {
            Object color = table.get(key);
            return color == null ? null : List.of(0.3f, 0f, color, color, color);
        }));
        AS_IN_METAL.forEach(name -> supply(defaults, name, table -> Metal.DEFAULTS.get(name)));
    }

    private static void supply(UIDefaults defaults, String name, UIDefaults.LazyValue value) {
        defaults.putIfAbsent(name, value);
    }

    /** Most programs never need it. */
    private static final class Metal {
        static final UIDefaults DEFAULTS = new MetalLookAndFeel().getDefaults();
    }
}
