package dev.livery.shell.internal.document;

import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.draft.Draft;
import dev.livery.shell.internal.draft.Drafts;
import dev.livery.shell.internal.draft.StreamDraft;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Knows which documents have drafts, and holds the drafts whose view is not there to read them. */
final class DraftKeeper {
    private final @Nullable Path folder;
    private final Reporter reporter;
    /** By id, the newest first. */
    private final Map<String, Draft> waiting = new LinkedHashMap<>();

    private final Set<String> written = new HashSet<>();
    private volatile @Nullable Drafts drafts;

    /** With no folder, nothing is kept. */
    DraftKeeper(@Nullable Path folder, Reporter reporter) {
        this.folder = folder;
        this.reporter = reporter;
    }

    String folder() {
        return String.valueOf(folder);
    }

    /** Hands over the drafts of one format, by id. A product with no view of files never looks at the folder. */
    Map<String, Draft> take(String format) {
        if (drafts == null && folder != null) {
            Drafts started = new Drafts(folder, reporter::warn);
            drafts = started;
            waiting.putAll(started.claimOrphans());
        }
        Map<String, Draft> taken = new LinkedHashMap<>(waiting);
        taken.values().removeIf(draft -> !draft.format().equals(format));
        waiting.keySet().removeAll(taken.keySet());
        written.addAll(taken.keySet());
        return taken;
    }

    /** Has a document's draft written or deleted soon. */
    void follow(OpenDocument<?> document) {
        if (document.isLoaded()) {
            Draft draft = document.draft();
            if (draft != null) {
                written.add(document.draftId);
                ifKept(store -> store.set(document.draftId, draft));
            } else if (written.remove(document.draftId)) {
                ifKept(store -> store.set(document.draftId, null));
            }
        }
    }

    void discard(OpenDocument<?> document) {
        if (written.remove(document.draftId)) {
            ifKept(store -> store.set(document.draftId, null));
            flush(document);
        }
    }

    /** Writes a document's draft while its plugin's code is still there, and keeps it for when that is back. */
    void park(OpenDocument<?> document) {
        flush(document);
        Draft draft = document.draft();
        if (written.remove(document.draftId) && draft != null) {
            waiting.put(document.draftId, draft instanceof StreamDraft stream ? stream.withoutBody() : draft);
        }
    }

    void flush(OpenDocument<?> document) {
        ifKept(store -> store.flush(document.draftId));
    }

    /** Writes every draft now, and returns whether that worked. */
    boolean areSafe() {
        Drafts store = drafts;
        return store == null || store.areSafe();
    }

    /** Any thread may call it. */
    InputStream open(String id) throws IOException {
        Drafts store = drafts;
        if (store == null) {
            throw new IOException("no drafts are kept");
        }
        return store.open(id);
    }

    void close() {
        ifKept(Drafts::close);
    }

    private void ifKept(Consumer<Drafts> action) {
        Drafts store = drafts;
        if (store != null) {
            action.accept(store);
        }
    }
}
