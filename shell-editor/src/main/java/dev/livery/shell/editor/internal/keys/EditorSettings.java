package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.plugin.PluginConfig;
import dev.livery.shell.text.EditorOptions;
import java.util.ArrayList;
import java.util.List;

/** The editor's stored settings. A value that is not allowed counts as the default. */
final class EditorSettings {
    record Flag(String key, boolean initial) {}

    record Amount(String key, int initial, int min, int max) {}

    static final Flag TABS = new Flag("indent_with_tabs", false);
    static final Flag KEEP_INDENT = new Flag("keep_indent", true);
    static final Flag WRAP = new Flag("word_wrap", false);
    static final Flag BRACKETS = new Flag("show_brackets", true);
    static final Amount INDENT_SIZE = new Amount("indent_size", 4, 1, Indent.MAX_SIZE);
    static final Amount TAB_WIDTH = new Amount("tab_width", EditorOptions.DEFAULT.tabWidth(), 1, Indent.MAX_SIZE);
    static final Amount ZOOM = new Amount("zoom_percent", 100, 50, 400);

    private final PluginConfig config;
    private Runnable changed = () -> {};

    EditorSettings(PluginConfig config) {
        this.config = config;
    }

    void onChange(Runnable listener) {
        changed = listener;
    }

    boolean indentsWithTabs() {
        return get(TABS);
    }

    boolean keepsIndent() {
        return get(KEEP_INDENT);
    }

    boolean showsBrackets() {
        return get(BRACKETS);
    }

    int indentSize() {
        return get(INDENT_SIZE);
    }

    int tabWidth() {
        return get(TAB_WIDTH);
    }

    EditorOptions appliedTo(EditorOptions options) {
        return options.withWrap(get(WRAP)).withZoom(get(ZOOM) / 100.0).withTabWidth(tabWidth());
    }

    boolean get(Flag flag) {
        return config.get(flag.key())
                .filter(EditorSettings::isFlag)
                .map(Boolean::valueOf)
                .orElse(flag.initial());
    }

    int get(Amount amount) {
        return config.get(amount.key())
                .filter(value -> fits(amount, value))
                .map(Integer::valueOf)
                .orElse(amount.initial());
    }

    void set(Flag flag, boolean value) {
        config.set(flag.key(), Boolean.toString(value));
        changed.run();
    }

    void set(Amount amount, long value) {
        config.set(amount.key(), Integer.toString(Math.clamp(value, amount.min(), amount.max())));
        changed.run();
    }

    /** Says what is wrong with the stored values, which a user may have written by hand. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (Flag flag : List.of(TABS, KEEP_INDENT, WRAP, BRACKETS)) {
            if (!config.get(flag.key()).map(EditorSettings::isFlag).orElse(true)) {
                faults.add(flag.key() + " must be true or false");
            }
        }
        for (Amount amount : List.of(INDENT_SIZE, TAB_WIDTH, ZOOM)) {
            if (!config.get(amount.key()).map(value -> fits(amount, value)).orElse(true)) {
                faults.add(amount.key() + " must be a whole number from " + amount.min() + " to " + amount.max());
            }
        }
        return faults;
    }

    private static boolean isFlag(String value) {
        return value.equals("true") || value.equals("false");
    }

    private static boolean fits(Amount amount, String value) {
        return value.matches("\\d{1,4}")
                && Integer.parseInt(value) >= amount.min()
                && Integer.parseInt(value) <= amount.max();
    }
}
