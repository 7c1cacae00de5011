package dev.livery.shell.internal.editor;

import dev.livery.shell.Command;
import dev.livery.shell.internal.control.Session;
import dev.livery.shell.internal.editor.search.Searching;
import dev.livery.shell.internal.editor.syntax.Highlighter;
import dev.livery.shell.internal.editor.text.Document;
import dev.livery.shell.internal.editor.text.Lines;
import dev.livery.shell.internal.editor.text.Selection;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.ViewType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The editor's tabs. */
public final class Editors {
    static final String VIEW = "livery.text";

    private final Session session;
    private final Map<String, Document> documents = new HashMap<>();
    private final Map<String, EditorView> views = new HashMap<>();
    private final List<Consumer<Document>> documentHooks = new ArrayList<>();
    private final List<Consumer<EditorView>> viewHooks = new ArrayList<>();

    private Editors(Session session) {
        this.session = session;
    }

    public static Editors install(Session session) {
        Editors editors = new Editors(session);
        session.views()
                .register(ViewType.of(VIEW, "Text", Region.CENTER, context -> {
                            EditorView view = new EditorView(context, editors.document(context.tab()));
                            editors.views.put(context.tab().id(), view);
                            editors.viewHooks.forEach(hook -> hook.accept(view));
                            return view;
                        })
                        .withIcon("file-generic")
                        .unlisted());
        session.commands()
                .registerUnlessTaken(Command.of(
                        "shell.open_file_editor", "Open File\u2026", (workbench, path) -> editors.open(Path.of(path), null)));
        editors.onDocument(Highlighter::attach);
        Searching.install(session, editors);
        return editors;
    }

    /** Calls {@code hook} once for each document, when it has been read. */
    public void onDocument(Consumer<Document> hook) {
        documentHooks.add(hook);
    }

    /** Calls {@code hook} once for each view, when it has been created. */
    public void onView(Consumer<EditorView> hook) {
        viewHooks.add(hook);
    }

    /** Returns the editor that was active last, which stays so while the user works in a panel. */
    public Optional<EditorView> active() {
        return session.activeDocument().map(tab -> views.get(tab.id()));
    }

    /** Returns the documents of all tabs, and reads those that have not been shown yet. */
    public List<Document> documents() {
        return session.layout().tabs().stream()
                .filter(tab -> tab.view().equals(VIEW))
                .map(this::document)
                .toList();
    }

    /** Shows a file, in the tab that has it or in a new one. */
    public void open(Path file, @Nullable Selection selection) {
        Path real = file.toAbsolutePath().normalize();
        session.open(VIEW, "file:" + real, String.valueOf(file.getFileName()), real.toString());
        session.activeTab().ifPresent(tab -> show(document(tab), selection));
    }

    /** Shows the tab of a document, if it is still open. */
    public void show(Document document, @Nullable Selection selection) {
        documents.forEach((id, each) -> {
            if (each.equals(document)) {
                session.show(id);
            }
        });
        if (selection != null) {
            document.select(selection.anchor(), selection.caret());
        }
    }

    private Document document(Tab tab) {
        return documents.computeIfAbsent(tab.id(), id -> {
            try {
                Path file = Path.of(tab.state());
                Document document = new Document(tab.title(), file, Lines.parse(Files.readString(file)));
                documentHooks.forEach(hook -> hook.accept(document));
                return document;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
