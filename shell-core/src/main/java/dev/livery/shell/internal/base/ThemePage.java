package dev.livery.shell.internal.base;

import dev.livery.shell.plugin.SettingsPage;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Chooses the theme, its mode and its accent. */
public final class ThemePage implements SettingsPage {
    private static final List<String> MODES = List.of("", "light", "dark");

    private final UserTheme theme;
    private String fault = "";

    public ThemePage(UserTheme theme) {
        this.theme = theme;
    }

    @Override
    public Element content(Runnable refresh) {
        List<String> presets = new ArrayList<>(List.of(""));
        presets.addAll(Theme.presetNames());
        List<String> names = presets.stream()
                .map(preset ->
                        preset.isEmpty() ? "Default" : Theme.preset(preset).name())
                .toList();
        BiConsumer<String, String> set = (key, value) -> {
            fault = theme.choose(key, value);
            refresh.run();
        };
        Element accent = Ui.field("Accent colour", theme.chosen(UserTheme.ACCENT), typed -> {})
                .submitting(typed -> set.accept(UserTheme.ACCENT, typed.strip()));
        return Ui.scroll(Ui.column(
                        setting(
                                "Theme",
                                "The default is the program's own, which is usually the desktop's.",
                                choice("Theme", names, presets, UserTheme.PRESET, set)),
                        setting(
                                "Mode",
                                "The default follows the desktop.",
                                choice("Mode", List.of("Default", "Light", "Dark"), MODES, UserTheme.MODE, set)),
                        setting(
                                "Accent colour",
                                "A colour such as #3584e4, or nothing for the theme's. Enter applies it.",
                                accent),
                        Ui.label(fault).as("body-strong").wrapped())
                .gap(18));
    }

    private Element choice(
            String name, List<String> labels, List<String> values, String key, BiConsumer<String, String> set) {
        return Ui.choice(
                name,
                labels,
                Math.max(0, values.indexOf(theme.chosen(key))),
                index -> set.accept(key, values.get(index)));
    }

    private static Element setting(String title, String hint, Element control) {
        return Ui.column(
                        Ui.label(title).as("body-strong"),
                        Ui.row(control, Ui.spacer()),
                        Ui.label(hint).as("meta").wrapped())
                .gap(4);
    }
}
