package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.Encoding;
import dev.livery.shell.internal.file.PathText;
import dev.livery.shell.internal.file.SafeSave;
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
final class Saver implements Save.Questions {
    final SaveQueue queue = new SaveQueue();

    private final DocumentServices shell;
    private final OpenDocuments documents;
    private final DocumentTabs tabs;
    private final Save.Parts parts;

    Saver(DocumentServices shell, FileJobs jobs, OpenDocuments documents, DocumentTabs tabs, DraftKeeper drafts) {
        this.shell = shell;
        this.documents = documents;
        this.tabs = tabs;
        parts = new Save.Parts(jobs, queue, documents, drafts, shell.reporter(), this);
    }

    void save(OpenDocument<?> document, Runnable then) {
        // A document that is getting its first name needs no second.
        if (document.path().isPresent() || queue.lastOf(document).isPresent()) {
            attempt(document, Save.Request.PLAIN, then);
        } else {
            chooseAndSave(document, then);
        }
    }

    void saveAll() {
        List<OpenDocument<?>> unsaved =
                documents.all().stream().filter(OpenDocument::awaitsSave).toList();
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
        shell.choosers().choose(request, files -> files.forEach(file -> saveAs(document, file, true, then)));
    }

    /** Saves under another path. A dialog has {@code confirmed} one that exists before it names it. */
    void saveAs(OpenDocument<?> document, Path path, boolean confirmed, Runnable then) {
        Path given = path.toAbsolutePath();
        String title = "Saving " + document.name();
        parts.jobs()
                .create(title, failure -> shell.reporter().report(title, failure))
                .read(job -> {
                    try {
                        Path route = PathText.recover(given);
                        Save.Target target = new Save.Target(route, Disk.realPath(route));
                        boolean asks = !(confirmed && route.equals(given)) && Files.exists(route);
                        return () -> saveAs(document, target, asks, then);
                    } catch (IOException e) {
                        return () -> notSaved(given, e);
                    }
                });
    }

    private void saveAs(OpenDocument<?> document, Save.Target target, boolean asks, Runnable then) {
        Runnable save = () -> attempt(document, new Save.Request(target, false, false), then);
        if (!asks || document.path().filter(target.file()::equals).isPresent()) {
            save.run();
            return;
        }
        String title = "Replace " + PathText.title(target.route()) + "?";
        ask(title, target.route() + " exists already.", List.of("Cancel", "Replace"), answer -> {
            if (answer == 1) {
                save.run();
            }
        });
    }

    /** Asks before the last tab of a document with unsaved changes closes. A save that is under way goes first. */
    void requestClose(OpenDocument<?> document, Runnable close) {
        Save<?> saving = queue.lastOf(document).orElse(null);
        if (saving != null && tabs.of(document).size() == 1) {
            saving.andThen(() -> closeIfOpen(document, close));
            tabs.showOneOf(tabs.of(document));
            return;
        }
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
                save(document, () -> closeIfOpen(document, close));
            } else if (answer == 1 && !document.isClosed()) {
                documents.discard(document);
                close.run();
            }
        });
    }

    static @Nullable Path folderOf(OpenDocument<?> document) {
        return document.path().map(Path::getParent).orElse(null);
    }

    /** The user may have typed during the save. */
    private void closeIfOpen(OpenDocument<?> document, Runnable close) {
        if (!tabs.of(document).isEmpty()) {
            requestClose(document, close);
        }
    }

    /** Each answer comes back here, since the disk may have changed while the question was open. */
    private <T> void attempt(OpenDocument<T> document, Save.Request request, Runnable then) {
        if (!document.isClosed() && document.canSave()) {
            queue.add(new Save<>(parts, document, request, then));
            document.refreshViews();
        }
    }

    @Override
    public <T> void failed(
            OpenDocument<T> document, Path file, IOException failure, Save.Request request, Runnable then) {
        if (failure instanceof Encoding.UnencodableException
                && !request.asUnicode()
                && document.format.asUnicode(document.content()).isPresent()) {
            offer(
                    "Save " + PathText.title(file) + " as UTF-8?",
                    "It was not saved: " + failure.getMessage() + ".",
                    "Save as UTF-8",
                    () -> attempt(document, new Save.Request(request.target(), request.inPlace(), true), then));
        } else if (failure instanceof SafeSave.NotReplaceableException) {
            offer(
                    "Write " + PathText.title(file) + " in place?",
                    failure.getMessage() + ", so it cannot be replaced in one step. A crash while it is written can"
                            + " damage it; your changes would come back as a draft.",
                    "Write in Place",
                    () -> attempt(document, new Save.Request(request.target(), true, request.asUnicode()), then));
        } else {
            notSaved(file, failure);
        }
    }

    private void notSaved(Path file, IOException failure) {
        shell.reporter()
                .error(file + " was not saved: " + Disk.reason(failure)
                        + ". Your changes are still here, and Save As can put them elsewhere.");
    }

    @Override
    public <T> void conflict(OpenDocument<T> document, FileSnapshot<T> disk, Save.Request request, Runnable then) {
        List<String> answers = new ArrayList<>(List.of("Keep Editing", "Overwrite"));
        if (disk.stored().isPresent()) {
            answers.add("Load from Disk");
        }
        String detail = "Saving would replace what another program or view has written.";
        ask(document.name() + " has changed on disk", detail, answers, answer -> {
            if (answer == 1) {
                document.keepMine(disk);
                attempt(document, request, then);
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
}
