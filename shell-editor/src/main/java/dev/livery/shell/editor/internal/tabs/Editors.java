package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.Workbench;
import dev.livery.shell.editor.internal.draft.Drafts;
import dev.livery.shell.editor.internal.file.Disk;
import dev.livery.shell.editor.internal.text.Document;
import dev.livery.shell.editor.internal.text.Selection;
import dev.livery.shell.internal.extension.EditorHost;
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

    private final EditorHost host;
    private final Workbench workbench;
    private final Buffers buffers;
    private final Saver saver;
    private final Map<String, EditorView> views = new HashMap<>();
    private final List<Consumer<EditorView>> viewHooks = new ArrayList<>();

    public Editors(EditorHost host, Buffers buffers, Saver saver) {
        this.host = host;
        workbench = host.workbench();
        this.buffers = buffers;
        this.saver = saver;
    }

    /** Adds the view of text to the workbench. */
    public void register() {
        buffers.onChange(this::refresh);
        workbench.register(ViewType.of(VIEW, "Text", Region.CENTER, this::createView)
                .withIcon("file-generic")
                .unlisted());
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
                .ifPresent(tab -> host.showTab(tab.id()));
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
        return workbench
                .activeTab()
                .filter(isEditor)
                .or(() -> workbench.activeDocument().filter(isEditor));
    }

    /** Runs {@code quit}, after asking if unsaved text could not be kept as drafts. */
    public void requestQuit(Runnable quit) {
        if (buffers.flushDrafts()) {
            quit.run();
            return;
        }
        String detail = "Unsaved text could not be kept as a draft, and would be lost.";
        workbench.ask("Quit without saving?", detail, List.of("Cancel", "Quit"), answer -> {
            if (answer == 1) {
                quit.run();
            }
        });
    }

    private View createView(ViewContext context) {
        String id = context.tab().id();
        EditorView view = new EditorView(context, buffers.of(context.tab()), saver);
        views.put(id, view);
        view.onDispose(() -> {
            views.remove(id);
            // Switching mode disposes of views and their marks, even where the layout stays the same.
            workbench.runLater(buffers::matchTabs);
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
