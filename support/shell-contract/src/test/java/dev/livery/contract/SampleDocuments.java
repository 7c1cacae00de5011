package dev.livery.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.shell.Command;
import dev.livery.shell.Product;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.document.FileTree;
import dev.livery.shell.layout.Region;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.Marker;
import dev.livery.shell.text.Markers;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.text.TextStyle;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import java.nio.file.Path;
import java.util.List;

/** What {@link DocumentTest} needs of the editor's product, through the public API alone. */
final class SampleDocuments {
    private SampleDocuments() {}

    static Product.Builder addTo(Product.Builder product) {
        DocumentType<String> tally = DocumentType.<String>of(
                        "tally",
                        "Tally",
                        in -> new String(in.readAllBytes(), UTF_8),
                        (context, document) -> () -> Ui.column(
                                Ui.label("Tally of " + document.content()),
                                Ui.button("Count", () -> document.edit(document.content() + "I"))))
                .withWriter((marks, out) -> out.write(marks.getBytes(UTF_8)))
                .forFiles("*.tally")
                // The database derives image/svg+xml from it.
                .forMimeTypes("application/xml");
        return product.documentType(tally)
                .view(FileTree.ofProject())
                .view(ViewType.of("query", "Query", Region.CENTER, SampleDocuments::query))
                .command(Command.of("shell.sample_query", "Query", (workbench, payload) -> workbench.open("query")))
                .command(Command.of("shell.sample_tree", "Tree", (workbench, folder) -> {
                    workbench.setFolder(Path.of(folder));
                    workbench.open(FileTree.VIEW);
                }))
                .onStart(SampleDocuments::markTodos);
    }

    private static View query(ViewContext context) {
        Editors editors = context.workbench().editors();
        TextEditor editor = editors.of(context, editors.newDocument("Statement", "from"));
        editor.document().onChange(change -> context.refresh());
        return () -> Ui.column(
                Ui.label(editor.document().text().length() + " characters"),
                Ui.editor(editor).grow());
    }

    /** The markers are set once, so only following the edits keeps them on their words. */
    private static void markTodos(Workbench workbench) {
        workbench
                .editors()
                .register(Language.of("Todo", (line, state, tokens) -> {
                            tokens.add(0, line.startsWith("#") ? line.length() : 0, TextStyle.STRING);
                            return 0;
                        })
                        .forFiles("*.todo"));
        Markers markers = workbench.editors().newMarkers();
        workbench.editors().onOpen(text -> {
            if (text.name().endsWith(".todo")) {
                markers.set(
                        text,
                        List.of(
                                Marker.of(Position.of(0, 0), Position.of(0, 30), Severity.ERROR, "This is overdue"),
                                Marker.of(
                                        Position.of(1, 4), Position.of(1, 8), Severity.WARNING, "This is due today")));
            }
        });
    }
}
