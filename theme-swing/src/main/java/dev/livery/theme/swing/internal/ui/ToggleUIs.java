package dev.livery.theme.swing.internal.ui;

import com.formdev.flatlaf.ui.FlatCheckBoxUI;
import com.formdev.flatlaf.ui.FlatRadioButtonUI;
import java.awt.event.KeyListener;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.UIDefaults;
import javax.swing.plaf.ComponentUI;
import javax.swing.plaf.basic.BasicButtonUI;

/**
 * Hands out FlatLaf's UIs for toggles, and clears up after the one before. {@link BasicButtonUI} takes its key listener
 * off only the first of the toggles that share it, so the others would keep every earlier look alive.
 */
public final class ToggleUIs {
    private ToggleUIs() {}

    /** Takes the place of each of these UIs that is FlatLaf's own. */
    public static void register(UIDefaults defaults) {
        for (String id : List.of("CheckBoxUI", "RadioButtonUI", "ToggleButtonUI")) {
            defaults.replace(id, "com.formdev.flatlaf.ui.Flat" + id, ToggleUIs.class.getName());
        }
        defaults.put(ToggleUIs.class.getName(), ToggleUIs.class);
    }

    public static ComponentUI createUI(JComponent toggle) {
        for (KeyListener listener : toggle.getKeyListeners()) {
            if (listener.getClass().getNestHost() == BasicButtonUI.class) {
                toggle.removeKeyListener(listener);
            }
        }
        return switch (toggle.getUIClassID()) {
            case "CheckBoxUI" -> FlatCheckBoxUI.createUI(toggle);
            case "RadioButtonUI" -> FlatRadioButtonUI.createUI(toggle);
            default -> IconUIs.createUI(toggle);
        };
    }
}
