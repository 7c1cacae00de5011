package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.text.TextDocument;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.regex.Pattern;

/** Finds a text's indent: from {@code .editorconfig}, else as the text has it, else by the settings. */
final class Indents {
    private static final Pattern NEEDS_TABS = Pattern.compile("(gnu)?makefile(\\..*)?|.*\\.(mk|go|tsv)");

    private final EditorSettings settings;
    private final EditorConfigs configs;
    /** Found once, or else indenting a small text would change its indent. */
    private final Map<TextDocument, Optional<Indent>> detected = new WeakHashMap<>();

    /** An indent, whose size is never 0, and how wide the text's tabs are drawn. */
    record Rule(Indent indent, int tabWidth) {}

    Indents(EditorSettings settings, EditorConfigs configs) {
        this.settings = settings;
        this.configs = configs;
    }

    Rule of(TextDocument document) {
        Optional<Indent> own = detected.computeIfAbsent(document, text -> Indent.detect(text.snapshot()));
        Map<String, String> config = configs.of(document);
        boolean tabs = switch (config.getOrDefault("indent_style", "")) {
            case "tab" -> true;
            case "space" -> false;
            default -> own.map(Indent::tabs).orElseGet(() -> settings.indentsWithTabs() || needsTabs(document));
        };
        int tabWidth = EditorConfigs.tabWidth(config).orElse(settings.tabWidth());
        int size = EditorConfigs.size(config, "indent_size")
                .or(() -> EditorConfigs.size(config, "tab_width").filter(width -> config.containsKey("indent_size")))
                .or(() -> own.map(Indent::size).filter(found -> found > 0 && !tabs))
                .orElse(tabs ? tabWidth : settings.indentSize());
        return new Rule(new Indent(tabs, size), tabWidth);
    }

    private static boolean needsTabs(TextDocument document) {
        return NEEDS_TABS.matcher(document.name().toLowerCase(Locale.ROOT)).matches();
    }
}
