package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.Encoding;
import dev.livery.shell.internal.file.SafeSave;
import dev.livery.shell.layout.Tab;
import dev.livery.theme.dialog.FileRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves documents, and asks whenever going on would lose something. {@code then} runs only after a save that worked. */
final class Saver {
    private final DocumentServices shell;
    private final OpenDocuments documents;
    private final DocumentTabs tabs;
    private final DraftKeeper drafts;

    /** One wish to save, with what the user has agreed to so far. */
    private record Request(Path file, boolean inPlace, boolean asUnicode, Runnable then) {}

    Saver(DocumentServices shell, OpenDocuments documents, DocumentTabs tabs, DraftKeeper drafts) {
        this.shell = shell;
        this.documents = documents;
        this.tabs = tabs;
        this.drafts = drafts;
    }

    void save(OpenDocument<?> document, Runnable then) {
        document.path().ifPresentOrElse(file -> saveTo(document, file, then), () -> chooseAndSave(document, then));
    }

    void saveAll() {
        List<OpenDocument<?>> unsaved = documents.all().stream()
                .filter(document -> document.isDirty() && document.canSave())
                .toList();
        unsaved.stream().filter(document -> document.path().isPresent()).forEach(each -> save(each, () -> {}));
        nameInTurn(unsaved.stream().filter(each -> each.path().isEmpty()).iterator());
    }

    private void nameInTurn(Iterator<OpenDocument<?>> untitled) {
        if (untitled.hasNext()) {
            OpenDocument<?> document = untitled.next();
            tabs.showOneOf(tabs.of(document));
            save(document, () -> nameInTurn(untitled));
        }
    }

    void chooseAndSave(OpenDocument<?> document, Runnable then) {
        FileRequest request = FileRequest.save()
                .withTitle("Save As")
                .withFolder(folderOf(document))
                .withName(document.name().replace('/', '-'));
        // The dialog has asked before it names a file that exists.
        shell.choosers().choose(request, files -> files.forEach(file -> saveTo(document, Disk.realPath(file), then)));
    }

    /** Saves under a path that no dialog has confirmed. */
    void saveAs(OpenDocument<?> document, Path file) {
        Runnable save = () -> saveTo(document, Disk.realPath(file), () -> {});
        if (Files.exists(file) && !isOwn(document, Disk.realPath(file))) {
            ask(
                    "Replace " + file.getFileName() + "?",
                    file + " exists already.",
                    List.of("Cancel", "Replace"),
                    answer -> {
                        if (answer == 1) {
                            save.run();
                        }
                    });
        } else {
            save.run();
        }
    }

    /** Asks before the last tab of a document with unsaved changes closes. */
    void requestClose(OpenDocument<?> document, Runnable close) {
        if (!document.isDirty() || tabs.of(document).size() > 1) {
            close.run();
            return;
        }
        tabs.showOneOf(tabs.of(document));
        String detail = document.isDeleted()
                ? "Its file has been deleted, so this is the only copy."
                : "It has changes that are not saved.";
        boolean saves = document.canSave();
        List<String> answers = saves ? List.of("Save", "Discard", "Cancel") : List.of("Cancel", "Discard");
        ask((saves ? "Save " : "Close ") + document.name() + "?", detail, answers, answer -> {
            if (answer == 0 && saves) {
                save(document, close);
            } else if (answer == 1 && !document.isClosed()) {
                documents.discard(document);
                close.run();
            }
        });
    }

    static @Nullable Path folderOf(OpenDocument<?> document) {
        return document.path().map(Path::getParent).orElse(null);
    }

    private void saveTo(OpenDocument<?> document, Path file, Runnable then) {
        attempt(document, new Request(file, isOwn(document, file) && document.inPlace, false, then));
    }

