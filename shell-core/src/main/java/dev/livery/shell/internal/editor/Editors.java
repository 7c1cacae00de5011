package dev.livery.shell.internal.editor;

import dev.livery.shell.internal.control.Session;
import dev.livery.shell.internal.editor.draft.Drafts;
import dev.livery.shell.internal.editor.file.Disk;
import dev.livery.shell.internal.editor.search.Searching;
import dev.livery.shell.internal.editor.syntax.Highlighter;
import dev.livery.shell.internal.editor.text.Document;
import dev.livery.shell.internal.editor.text.Selection;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The editor's tabs. */
public final class Editors {
    static final String VIEW = "livery.text";

    private final Session session;
    private final Buffers buffers;
    private final Saving saving;
    private final Map<String, EditorView> views = new HashMap<>();
    private final List<Consumer<Document>> documentHooks = new ArrayList<>();
    private final List<Consumer<EditorView>> viewHooks = new ArrayList<>();

    private Editors(Session session) {
        this.session = session;
        buffers = new Buffers(session, document -> documentHooks.forEach(hook -> hook.accept(document)), this::refresh);
        saving = new Saving(session, buffers);
    }

    /** Adds the editor to a session whose layout has been loaded, and brings back the drafts. */
    public static Editors install(Session session) {
        Editors editors = new Editors(session);
        session.views()
                .register(ViewType.of(VIEW, "Text", Region.CENTER, editors::createView)
                        .withIcon("file-generic")
                        .unlisted());
        new EditorCommands(session, editors, editors.saving).register();
        editors.onDocument(Highlighter::attach);
        Searching.install(session, editors);
        editors.buffers.start();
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
        return activeEditorTab().map(tab -> views.get(tab.id())).filter(view -> view.buffer.refusal() == null);
    }

    /** Returns the documents of all tabs, and reads those that have not been shown yet. */
    public List<Document> documents() {
        return buffers.tabs().stream()
                .map(buffers::of)
                .filter(buffer -> buffer.refusal() == null)
                .map(buffer -> buffer.document)
                .toList();
    }

    /** Shows a file, in the tab that has it or in a new one. Its real path is the key, so no spelling opens a second. */
    public void open(Path file, @Nullable Selection selection) {
        Path real = Disk.realPath(file);
        buffers.open(Buffer.FILE + real, Objects.toString(file.getFileName(), real.toString()));
        if (selection != null) {
            buffers.tabOf(Buffer.FILE + real).ifPresent(tab -> show(buffers.of(tab).document, selection));
        }
    }

    /** Shows the tab of a document, if it is still open. */
    public void show(Document document, @Nullable Selection selection) {
        buffers.find(buffer -> buffer.document.equals(document))
                .flatMap(buffer -> buffers.tabOf(buffer.key()))
                .ifPresent(tab -> session.tabs().show(tab.id()));
        if (selection != null) {
            document.select(selection.anchor(), selection.caret());
        }
    }

    void openUntitled() {
        Set<String> titles = buffers.tabs().stream().map(Tab::title).collect(Collectors.toSet());
        int number = 1;
        while (titles.contains("Untitled " + number)) {
            number++;
        }
        buffers.open(Buffer.UNTITLED + Drafts.newId(), "Untitled " + number);
    }

    Optional<Buffer> activeBuffer() {
        return activeEditorTab().map(buffers::of);
    }

    /** An editor that was moved to a panel counts while it has the focus. */
    Optional<Tab> activeEditorTab() {
        Predicate<Tab> isEditor = tab -> tab.view().equals(VIEW);
        return session.tabs()
                .active()
                .filter(isEditor)
                .or(() -> session.tabs().document().filter(isEditor));
    }

    /** Runs {@code quit}, after asking if unsaved text could not be kept as drafts. */
    public void requestQuit(Runnable quit) {
        if (buffers.secure()) {
            quit.run();
            return;
        }
        String detail = "Unsaved text could not be kept as a draft, and would be lost.";
        session.overlays().ask("Quit without saving?", detail, List.of("Cancel", "Quit"), answer -> {
            if (answer == 1) {
                quit.run();
            }
        });
    }

    private View createView(ViewContext context) {
        String id = context.tab().id();
        EditorView view = new EditorView(context, buffers.of(context.tab()), saving);
        views.put(id, view);
        view.onDispose(() -> {
            views.remove(id);
            // Switching mode disposes of views and their marks, even where the layout stays the same.
            session.runLater(buffers::matchTabs);
        });
        viewHooks.forEach(hook -> hook.accept(view));
        return view;
    }

    private void refresh(Buffer buffer) {
        for (EditorView view : views.values()) {
            if (view.buffer.equals(buffer)) {
                view.context().refresh();
            }
        }
    }
}
