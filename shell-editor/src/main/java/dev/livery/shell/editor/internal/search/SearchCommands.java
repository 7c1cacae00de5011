package dev.livery.shell.editor.internal.search;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Workbench;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The commands that find, replace and search, and what was last looked for. */
public final class SearchCommands {
    private static final int MAX_SEED_LENGTH = 500;

    Query lastQuery = Query.NONE;
    String lastReplacement = "";

    final Workbench workbench;

    private final PluginContext context;
    private final Editors editors;
    private final Map<TextEditor, FindBar> bars = new HashMap<>();
    private final Set<TextEditor> followed = new HashSet<>();

    public SearchCommands(PluginContext context) {
        this.context = context;
        workbench = context.workbench();
        editors = workbench.editors();
    }

    /** Returns the selected text, if it is a short part of one line. */
    static String selectedIn(TextEditor editor) {
        Selection selection = editor.selection();
        int from = selection.start().column();
        int to = selection.end().column();
        boolean fits = selection.start().line() == selection.end().line() && to - from <= MAX_SEED_LENGTH;
        return fits ? editor.selectedText() : "";
    }

    static Element problem(String message) {
        return Ui.row(Ui.icon("dialog-warning"), Ui.label(message).wrapped().grow());
    }

    void close(TextEditor editor) {
        FindBar bar = bars.remove(editor);
        if (bar != null) {
            bar.close();
        }
    }

    public void register(Consumer<Command> add) {
        SearchInFiles inFiles = new SearchInFiles(workbench);
        inFiles.addViews(context);
        List<Command> commands = new ArrayList<>(List.of(
                inEditor(CommandIds.FIND, "Find\u2026", "Mod+F", editor -> focus(editor, false)),
                inEditor(CommandIds.FIND_NEXT, "Find Next", "F3", editor -> step(editor, true)),
                inEditor(CommandIds.FIND_PREVIOUS, "Find Previous", "Shift+F3", editor -> step(editor, false)),
                inEditor(CommandIds.REPLACE, "Replace\u2026", "Mod+H", editor -> focus(editor, true)),
                inEditor(
                                CommandIds.REPLACE_ALL,
                                "Replace All",
                                "Mod+Alt+Enter",
                                editor -> bar(editor).replaceAll())
                        .enabledWhen((w, payload) ->
                                focusedBar().filter(FindBar::replaces).isPresent())));
        commands.addAll(inFiles.commands());
        commands.forEach(add);
        add.accept(inEditor(CommandIds.CLOSE_FIND, "Close Find", "Escape", this::close)
                .enabledWhen((w, payload) -> focusedBar().isPresent()));
    }

    private Command inEditor(String id, String title, String shortcut, Consumer<TextEditor> action) {
        return Command.of(id, title, (w, payload) -> editors.active().ifPresent(action))
                .withShortcut(shortcut)
                .enabledWhen((w, payload) -> editors.active().isPresent());
    }

    /** Leaves Escape to a panel while the user works there. */
    private Optional<FindBar> focusedBar() {
        return editors.active()
                .filter(editor -> workbench
                        .activeTab()
                        .filter(tab -> tab.id().equals(editor.tab().id()))
                        .isPresent())
                .map(bars::get);
    }

    private FindBar bar(TextEditor editor) {
        return bars.computeIfAbsent(editor, key -> {
            FindBar bar = new FindBar(editor, this);
            bar.finder().setQuery(lastQuery, false);
            if (followed.add(editor)) {
                editor.onClose(() -> forget(editor));
            }
            return bar;
        });
    }

    private void forget(TextEditor editor) {
        followed.remove(editor);
        Optional.ofNullable(bars.remove(editor)).ifPresent(bar -> bar.finder().dispose());
    }

    private void focus(TextEditor editor, boolean withReplace) {
        workbench.show(editor.tab().id());
        bar(editor).focus(withReplace);
    }

    private void step(TextEditor editor, boolean forward) {
        Finder finder = bar(editor).finder();
        if (finder.query().text().isEmpty()) {
            focus(editor, bar(editor).replaces());
        }
        finder.step(forward);
    }
}