    /** Each answer comes back here, since the disk may have changed while the question was open. */
    private <T> void attempt(OpenDocument<T> document, Request request) {
        Path file = request.file();
        if (document.isClosed() || !document.canSave()) {
            return;
        }
        if (isOwn(document, file)) {
            document.found(document.format.read(file, document.content(), document.version(), Format.UNWATCHED));
            FileSnapshot<T> conflict = document.conflict();
            if (conflict != null) {
                askAboutConflict(document, conflict, () -> attempt(document, request));
                return;
            }
            if (!document.isDirty() && !document.isNewFile() && Files.exists(file)) {
                request.then().run();
                return;
            }
        } else if (documents.withKey(OpenDocument.FILE + file).stream().anyMatch(OpenDocument::isDirty)) {
            shell.reporter()
                    .warn(file + " was not replaced: it has unsaved changes in another tab. Save or close that first.");
            return;
        }
        try {
            write(document, request);
        } catch (IOException e) {
            failed(document, request, e);
            return;
        }
        request.then().run();
    }

    private <T> void write(OpenDocument<T> document, Request request) throws IOException {
        Path file = request.file();
        T content = request.asUnicode()
                ? document.format.asUnicode(document.content()).orElse(document.content())
                : document.content();
        byte[] bytes = document.format.encode(content);
        // A crash must not find a half-written file without a draft. A draft of text is cheap enough to bring up to
        // date for any save, so that none is found that is older than its file.
        if (request.inPlace() || document.format instanceof TextFormat) {
            drafts.flush(document);
        }
        if (request.inPlace() && Files.exists(file)) {
            SafeSave.overwrite(file, bytes);
        } else {
            SafeSave.replace(file, bytes);
        }
        List<Tab> own = tabs.of(document);
        boolean moves = !isOwn(document, file);
        if (moves) {
            tabs.close(tabs.of(document.format, OpenDocument.FILE + file));
            documents.withKey(OpenDocument.FILE + file).stream()
                    .filter(other -> other.format.equals(document.format))
                    .forEach(documents::discard);
        }
        document.inPlace = request.inPlace();
        document.wrote(file, content, bytes);
        if (moves) {
            tabs.move(own, document);
        }
        drafts.flush(document);
    }

    private <T> void failed(OpenDocument<T> document, Request request, IOException failure) {
        Path file = request.file();
        if (failure instanceof Encoding.UnencodableException
                && !request.asUnicode()
                && document.format.asUnicode(document.content()).isPresent()) {
            offer(
                    "Save " + file.getFileName() + " as UTF-8?",
                    "It was not saved: " + failure.getMessage() + ".",
                    "Save as UTF-8",
                    () -> attempt(document, new Request(file, request.inPlace(), true, request.then())));
        } else if (failure instanceof SafeSave.NotReplaceableException) {
            offer(
                    "Write " + file.getFileName() + " in place?",
                    failure.getMessage() + ", so it cannot be replaced in one step. A crash while it is written can"
                            + " damage it; your changes would come back as a draft.",
                    "Write in Place",
                    () -> attempt(document, new Request(file, true, request.asUnicode(), request.then())));
        } else {
            shell.reporter()
                    .error(file + " was not saved: " + Disk.reason(failure)
                            + ". Your changes are still here, and Save As can put them elsewhere.");
        }
    }

    private <T> void askAboutConflict(OpenDocument<T> document, FileSnapshot<T> disk, Runnable save) {
        List<String> answers = new ArrayList<>(List.of("Keep Editing", "Overwrite"));
        if (disk.stored().isPresent()) {
            answers.add("Load from Disk");
        }
        String detail = "Saving would replace what another program or view has written.";
        ask(document.name() + " has changed on disk", detail, answers, answer -> {
            if (answer == 1) {
                document.keepMine(disk);
                save.run();
            } else if (answer == 2) {
                document.load(disk);
            }
        });
    }

    private void offer(String title, String detail, String action, Runnable agreed) {
        ask(title, detail, List.of(action, "Cancel"), answer -> {
            if (answer == 0) {
                agreed.run();
            }
        });
    }

    private void ask(String title, String detail, List<String> answers, Consumer<Integer> answered) {
        shell.dialogs().ask(title, detail, answers, answered);
    }

    private static boolean isOwn(OpenDocument<?> document, Path file) {
        return document.key().equals(OpenDocument.FILE + file);
    }
}
