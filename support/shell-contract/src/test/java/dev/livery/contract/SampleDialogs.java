package dev.livery.contract;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.Dialog;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.view.Column;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;

/** The dialogs, notices and tasks that {@link TestProduct} shows on request. Their outcome goes to the status bar. */
final class SampleDialogs {
    private final Workbench workbench;
    private String name = "";
    private boolean header;
    private int format;

    SampleDialogs(Workbench workbench) {
        this.workbench = workbench;
    }

    void show(String which) {
        switch (which) {
            case "export" -> open(Dialog.of("Export visits", this::export));
            case "tall" -> open(Dialog.of("Columns", _ -> manyChecks()));
            case "wide" -> open(Dialog.of("Steps", _ -> manyButtons()));
            case "words" ->
                open(Dialog.of(
                        "Licence", _ -> Ui.label("Some words. ".repeat(30)).wrapped()));
            case "list" -> open(Dialog.of("Sheets", _ -> sheets()));
            case "table" -> open(Dialog.of("Cells", this::cells));
            case "form" -> open(Dialog.of("Print", _ -> form()));
            case "save" -> workbench.chooseFiles(FileRequest.save().withFilter("Tables", "csv"), this::say);
            case "missing" -> workbench.runTask("Reading", _ -> Files.readString(Path.of("absent.csv")));
            case "endless" ->
                workbench.runTask(BackgroundTask.of("Counting", progress -> {
                            progress.report(0.4);
                            new CountDownLatch(1).await();
                            return 0;
                        })
                        .onCancel(() -> say("cancelled")));
            default -> workbench.notice(Severity.valueOf(which), "A notice of the kind " + which);
        }
    }

    private void open(Dialog dialog) {
        boolean needsName = dialog.title().startsWith("Export");
        workbench.showDialog(dialog.withDefaultButton(
                        "OK", () -> !needsName || !name.isEmpty(), () -> say("confirmed " + name + " " + format))
                .onDismiss(() -> say("dismissed")));
    }

    private Element export(Dialog.Handle dialog) {
        return Ui.column(
                Ui.label("The rows that pass the filter are written to a new file beside the one that is open,"
                                + " in the order in which the table shows them.")
                        .wrapped(),
                Ui.field("Name", name, typed -> {
                    name = typed;
                    dialog.refresh();
                }),
                Ui.choice("Format", List.of("CSV", "TSV"), format, chosen -> format = chosen),
                Ui.check("Header", header, checked -> header = checked));
    }

    private Element form() {
        return Ui.column(
                Ui.number("Copies", format, count -> format = (int) count),
                Ui.textArea("Note", name, typed -> name = typed),
                Ui.toggle("Staple", header, on -> {
                    header = on;
                    name = "stapled";
                }));
    }

    private static Element manyChecks() {
        return Ui.column(IntStream.range(0, 60)
                .mapToObj(i -> Ui.check("Column " + i, false, _ -> {}))
                .toList());
    }

    private static Element manyButtons() {
        return Ui.row(IntStream.range(0, 20)
                .mapToObj(i -> Ui.button("Step " + i, () -> {}))
                .toList());
    }

    private Element cells(Dialog.Handle dialog) {
        Column<String> column = Column.<String>of("Name", _ -> name).onEdit((_, text) -> {
            name = text;
            say("edited " + text);
            dialog.refresh();
        });
        return Ui.table("Cells", List.of("row"), List.of(column));
    }

    private Element sheets() {
        return Ui.rows("Sheets", List.of(Row.of("a", "First"), Row.of("b", "Second")), row -> say(row.title()))
                .selecting(0);
    }

    private void say(Object outcome) {
        workbench.setStatus("outcome " + outcome);
    }
}
