package dev.livery.shell.editor.internal.search;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.editor.internal.tabs.EditorView;
import dev.livery.shell.editor.internal.tabs.Editors;
import dev.livery.shell.editor.internal.text.Document;
import dev.livery.shell.editor.internal.text.Selection;
import dev.livery.shell.internal.extension.EditorHost;
import dev.livery.shell.layout.Region;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The commands that find, replace and search, and what was last looked for. */
public final class SearchCommands {
    private static final String VIEW = "livery.search";
    private static final int MAX_SEED_LENGTH = 500;

    Query lastQuery = Query.NONE;
    String lastReplacement = "";

    private final EditorHost host;
    private final Workbench workbench;
    private final Editors editors;
    private final Map<EditorView, FindBar> bars = new HashMap<>();
    private @Nullable SearchView searchView;

    public SearchCommands(EditorHost host, Editors editors) {
        this.host = host;
        workbench = host.workbench();
        this.editors = editors;
    }

    /** Returns the selected text, if it is a short part of one line. */
    static String selectedIn(Document document) {
        Selection selection = document.selection();
        int from = selection.start().column();
        int to = selection.end().column();
        boolean fits = selection.start().line() == selection.end().line() && to - from <= MAX_SEED_LENGTH;
        return fits ? document.line(selection.start().line()).substring(from, to) : "";
    }

    static Element problem(String message) {
        return Ui.row(Ui.icon("dialog-warning"), Ui.label(message).wrapped().grow());
    }

    void close(EditorView view) {
        FindBar bar = bars.remove(view);
        if (bar != null) {
            bar.close();
        }
    }

    public void register() {
        editors.onView(view -> view.onDispose(() -> Optional.ofNullable(bars.remove(view))
                .ifPresent(bar -> bar.finder().dispose())));
        workbench.register(ViewType.of(VIEW, "Search", Region.LEFT, context -> {
                    searchView = new SearchView(context, editors, selected());
                    return searchView;
                })
                .withIcon("action-search"));
        List<Command> commands = List.of(
                inEditor("find", "Find\u2026", "Mod+F", view -> focus(view, false)),
                inEditor("find_next", "Find Next", "F3", view -> step(view, true)),
                inEditor("find_previous", "Find Previous", "Shift+F3", view -> step(view, false)),
                inEditor("replace", "Replace\u2026", "Mod+H", view -> focus(view, true)),
                inEditor(
                                "replace_all",
                                "Replace All",
                                "Mod+Alt+Enter",
                                view -> bar(view).replaceAll())
                        .enabledWhen((w, payload) ->
                                focusedBar().filter(FindBar::replaces).isPresent()),
                Command.of("shell.search_files", "Search in Files\u2026", (w, payload) -> openSearch())
                        .withShortcut("Mod+Shift+F"));
        commands.forEach(host::addCommand);
        host.addMenu(
                "Edit",
                commands.stream().map(command -> MenuItem.of(command.id())).toList());
        host.addCommand(inEditor("close_find", "Close Find", "Escape", this::close)
                .enabledWhen((w, payload) -> focusedBar().isPresent()));
    }

    private Command inEditor(String id, String title, String shortcut, Consumer<EditorView> action) {
        return Command.of("shell." + id, title, (w, payload) -> editors.active().ifPresent(action))
                .withShortcut(shortcut)
                .enabledWhen((w, payload) -> editors.active().isPresent());
    }

    /** Leaves Escape to a panel while the user works there. */
    private Optional<FindBar> focusedBar() {
        return editors.active()
                .filter(view -> workbench
                        .activeTab()
                        .filter(tab -> tab.id().equals(view.context().tab().id()))
                        .isPresent())
                .map(bars::get);
    }

    private FindBar bar(EditorView view) {
        return bars.computeIfAbsent(view, key -> {
            FindBar bar = new FindBar(view, this);
            bar.finder().setQuery(lastQuery, false);
            return bar;
        });
    }

    private void focus(EditorView view, boolean withReplace) {
        host.showTab(view.context().tab().id());
        bar(view).focus(withReplace);
    }

    private void step(EditorView view, boolean forward) {
        Finder finder = bar(view).finder();
        if (finder.query().text().isEmpty()) {
            focus(view, bar(view).replaces());
        }
        finder.step(forward);
    }

    private void openSearch() {
        String selected = selected();
        if (!workbench.open(VIEW, "", "", "") && searchView != null) {
            searchView.focus(selected);
        }
    }

    private String selected() {
        return editors.active().map(view -> selectedIn(view.document())).orElse("");
    }
}
