package dev.livery.shell.internal.document;

import dev.livery.shell.internal.draft.Draft;
import dev.livery.shell.internal.draft.Drafts;
import dev.livery.shell.internal.text.TextTabs;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextFile;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps documents, their drafts and the layout's tabs in step. A document with unsaved changes always gets a tab. */
final class OpenDocuments implements TextTabs, OpenDocument.Keeper {
    final DocumentMoves moves;

    private final DocumentServices shell;
    private final Kinds kinds;
    private final DocumentTabs tabs;
    private final DraftKeeper drafts;
    private final Loader loader;
    /** It changes while it is walked. */
    private final List<OpenDocument<?>> all = new CopyOnWriteArrayList<>();

    private final Set<OpenDocument<?>> marked = new HashSet<>();
    private final DiskWatch watch;
    private Consumer<TextDocument> textOpened = text -> {};

    OpenDocuments(DocumentServices shell, Kinds kinds, DocumentTabs tabs, DraftKeeper drafts, Loader loader) {
        this.shell = shell;
        this.kinds = kinds;
        this.tabs = tabs;
        this.drafts = drafts;
        this.loader = loader;
        watch = new DiskWatch(shell.ui()::runLater);
        moves = new DocumentMoves(this, tabs, loader, shell.reporter());
    }

    @Override
    public List<TextDocument> texts(boolean readsAll) {
        for (Tab tab : readsAll ? tabs.all() : List.<Tab>of()) {
            Kind<?> kind = kinds.get(tab.view());
            if (kind != null && kind.format() instanceof TextFormat) {
                of(kind.format(), tab);
            }
        }
        return all.stream().flatMap(document -> document.text().stream()).toList();
    }

    @Override
    public boolean show(TextDocument text) {
        return all.stream()
                .filter(document -> document.text().equals(Optional.of(text)))
                .findFirst()
                .map(document -> tabs.showOneOf(tabs.of(document)))
                .orElse(false);
    }

    @Override
    public void prepare(Tab tab) {
        if (tabs.isDocument(tab)) {
            shell.views().prepare(tab);
        }
    }

    @Override
    public void onText(Consumer<TextDocument> listener) {
        textOpened = listener;
    }

    List<OpenDocument<?>> all() {
        return List.copyOf(all);
    }

    /** Returns the documents that have a key: one for each format. */
    List<OpenDocument<?>> withKey(String key) {
        return all.stream().filter(document -> document.key().equals(key)).toList();
    }

    Optional<OpenDocument<?>> active() {
        return tabs.active()
                .map(tab -> of(Objects.requireNonNull(kinds.get(tab.view())).format(), tab));
    }

    /** Returns a tab's document, and begins to read it if that has not been done. */
    <T> OpenDocument<T> of(Format<T> format, Tab given) {
        // Reading one tab can change the key of another.
        Tab tab = shell.layout().get().tab(given.id()).orElse(given);
        String key = DocumentTabs.keyOf(tab);
        OpenDocument<T> document = find(format, key);
        if (document == null) {
            document = add(format, key, tab.title(), Drafts.newId(), null);
            tab.link().ifPresent(document::openedBy);
            loader.load(document);
        }
        return document;
    }

    <T> OpenDocument<T> create(Kind<T> kind, T content) {
        Set<String> titles = tabs.all().stream().map(Tab::title).collect(Collectors.toSet());
        int number = 1;
        while (titles.contains("Untitled " + number)) {
            number++;
        }
        String id = Drafts.newId();
        OpenDocument<T> document = add(kind.format(), DocumentKeys.UNTITLED + id, "Untitled " + number, id, null);
        tabs.open(kind, document);
        document.start(content, kind.format().blank());
        return document;
    }

    /** Brings back the drafts of a format whose view has come. */
    void restore(Format<?> format) {
        Map<String, Draft> taken = format.canWrite() ? drafts.take(format.id()) : Map.of();
        taken.forEach((id, draft) -> shell.reporter().guard("Restoring " + draft.name(), () -> {
            // Two instances can each leave a draft of one file. The older becomes a document of its own.
            String own = DocumentKeys.respelled(draft.key());
            boolean twice = find(format, own) != null;
            String key = twice ? DocumentKeys.UNTITLED + id : own;
            loader.load(add(format, key, draft.name() + (twice ? " (recovered)" : ""), id, draft));
        }));
        matchTabs();
    }

    /** Lets go of the documents of a format whose last view has gone, and leaves their drafts. */
    void park(Format<?> format) {
        for (OpenDocument<?> document : all) {
            if (document.format.equals(format)) {
                drafts.park(document);
                remove(document);
            }
        }
    }

    /** Forgets a document and its draft. */
    void discard(OpenDocument<?> document) {
        drafts.discard(document);
        remove(document);
    }

    void matchTabs() {
        tabs.tidy();
        for (OpenDocument<?> document : all) {
            if (tabs.of(document).isEmpty()) {
                if (!document.isDirty()) {
                    discard(document);
                } else if (tabs.awaitsView(document)) {
                    // Views come one by one at the start and in a reload, and its own may be the next.
                    shell.ui().runLater(() -> giveTab(document));
                } else {
                    giveTab(document);
                }
            }
            tabs.mark(document);
        }
    }

    void close() {
        watch.close();
        drafts.close();
    }

    private void giveTab(OpenDocument<?> document) {
        if (!document.isClosed()
                && tabs.of(document).isEmpty()
                && !shell.isLauncher().getAsBoolean()) {
            kinds.firstOf(document.format).ifPresent(kind -> tabs.open(kind, document));
        }
    }

    @SuppressWarnings("unchecked") // The format tells the content's type.
    private <T> @Nullable OpenDocument<T> find(Format<T> format, String key) {
        for (OpenDocument<?> document : all) {
            if (document.format.equals(format) && document.key().equals(key)) {
                return (OpenDocument<T>) document;
            }
        }
        return null;
    }

    private <T> OpenDocument<T> add(Format<T> format, String key, String name, String id, @Nullable Draft draft) {
        OpenDocument<T> document = new OpenDocument<>(shell.ui(), format, key, name, id, draft, this);
        all.add(document);
        return document;
    }

    private void remove(OpenDocument<?> document) {
        all.remove(document);
        marked.remove(document);
        watch.forget(document);
        document.close();
    }

    @Override
    public boolean leadsTo(OpenDocument<?> document, Path route, Path file) {
        return moves.follow(document, route, file);
    }

    @Override
    public void changed(OpenDocument<?> document) {
        if (document.liveText != null) {
            document.liveText.follow();
        } else if (document.isLoaded() && document.format instanceof TextFormat text) {
            startText(Objects.requireNonNull(find(text, document.key())));
        }
        drafts.follow(document);
        watch.follow(document);
        if (document.isDirty() ? marked.add(document) : marked.remove(document)) {
            tabs.mark(document);
        }
        document.refreshViews();
    }

    private void startText(OpenDocument<TextFile> document) {
        LiveText text = new LiveText(document, shell.texts());
        document.liveText = text;
        textOpened.accept(text.buffer);
    }
}
