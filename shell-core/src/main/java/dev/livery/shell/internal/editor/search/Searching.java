package dev.livery.shell.internal.editor.search;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.internal.control.Session;
import dev.livery.shell.internal.editor.EditorView;
import dev.livery.shell.internal.editor.Editors;
import dev.livery.shell.internal.editor.text.Document;
import dev.livery.shell.internal.editor.text.Selection;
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
public final class Searching {
    private static final String VIEW = "livery.search";
    private static final int MAX_SEED_LENGTH = 500;

    Query lastQuery = Query.NONE;
    String lastReplacement = "";

    private final Session session;
    private final Editors editors;
    private final Map<EditorView, FindBar> bars = new HashMap<>();
    private @Nullable SearchView searchView;

    private Searching(Session session, Editors editors) {
        this.session = session;
        this.editors = editors;
    }

    public static void install(Session session, Editors editors) {
        new Searching(session, editors).register();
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

    private void register() {
        editors.onView(view -> view.onDispose(() -> Optional.ofNullable(bars.remove(view))
                .ifPresent(bar -> bar.finder().dispose())));
        session.views()
                .register(ViewType.of(VIEW, "Search", Region.LEFT, context -> {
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
                        .enabledWhen((workbench, payload) ->
                                focusedBar().filter(FindBar::replaces).isPresent()),
                Command.of("shell.search_files", "Search in Files\u2026", (workbench, payload) -> openSearch())
                        .withShortcut("Mod+Shift+F"));
        commands.forEach(session.commands()::registerUnlessTaken);
        session.menus()
                .add(
                        "Edit",
                        commands.stream()
                                .map(command -> MenuItem.of(command.id()))
                                .toList());
        session.commands()
                .registerUnlessTaken(inEditor("close_find", "Close Find", "Escape", this::close)
                        .enabledWhen((workbench, payload) -> focusedBar().isPresent()));
    }

    private Command inEditor(String id, String title, String shortcut, Consumer<EditorView> action) {
        return Command.of(
                        "shell." + id,
                        title,
                        (workbench, payload) -> editors.active().ifPresent(action))
                .withShortcut(shortcut)
                .enabledWhen((workbench, payload) -> editors.active().isPresent());
    }

    /** Leaves Escape to a panel while the user works there. */
    private Optional<FindBar> focusedBar() {
        return editors.active()
                .filter(view -> session.tabs()
                        .active()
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
        session.tabs().show(view.context().tab().id());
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
        if (!session.tabs().open(VIEW, "", "", "") && searchView != null) {
            searchView.focus(selected);
        }
    }

    private String selected() {
        return editors.active().map(view -> selectedIn(view.document())).orElse("");
    }
}
