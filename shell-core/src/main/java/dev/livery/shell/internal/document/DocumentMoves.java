package dev.livery.shell.internal.document;

import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.file.PathText;
import dev.livery.shell.layout.Tab;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Takes documents and their tabs to other files. A file has one document of a format, and no unsaved change is dropped. */
final class DocumentMoves {
    private final OpenDocuments documents;
    private final DocumentTabs tabs;
    private final Loader loader;
    private final Reporter reporter;

    /** The two paths of a document: as it was opened, and without links. */
    private record Place(Path route, Path file) {}

    DocumentMoves(OpenDocuments documents, DocumentTabs tabs, Loader loader, Reporter reporter) {
        this.documents = documents;
        this.tabs = tabs;
        this.loader = loader;
        this.reporter = reporter;
    }

    /** Moves a document whose path now leads elsewhere. Returns false if it has made way for one that is there. */
    boolean follow(OpenDocument<?> document, Path route, Path file) {
        Optional<OpenDocument<?>> other = otherAt(file, document);
        if (other.isPresent() && (!document.isDirty() || other.get().isDirty())) {
            boolean active = tabs.active().filter(tabs.of(document)::contains).isPresent();
            makeWay(document);
            if (active && document.isClosed()) {
                tabs.showOneOf(tabs.of(other.get()));
            }
            return false;
        }
        replace(document, route, file);
        return true;
    }

    /** Moves a document to a file, in place of any that is there. */
    void replace(OpenDocument<?> document, Path route, Path file) {
        otherAt(file, document).ifPresent(this::makeWay);
        List<Tab> own = tabs.of(document);
        document.moveTo(route, file);
        tabs.move(own, document);
    }

    /** Follows a move on disk. Paths are given as the caller spells them, and with their folders' links resolved. */
    void renamed(Path from, Path to, Path realFrom, Path realTo) {
        UnaryOperator<Path> moved = path -> path.startsWith(from)
                ? below(to, from, path)
                : path.startsWith(realFrom) ? below(realTo, realFrom, path) : path;
        UnaryOperator<Place> next = old -> {
            Path route = moved.apply(old.route());
            Path file = old.file().startsWith(realFrom) ? below(realTo, realFrom, old.file()) : moved.apply(old.file());
            // A link to what has moved leads nowhere now.
            return new Place(route.equals(old.route()) && !file.equals(old.file()) ? file : route, file);
        };
        List<Tab> unread = tabs.all().stream()
                .filter(tab -> documents.all().stream().noneMatch(each -> tabs.shows(tab, each)))
                .toList();
        for (Tab tab : unread) {
            tab.file().map(file -> new Place(tab.link().orElse(file), file)).ifPresent(old -> {
                Place place = next.apply(old);
                if (!place.equals(old)) {
                    tabs.move(tab, DocumentKeys.of(place.file()), PathText.title(place.route()), place.route());
                }
            });
        }
        for (OpenDocument<?> document : documents.all()) {
            document.path()
                    .map(file -> new Place(Objects.requireNonNull(document.route()), file))
                    .filter(old -> !document.isClosed() && !next.apply(old).equals(old))
                    .map(next)
                    .ifPresent(place -> rename(document, place));
        }
    }

    private void rename(OpenDocument<?> document, Place place) {
        document.stopReading();
        boolean moved = follow(document, place.route(), place.file());
        if (moved && !document.isLoaded()) {
            loader.load(document);
        }
    }

    private static Path below(Path to, Path from, Path path) {
        return path.equals(from) ? to : to.resolve(path.subpath(from.getNameCount(), path.getNameCount()));
    }

    private Optional<OpenDocument<?>> otherAt(Path file, OpenDocument<?> document) {
        return documents.withKey(DocumentKeys.of(file)).stream()
                .filter(other -> other.format.equals(document.format) && !other.equals(document))
                .findFirst();
    }

    private void makeWay(OpenDocument<?> document) {
        List<Tab> own = tabs.of(document);
        if (!document.isDirty()) {
            tabs.close(own);
            documents.discard(document);
            return;
        }
        reporter.warn("Two tabs have changes to one file now. Those to " + document.name()
                + " are kept in a tab that has no file.");
        document.stopReading();
        document.leaveFile();
        tabs.move(own, document);
        if (!document.isLoaded()) {
            loader.load(document);
        }
    }
}
