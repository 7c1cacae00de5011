package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.Workbench;
import dev.livery.shell.editor.internal.draft.Draft;
import dev.livery.shell.editor.internal.draft.Drafts;
import dev.livery.shell.editor.internal.text.Document;
import dev.livery.shell.internal.extension.EditorHost;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Tab;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps buffers, their drafts and the layout's tabs in step. A buffer with unsaved text always gets a tab. */
public final class Buffers {
    private final EditorHost host;
    private final Workbench workbench;
    private final Consumer<Document> created;
    private final Set<Buffer> all = ConcurrentHashMap.newKeySet();
    private final Set<Buffer> drafted = new HashSet<>();
    private final DiskWatch watch;
    private Consumer<Buffer> changed = buffer -> {};
    private @Nullable Drafts drafts;

    /** Calls {@code created} once for each document, when it has been read. */
    public Buffers(EditorHost host, Consumer<Document> created) {
        this.host = host;
        workbench = host.workbench();
        this.created = created;
        watch = new DiskWatch(workbench::runLater, all);
    }

    /** Brings back the drafts. The layout must have been loaded. */
    public void start() {
        host.atEnd(watch::close);
        workbench.onLayoutChange(layout -> matchTabs());
        Path storage = host.storage().orElse(null);
        if (storage != null) {
            drafts = new Drafts(storage.resolve("drafts"), workbench::notice);
            host.atEnd(drafts::close);
            drafts.claimOrphans()
                    .forEach((id, draft) -> host.guard("Restoring " + draft.name(), () -> restore(id, draft)));
            matchTabs();
        }
    }

    /** Sets what is told when a buffer's text, or its standing to its file, changes. */
    void onChange(Consumer<Buffer> listener) {
        changed = listener;
    }

    List<Tab> tabs() {
        return workbench.layout().tabs().stream()
                .filter(tab -> tab.view().equals(Editors.VIEW))
                .toList();
    }

    Optional<Tab> tabOf(String key) {
        return tabs().stream().filter(tab -> keyOf(tab).equals(key)).findFirst();
    }

    Optional<Buffer> find(Predicate<Buffer> which) {
        return all.stream().filter(which).findFirst();
    }

    /** Returns a tab's buffer, and reads its file if that has not been done. */
    Buffer of(Tab tab) {
        String key = keyOf(tab);
        return find(buffer -> buffer.key().equals(key))
                .orElseGet(() -> add(new Buffer(key, tab.title(), Drafts.newId(), null, this::update)));
    }

    void open(String key, String title) {
        tabOf(key)
                .ifPresentOrElse(
                        tab -> host.showTab(tab.id()), () -> workbench.open(Editors.VIEW, key, title, stateOf(key)));
    }

    /** Forgets a buffer and its draft. */
    void discard(Buffer buffer) {
        all.remove(buffer);
        if (drafted.remove(buffer) && drafts != null) {
            drafts.set(buffer.draftId, null);
            drafts.flush();
        }
    }

    /** Writes the drafts now, and returns whether that worked. */
    boolean flushDrafts() {
        return drafts == null || drafts.areSafe();
    }

    /** Has a tab follow its buffer to another file. */
    void moved(Tab tab, Buffer buffer) {
        workbench.edit(new Edit.Update(
                tab.withKey(buffer.key()).withState(stateOf(buffer.key())).withTitle(buffer.document.name())));
    }

    void matchTabs() {
        Map<String, Tab> byKey = new HashMap<>();
        for (Tab tab : tabs()) {
            // A loaded layout, or a reopened tab, can name a file that is open already.
            Tab first = byKey.putIfAbsent(keyOf(tab), tab);
            if (first != null) {
                workbench.edit(new Edit.Close(tab.id()));
            }
        }
        for (Buffer buffer : all) {
            if (byKey.containsKey(buffer.key())) {
                mark(buffer);
            } else if (!buffer.isDirty()) {
                discard(buffer);
            } else if (!workbench.isLauncher()) {
                open(buffer.key(), buffer.document.name());
                mark(buffer);
            }
        }
    }

    private void restore(String id, Draft draft) {
        // Two instances can each leave a draft of one file. The older becomes a buffer of its own.
        boolean taken = find(buffer -> buffer.key().equals(draft.key())).isPresent();
        String key = taken ? Buffer.UNTITLED + id : draft.key();
        Buffer buffer = add(new Buffer(key, draft.name() + (taken ? " (recovered)" : ""), id, draft, this::update));
        drafted.add(buffer);
        if (!buffer.isDirty()) {
            update(buffer);
        }
    }

    private Buffer add(Buffer buffer) {
        all.add(buffer);
        watch.start();
        created.accept(buffer.document);
        return buffer;
    }

    private void update(Buffer buffer) {
        if (!all.contains(buffer)) {
            return;
        }
        Draft draft = buffer.draft();
        boolean flipped = draft != null ? drafted.add(buffer) : drafted.remove(buffer);
        if (drafts != null && (draft != null || flipped)) {
            drafts.set(buffer.draftId, draft);
        }
        if (flipped) {
            mark(buffer);
        }
        changed.accept(buffer);
    }

    void mark(Buffer buffer) {
        tabOf(buffer.key()).ifPresent(tab -> host.setDirty(tab.id(), buffer.isDirty()));
    }

    /** A product may open the view with no key, or with a path as the state alone. */
    private static String keyOf(Tab tab) {
        if (tab.key().startsWith(Buffer.FILE) || tab.key().startsWith(Buffer.UNTITLED)) {
            return tab.key();
        }
        return tab.state().isEmpty() ? Buffer.UNTITLED + tab.id() : Buffer.FILE + tab.state();
    }

    private static String stateOf(String key) {
        return key.startsWith(Buffer.FILE) ? key.substring(Buffer.FILE.length()) : "";
    }
}
