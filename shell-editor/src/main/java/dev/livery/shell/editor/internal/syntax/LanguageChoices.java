package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.Row;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Lets the user choose a text's language, and gives a file its chosen one whenever it is opened. */
public final class LanguageChoices {
    private static final String AUTOMATIC = "Automatic";

    /** Its value has a line for each file, the latest first: its encoded path, a space and the language's name. */
    private static final String KEY = "languages";

    private static final int MAX_FILES = 200;

    private final PluginContext context;
    private final Workbench workbench;

    public LanguageChoices(PluginContext context) {
        this.context = context;
        workbench = context.workbench();
    }

    public void register(Consumer<Command> add) {
        add.accept(Command.of(
                        CommandIds.SET_LANGUAGE,
                        "Set Language\u2026",
                        (w, name) -> w.editors().active().ifPresent(editor -> {
                            if (name.isBlank()) {
                                ask(editor);
                            } else {
                                choose(editor.document(), name.strip());
                            }
                        }))
                .enabledWhen((w, name) -> w.editors().active().isPresent()));
        workbench.editors().onOpen(this::restore);
    }

    private void ask(TextEditor editor) {
        String current = editor.document().language().map(Language::name).orElse(Languages.PLAIN_TEXT);
        List<Row> rows = new ArrayList<>();
        rows.add(Row.of(AUTOMATIC, AUTOMATIC).withDetail("By name and first line"));
        for (String name : byName().keySet()) {
            rows.add(
                    name.equals(Languages.PLAIN_TEXT) ? 1 : rows.size(),
                    Row.of(name, name).withDetail(name.equals(current) ? "Current" : ""));
        }
        workbench.pick("Language", rows, row -> {
            choose(editor.document(), row.id());
            // The list gives the keyboard back to the footer as it closes.
            workbench.runLater(editor::focus);
        });
    }

    private void choose(TextDocument document, String name) {
        Language language = byName().get(name);
        if (language != null) {
            document.setLanguage(language);
            document.path().ifPresent(file -> store(file, language.name()));
        } else if (name.equalsIgnoreCase(AUTOMATIC)) {
            document.resetLanguage();
            document.path().ifPresent(file -> store(file, ""));
        } else {
            workbench.notice(Severity.WARNING, "There is no language named " + name + ".");
        }
    }

    private void restore(TextDocument document) {
        List<String> lines = stored();
        if (!lines.isEmpty()) {
            document.path()
                    .map(LanguageChoices::prefix)
                    .flatMap(prefix -> lines.stream()
                            .filter(line -> line.startsWith(prefix))
                            .findFirst()
                            .map(line -> byName().get(line.substring(prefix.length()))))
                    .ifPresent(document::setLanguage);
        }
    }

    private void store(Path file, String name) {
        String prefix = prefix(file);
        List<String> lines = new ArrayList<>(stored());
        lines.removeIf(line -> line.startsWith(prefix));
        if (!name.isEmpty()) {
            lines.addFirst(prefix + name);
        }
        context.config().set(KEY, String.join("\n", lines.subList(0, Math.min(lines.size(), MAX_FILES))));
    }

    private List<String> stored() {
        return context.config().get(KEY).orElse("").lines().toList();
    }

    /** Of two languages with one name, the later has replaced the other. */
    private Map<String, Language> byName() {
        Map<String, Language> languages = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        workbench.editors().languages().forEach(language -> languages.put(language.name(), language));
        return languages;
    }

    /** {@code toUri} would ask the drive, which may have stalled. */
    private static String prefix(Path file) {
        return URLEncoder.encode(file.toString(), StandardCharsets.UTF_8) + " ";
    }
}
