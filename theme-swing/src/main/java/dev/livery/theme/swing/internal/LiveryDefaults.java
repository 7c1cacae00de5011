package dev.livery.theme.swing.internal;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.swing.internal.libraries.SwingXDefaults;
import dev.livery.theme.swing.internal.ui.CheckIcon;
import dev.livery.theme.swing.internal.ui.ExpanderIcon;
import dev.livery.theme.swing.internal.ui.IconUIs;
import dev.livery.theme.swing.internal.ui.MenuItemBorder;
import dev.livery.theme.swing.internal.ui.ProgressUI;
import dev.livery.theme.swing.internal.ui.RadioIcon;
import dev.livery.theme.swing.internal.ui.SliderUI;
import dev.livery.theme.swing.internal.ui.SwitchIcon;
import dev.livery.theme.swing.internal.ui.ToggleUIs;
import java.util.List;
import javax.swing.UIDefaults;

/** What Livery's look and feel has beyond the exported properties, since it takes code. */
public final class LiveryDefaults {
    private static final int ALERT_ICON_SIZE = 32;

    private LiveryDefaults() {}

    /** Completes the defaults that FlatLaf has made from the theme's properties. */
    public static void complete(UIDefaults defaults, ResolvedTheme theme) {
        Fonts.refine(defaults, theme);
        Heights.fit(defaults);
        defaults.put("CheckBox.icon", (UIDefaults.LazyValue) table -> new CheckIcon());
        defaults.put("RadioButton.icon", (UIDefaults.LazyValue) table -> new RadioIcon());
        defaults.put("Livery.switchIcon", new SwitchIcon());
        defaults.put("Livery.expanderIcon", (UIDefaults.LazyValue) table -> new ExpanderIcon());
        defaults.put("ProgressBarUI", ProgressUI.class.getName());
        defaults.put(ProgressUI.class.getName(), ProgressUI.class);
        defaults.put("SliderUI", SliderUI.class.getName());
        defaults.put(SliderUI.class.getName(), SliderUI.class);
        for (String item : List.of("Menu", "MenuItem", "CheckBoxMenuItem", "RadioButtonMenuItem")) {
            defaults.put(item + ".border", (UIDefaults.LazyValue) table -> new MenuItemBorder());
        }
        for (String kind : List.of("error", "information", "question", "warning")) {
            resizeAlertIcon(defaults, "OptionPane." + kind + "Icon");
        }
        ToggleUIs.register(defaults);
        IconUIs.register(defaults);
        SwingXDefaults.addTo(defaults);
        defaults.put(LibraryComponent.THEME, theme);
    }

    private static void resizeAlertIcon(UIDefaults defaults, String key) {
        // FlatLaf's icon reads its colours when it is made, so it must wait until these defaults are installed.
        if (defaults.remove(key) instanceof UIDefaults.LazyValue stock) {
            defaults.put(key, (UIDefaults.LazyValue) table -> {
                Object icon = stock.createValue(table);
                if (icon instanceof FlatAbstractIcon scalable) {
                    scalable.setScale((float) table.getInt("Livery.dialog.iconSide") / ALERT_ICON_SIZE);
                }
                return icon;
            });
        }
    }
}
