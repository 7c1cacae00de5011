package dev.livery.agent.isolated;

import static java.util.Map.entry;

import java.util.Map;
import javax.swing.UIDefaults;

/** A program that has asked for Nimbus takes its named colours for granted. They become the theme's nearest. */
final class NimbusColors {
    private static final Map<String, String> NEAREST = Map.ofEntries(
            entry("background", "Panel.background"),
            entry("nimbusAlertYellow", "Actions.Yellow"),
            entry("nimbusBase", "Component.accentColor"),
            entry("nimbusBlueGrey", "Component.borderColor"),
            entry("nimbusBorder", "Component.borderColor"),
            entry("nimbusDisabledText", "Label.disabledForeground"),
            entry("nimbusFocus", "Component.focusColor"),
            entry("nimbusGreen", "Actions.Green"),
            entry("nimbusInfoBlue", "Actions.Blue"),
            entry("nimbusLightBackground", "List.background"),
            entry("nimbusOrange", "ProgressBar.foreground"),
            entry("nimbusRed", "Actions.Red"),
            entry("nimbusSelectedText", "List.selectionForeground"),
            entry("nimbusSelection", "List.selectionBackground"),
            entry("nimbusSelectionBackground", "List.selectionBackground"),
            entry("textBackground", "TextField.selectionBackground"),
            entry("textForeground", "Label.foreground"));

    private NimbusColors() {}

    static void addTo(UIDefaults defaults) {
        NEAREST.forEach((name, key) -> defaults.put(name, defaults.get(key)));
    }
}
