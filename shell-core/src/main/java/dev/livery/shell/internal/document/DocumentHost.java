package dev.livery.shell.internal.document;

import dev.livery.shell.document.Document;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.document.Documents;
import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.text.TextTabs;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the parts that documents need, and hands each call of the public API to the one that it concerns. */
public final class DocumentHost implements Documents {
    private final DocumentServices shell;
    private final Kinds kinds;
    private final DocumentTabs tabs;
    private final DraftKeeper drafts;
    private final FileJobs jobs;
    private final Loader loader;
    private final Opener opener;
    private final OpenDocuments documents;
    private final Saver saver;
    private final DocumentCommands commands;
    private final Map<DocumentType<?>, Subscription> registered = new LinkedHashMap<>();
    private final DocumentView.Actions actions = new TabActions();

    public DocumentHost(DocumentServices shell) {
        this.shell = shell;
        Path storage = shell.storage();
        kinds = new Kinds(shell.host());
        tabs = new DocumentTabs(shell.layout(), shell.tabs(), shell.views(), kinds);
        drafts = new DraftKeeper(storage == null ? null : storage.resolve("drafts"), shell.reporter());
        jobs = new FileJobs(shell.ui(), shell.tasks(), storage == null);
        loader = new Loader(jobs, shell.reporter(), drafts);
        documents = new OpenDocuments(shell, kinds, tabs, drafts, loader);
        opener = new Opener(shell, jobs, kinds, tabs, documents);
        saver = new Saver(shell, jobs, documents, tabs, drafts);
        commands = new DocumentCommands(shell, opener, tabs, documents, saver, loader);
        shell.layout().onChange(layout -> {
            if (!kinds.isEmpty()) {
                documents.matchTabs();
            }
        });
    }

    @Override
    public Subscription register(DocumentType<?> type) {
        Kind<?> kind = Kind.of(type);
        Subscription view = shell.views()
                .register(ViewType.of(type.id(), type.title(), Region.CENTER, context -> createView(kind, context))
                        .withIcon(type.icon())
                        .unlisted());
        if (kinds.isEmpty()) {
            commands.add();
        }
        kinds.add(kind);
        Subscription undo = () -> remove(kind, view);
        registered.put(type, undo);
        documents.restore(kind.format());
        return undo;
    }

    @Override
    public boolean open(Path file) {
        shell.ui().require();
        return opener.open(file);
    }

    @Override
    public boolean open(Path file, String typeId) {
        shell.ui().require();
        Kind<?> kind = kinds.get(typeId);
        if (kind == null || shell.isLauncher().getAsBoolean()) {
            return false;
        }
        opener.open(file, kind);
        return true;
    }

    @Override
    public <T> Document<T> create(DocumentType<T> type, T content) {
        shell.ui().require();
        Kind<T> kind = kindOf(type);
        if (kind == null || !kind.format().canWrite()) {
            throw new IllegalArgumentException(
                    "the view " + type.id() + (kind == null ? " is not registered" : " has no writer"));
        }
        return documents.create(kind, Objects.requireNonNull(content, "content"));
    }

    @Override
    public <T> Optional<Document<T>> active(DocumentType<T> type) {
        Kind<T> kind = kindOf(type);
        Tab tab = tabs.active().filter(each -> each.view().equals(type.id())).orElse(null);
        if (kind == null || tab == null) {
            return Optional.empty();
        }
        OpenDocument<T> document = documents.of(kind.format(), tab);
        return document.isLoaded() ? Optional.of(document) : Optional.empty();
    }

    @Override
    public void save(Document<?> document, Runnable saved) {
        shell.ui().require();
        saver.save((OpenDocument<?>) document, saved);
    }

    @Override
    public void saveAll() {
        shell.ui().require();
        saver.saveAll();
    }

    @Override
    public void renamed(Path from, Path to) {
        shell.ui().require();
        Path before = from.toAbsolutePath();
        Path after = to.toAbsolutePath();
        jobs.create("", failure -> shell.reporter().report("Following " + from, failure))
                .read(job -> {
                    Path realBefore = inRealFolder(before);
                    Path realAfter = inRealFolder(after);
                    return () -> documents.moves.renamed(before, after, realBefore, realAfter);
                });
    }

    public TextTabs textTabs() {
        return documents;
    }

    /** Writes every draft now, and returns whether that worked. */
    public boolean draftsAreSafe() {
        return drafts.areSafe();
    }

    /** Removes the types whose code {@code owned} accepts. */
    public void forget(Predicate<Object> owned) {
        Map.copyOf(registered).forEach((type, undo) -> {
            if (owned.test(type.factory())
                    || type.reader().filter(owned).isPresent()
                    || type.writer().filter(owned).isPresent()) {
                undo.close();
            }
        });
    }

    public void close() {
        saver.queue.finish(document -> true);
        documents.close();
    }

    /** What was moved may be a link itself. */
    private static Path inRealFolder(Path path) {
        Path folder = path.getParent();
        return folder == null ? path : Disk.realPath(folder).resolve(path.getFileName());
    }

    private <T> View createView(Kind<T> kind, ViewContext context) {
        return new DocumentView<>(context, kind.type(), documents.of(kind.format(), context.tab()), actions);
    }

    /** The views go first, so that what they edit while they are disposed of is in the draft. */
    private void remove(Kind<?> kind, Subscription view) {
        if (kinds.isOnlyOneOfItsFormat(kind)) {
            saver.queue.finish(document -> document.format.equals(kind.format()));
        }
        if (kinds.remove(kind)) {
            registered.remove(kind.type());
            view.close();
            if (kinds.firstOf(kind.format()).isEmpty()) {
                documents.park(kind.format());
            }
            shell.layout().get().tabs().stream()
                    .filter(tab -> tab.view().equals(kind.id()))
                    .forEach(tab -> shell.views().setDocumentDirty(tab.id(), false));
            if (kinds.isEmpty()) {
                commands.remove();
            }
            actions.disposed();
        }
    }

    @SuppressWarnings("unchecked") // The kind has this very type.
    private <T> @Nullable Kind<T> kindOf(DocumentType<T> type) {
        Kind<?> kind = kinds.get(type.id());
        return kind != null && kind.type().equals(type) ? (Kind<T>) kind : null;
    }

    private final class TabActions implements DocumentView.Actions {
        @Override
        public void load(OpenDocument<?> document) {
            loader.load(document);
        }

        @Override
        public void requestClose(OpenDocument<?> document, Runnable close) {
            saver.requestClose(document, close);
        }

        @Override
        public Optional<Save<?>> saveOf(OpenDocument<?> document) {
            return saver.queue.firstOf(document);
        }

        @Override
        public void refocus(Tab tab) {
            if (shell.layout().activeTab().filter(tab::equals).isPresent()) {
                shell.layout().focusActiveTab();
            }
        }

        /** Switching mode disposes of views and their marks, even where the layout stays the same. */
        @Override
        public void disposed() {
            shell.ui().runLater(documents::matchTabs);
        }
    }
}
