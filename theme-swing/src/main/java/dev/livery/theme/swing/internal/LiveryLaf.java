package dev.livery.theme.swing.internal;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.icons.FlatAbstractIcon;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.swing.internal.ui.CheckIcon;
import dev.livery.theme.swing.internal.ui.ExpanderIcon;
import dev.livery.theme.swing.internal.ui.MenuItemBorder;
import dev.livery.theme.swing.internal.ui.ProgressUI;
import dev.livery.theme.swing.internal.ui.RadioIcon;
import dev.livery.theme.swing.internal.ui.SliderUI;
import dev.livery.theme.swing.internal.ui.SwitchIcon;
import java.util.List;
import java.util.Properties;
import javax.swing.UIDefaults;

/** The exported properties, and on top of them what takes code. */
final class LiveryLaf extends FlatLaf {
    private static final int ALERT_ICON_SIZE = 32;

    private final ResolvedTheme theme;

    LiveryLaf(ResolvedTheme theme) {
        this.theme = theme;
    }

    @Override
    public String getName() {
        return "Livery";
    }

    @Override
    public String getDescription() {
        return "FlatLaf in the theme " + theme.name();
    }

    @Override
    public boolean isDark() {
        return theme.mode() == ColorMode.DARK;
    }

    @Override
    protected List<Class<?>> getLafClassesForDefaultsLoading() {
        return List.of(FlatLaf.class, isDark() ? FlatDarkLaf.class : FlatLightLaf.class);
    }

    @Override
    protected Properties getAdditionalDefaults() {
        Properties properties = FlatProperties.of(theme);
        Properties ofApplication = super.getAdditionalDefaults();
        if (ofApplication != null) {
            properties.putAll(ofApplication);
        }
        return properties;
    }

    @Override
    public UIDefaults getDefaults() {
        UIDefaults defaults = super.getDefaults();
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
        return defaults;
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
