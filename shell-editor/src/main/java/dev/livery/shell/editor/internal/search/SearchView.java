package dev.livery.shell.editor.internal.search;

import dev.livery.shell.Workbench;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.theme.Subscription;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Searches the open documents and a folder, and lists the matches under their files as they are found. */
final class SearchView implements View {
    private final ViewContext context;
    private final Workbench workbench;
    private final Consumer<ReplaceView.Request> preview;
    private final MatchOpener opener;
    private final Subscription folderChanges;
    private Query query;
    private String replacement = "";
    private Scope scope;
    private @Nullable Results results;
    private @Nullable Job job;
    private String problem = "";
    private boolean stopped;
    private boolean showsScope;
    private boolean disposed;
    private int searchFocus;
    private int replaceFocus = -1;
    private int focusRequests;

    SearchView(ViewContext context, String selected, Consumer<ReplaceView.Request> preview) {
        this.context = context;
        this.preview = preview;
        workbench = context.workbench();
        opener = new MatchOpener(context);
        scope = Scope.of(home(workbench));
        query = Query.NONE.withText(selected);
        folderChanges = workbench.onFolderChange(this::followFolder);
    }

    /** The replacement gets the keyboard only when there is something to replace. */
    void focus(String selected, boolean replaces) {
        query = selected.isEmpty() ? query : query.withLiteral(selected);
        boolean second = replaces && !query.text().isEmpty();
        focusRequests++;
        searchFocus = second ? -1 : focusRequests;
        replaceFocus = second ? focusRequests : -1;
        context.refresh();
    }

    boolean hasResults() {
        return !disposed && results != null && !results.search().found().isEmpty();
    }

    void step(boolean forward) {
        if (results != null) {
            results.step(forward);
        }
    }

    @Override
    public Element content() {
        List<Element> form = new ArrayList<>(List.of(searchRow(), replaceRow()));
        // All three options side by side would not fit a narrow panel.
        List<Element> options = query.options(this::change);
        Element files = Ui.button("Files", this::toggleScope)
                .withIcon(showsScope ? "nav-up" : "nav-down")
                .as("ghost");
        form.add(Ui.column(
                        Ui.row(options.subList(0, 2)).gap(12),
                        Ui.row(options.getLast(), Ui.spacer(), Ui.withTooltip(files, "Choose the files to search")))
                .gap(2));
        if (showsScope) {
            List<Element> inputs = scope.inputs(edit -> scope = edit.apply(scope), this::start);
            form.add(Ui.keyed("scope", Ui.column(inputs).gap(6)));
        } else if (!scope.describe().isEmpty()) {
            form.add(note(scope.describe()));
        }
        if (!problem.isEmpty()) {
            form.add(SearchCommands.problem(problem));
        } else if (results != null) {
            FileSearch search = results.search();
            form.add(note(job != null ? search.progress() : (stopped ? "Stopped. " : "") + search.summary()));
        }
        Element list = results == null ? Ui.rows("Results", List.of(), row -> {}) : results.list();
        return Ui.column(Ui.column(form).gap(6).padded(8), list.grow()).gap(0);
    }

    @Override
    public void dispose() {
        disposed = true;
        stop();
        folderChanges.close();
        opener.dispose();
    }

    private Element searchRow() {
        Element field = Ui.field("Search for", query.text(), text -> query = query.withText(text))
                .submitting(typed -> start());
        Element.Button button = job == null
                ? Ui.button("Start Search", this::start).iconOnly("action-search")
                : Ui.button("Stop Search", this::stop).iconOnly("window-close");
        return Ui.row(new Element.Focus(searchFocus, field).grow(), button.as("icon"))
                .gap(4);
    }

    private Element replaceRow() {
        Element field = Ui.field("Replace in files with", replacement, text -> replacement = text)
                .submitting(typed -> startPreview());
        Element button = Ui.button("Preview Replacement", this::startPreview)
                .iconOnly("action-edit")
                .as("icon");
        return Ui.row(new Element.Focus(replaceFocus, field).grow(), button).gap(4);
    }

    private static Element note(String text) {
        return Ui.label(text).as("meta").wrapped();
    }

    private void toggleScope() {
        showsScope = !showsScope;
        context.refresh();
    }

    private void followFolder() {
        scope = scope.withHome(home(workbench));
        searchAgain();
    }

    private void change(UnaryOperator<Query> edit) {
        query = edit.apply(query);
        start();
    }

    private void searchAgain() {
        if (results != null && !disposed) {
            start();
        }
        context.refresh();
    }

    private void start() {
        stop();
        stopped = false;
        results = null;
        if (!query.text().isEmpty()) {
            FileSearch next = new FileSearch(query, scope, OpenTexts.of(workbench), context::refresh);
            results = new Results(next, opener, context::refresh);
            job = new Job(workbench::runLater, () -> next.run(null), done -> ended(""), this::ended);
        }
    }

    private void startPreview() {
        if (query.text().isEmpty()) {
            focus("", false);
        } else {
            preview.accept(new ReplaceView.Request(query, replacement, scope, this::searchAgain));
        }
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

    private static Path home(Workbench workbench) {
        return workbench.folder().orElse(Path.of("")).toAbsolutePath();
    }
}
