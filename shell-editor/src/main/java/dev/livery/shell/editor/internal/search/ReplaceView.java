package dev.livery.shell.editor.internal.search;

import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.editor.internal.search.FileReplace.Failure;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Previews a replacement across files, makes it, and names the files that were skipped. */
final class ReplaceView implements View {
    /** {@code replaced} runs when files may have changed. */
    record Request(Query query, String replacement, Scope scope, Runnable replaced) {}

    private final ViewContext context;
    private final Workbench workbench;
    private final Request request;
    private final FileSearch search;
    private @Nullable Changes changes;
    private @Nullable FileReplace replace;
    private @Nullable Job job;
    private String problem = "";

    ReplaceView(ViewContext context, Request request) {
        this.context = context;
        this.request = request;
        workbench = context.workbench();
        FileSearch first = new FileSearch(request.query(), request.scope(), OpenTexts.of(workbench), context::refresh);
        search = first;
        job = new Job(workbench::runLater, () -> first.run(request.replacement()), this::previewed, this::failed);
    }

    @Override
    public Element content() {
        List<Element> top = new ArrayList<>();
        top.add(Ui.row(Ui.label(heading()).as("body-strong").grow(), Ui.row(buttons())));
        top.add(Ui.label(status()).as("meta").wrapped());
        if (!problem.isEmpty()) {
            top.add(SearchCommands.problem(problem));
        }
        if (job != null) {
            top.add(Ui.progress("Progress", replace == null ? -1 : replace.fraction()));
        }
        return Ui.column(Ui.column(top).gap(6).padded(8), Ui.separator(), list().grow())
                .gap(0);
    }

    @Override
    public void dispose() {
        if (job != null) {
            job.cancel();
            if (replace != null) {
                workbench.notice(Severity.WARNING, "Replacing was stopped. " + replace.summary());
            }
        }
        job = null;
    }

    boolean isReplacing() {
        return job != null && replace != null;
    }

    private String heading() {
        String with = request.replacement().isEmpty() ? "nothing" : "\u201c" + request.replacement() + "\u201d";
        return "Replace \u201c" + request.query().text() + "\u201d with " + with;
    }

    private String status() {
        if (replace != null) {
            return job == null ? replace.summary() : "Replacing\u2026";
        } else if (changes == null) {
            return job == null ? "Nothing was replaced." : search.progress();
        } else if (search.found().isEmpty()) {
            return search.summary();
        }
        return search.summary()
                + (search.isCut() ? " The other matches stay as they are." : "")
                + "\nA click or Enter leaves a change or a file out. Closed files are saved at once, with no Undo.";
    }

    private List<Element> buttons() {
        Changes shown = changes;
        if (replace != null) {
            return List.of(job == null ? Ui.button("Close", this::close) : Ui.button("Cancel", this::stop));
        } else if (shown == null) {
            return List.of(Ui.button("Cancel", this::close));
        }
        int count = shown.count();
        return List.of(
                Ui.button("Cancel", this::close),
                Ui.button("Replace " + Counts.number(count), () -> apply(shown))
                        .as("primary")
                        .enabled(count > 0));
    }

    private Element list() {
        if (replace == null) {
            return changes == null ? Ui.spacer() : Ui.keyed("changes", Ui.focused(changes.list(context::refresh)));
        }
        List<Failure> failures = replace.failures();
        List<Row> rows = IntStream.range(0, failures.size())
                .mapToObj(index -> Row.of(Integer.toString(index), describe(failures.get(index)))
                        .withIcon("dialog-warning"))
                .toList();
        return Ui.keyed("skipped", Ui.rows("Skipped files", rows, row -> {
            Path path = failures.get(Integer.parseInt(row.id())).source().path();
            if (path != null) {
                workbench.openFile(path);
            }
        }));
    }

    private static String describe(Failure failure) {
        return failure.source().title() + ": " + failure.reason();
    }

    private void previewed(FileSearch done) {
        job = null;
        changes = new Changes(done.found());
        OpenTexts open = OpenTexts.of(workbench);
        if (done.found().stream()
                .anyMatch(file -> open.unread().contains(file.source().path()))) {
            // A file that has a tab is edited there, so the tab must have read it by then.
            workbench.editors().documents();
        }
        context.refresh();
    }

    private void apply(Changes shown) {
        if (replace != null) {
            return;
        }
        FileReplace next = new FileReplace(
                request.query(),
                request.replacement(),
                shown.chosen(),
                OpenTexts.of(workbench),
                workbench::runLater,
                context::refresh);
        replace = next;
        job = new Job(workbench::runLater, next::run, this::replaced, this::failed);
        context.refresh();
    }

    private void replaced(FileReplace done) {
        job = null;
        request.replaced().run();
        if (done.failures().isEmpty()) {
            workbench.notice(Severity.SUCCESS, done.summary());
            close();
        }
        context.refresh();
    }

    private void stop() {
        if (job != null) {
            job.cancel();
            failed("Stopped");
        }
    }

    private void failed(String why) {
        job = null;
        problem = why;
        if (replace != null) {
            request.replaced().run();
        }
        context.refresh();
    }

    private void close() {
        workbench.close(context.tab().id());
    }
}
