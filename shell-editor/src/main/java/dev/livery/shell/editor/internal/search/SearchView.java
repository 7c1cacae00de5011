package dev.livery.shell.editor.internal.search;

import dev.livery.shell.editor.internal.search.FileSearch.Found;
import dev.livery.shell.editor.internal.search.FileSearch.Source;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Searches the open documents and a folder, and lists the matches under their files as they are found. */
final class SearchView implements View {
    private final ViewContext context;
    private final Editors editors;
    private final Path home;
    private final Set<Integer> collapsed = new HashSet<>();
    private Query query;
    private String folder;
    private @Nullable FileSearch search;
    private @Nullable Job job;
    private String problem = "";
    private boolean stopped;
    private int focusRequest;

    SearchView(ViewContext context, Editors editors, String selected) {
        this.context = context;
        this.editors = editors;
        home = context.workbench()
                .project()
                .map(SearchView::asFolder)
                .orElse(Path.of(""))
                .toAbsolutePath();
        folder = home.toString();
        query = Query.NONE.withText(selected);
    }

    void focus(String selected) {
        query = selected.isEmpty() ? query : query.withLiteral(selected);
        focusRequest++;
        context.refresh();
    }

    @Override
    public Element content() {
        List<Found> found = search == null ? List.of() : search.found();
        Element field = Ui.field("Search for", query.text(), text -> query = query.withText(text))
                .submitting(typed -> start());
        Element.Button button = job == null
                ? Ui.button("Start Search", this::start).iconOnly("action-search")
                : Ui.button("Stop Search", this::stop).iconOnly("window-close");
        List<Element> form = new ArrayList<>();
        form.add(Ui.row(new Element.Focus(focusRequest, field).grow(), button.as("icon"))
                .gap(4));
        form.add(Ui.field("Folder", folder, text -> folder = text).submitting(typed -> start()));
        // Side by side they would not fit a narrow panel.
        form.add(Ui.column(query.options(this::change)).gap(4));
        if (!problem.isEmpty()) {
            form.add(SearchCommands.problem(problem));
        } else if (search != null) {
            String state = job != null ? "Searching\u2026 " : stopped ? "Stopped. " : "";
            form.add(Ui.label(state + search.summary()).as("meta").wrapped());
        }
        Element results =
                Ui.rows("Results", rows(found), row -> activate(found, row)).toggling(this::toggle);
        return Ui.column(Ui.column(form).gap(6).padded(8), results.grow()).gap(0);
    }

    @Override
    public void dispose() {
        stop();
    }

    private void change(UnaryOperator<Query> edit) {
        query = edit.apply(query);
        start();
    }

    private void start() {
        stop();
        stopped = false;
        problem = "";
        search = null;
        collapsed.clear();
        if (query.text().isEmpty()) {
            return;
        }
        FileSearch next = new FileSearch(query, editors.documents(), context::refresh);
        String typed = folder;
        search = next;
        job = new Job(context.workbench()::runLater, () -> next.run(resolve(typed)), done -> ended(""), this::ended);
    }

    private void stop() {
        if (job != null) {
            job.cancel();
            stopped = true;
        }
        ended("");
    }

    private void ended(String why) {
        job = null;
        problem = why;
        context.refresh();
    }

    private @Nullable Path resolve(String typed) {
        String name = typed.strip();
        if (name.equals("~") || name.startsWith("~/")) {
            name = System.getProperty("user.home") + name.substring(1);
        }
        return name.isEmpty() ? null : home.resolve(name);
    }

    /** A row's id is the number of its file, and for a match a colon and its number there. */
    private List<Row> rows(List<Found> found) {
        List<Row> rows = new ArrayList<>();
        for (int file = 0; file < found.size(); file++) {
            List<Hit> hits = found.get(file).hits();
            boolean listed = !collapsed.contains(file);
            rows.add(Row.of(Integer.toString(file), found.get(file).source().title())
                    .withDetail(Counts.number(hits.size()))
                    .inTree(0, listed ? Row.Expansion.EXPANDED : Row.Expansion.COLLAPSED));
            for (int hit = 0; listed && hit < hits.size(); hit++) {
                rows.add(Row.of(file + ":" + hit, hits.get(hit).excerpt())
                        .withDetail(":" + (hits.get(hit).place().start().line() + 1))
                        .inTree(1, Row.Expansion.NONE));
            }
        }
        return rows;
    }

    private void toggle(Row row) {
        Integer file = Integer.valueOf(row.id());
        if (!collapsed.remove(file)) {
            collapsed.add(file);
        }
        context.refresh();
    }

    private void activate(List<Found> found, Row row) {
        String[] numbers = row.id().split(":", -1);
        if (numbers.length == 1) {
            toggle(row);
            return;
        }
        Found file = found.get(Integer.parseInt(numbers[0]));
        Hit hit = file.hits().get(Integer.parseInt(numbers[1]));
        Source source = file.source();
        Optional<TextEditor> editor = Optional.ofNullable(source.document()).flatMap(editors::show);
        Path path = source.path();
        if (editor.isEmpty() && path != null && context.workbench().documents().open(path, Editors.TEXT_VIEW)) {
            editor = editors.active();
        }
        editor.ifPresent(shown -> shown.select(hit.place().anchor(), hit.place().caret()));
    }

    private static @Nullable Path asFolder(String handle) {
        try {
            return Files.isDirectory(Path.of(handle)) ? Path.of(handle) : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
