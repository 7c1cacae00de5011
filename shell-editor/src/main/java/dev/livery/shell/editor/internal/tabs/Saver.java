package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.Workbench;
import dev.livery.shell.editor.internal.file.Disk;
import dev.livery.shell.editor.internal.file.Encoding;
import dev.livery.shell.editor.internal.file.FileSnapshot;
import dev.livery.shell.editor.internal.file.SafeSave;
import dev.livery.shell.internal.extension.EditorHost;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Tab;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves buffers, and asks whenever going on would lose something. {@code then} runs only after a save that worked. */
public final class Saver {
    private final EditorHost host;
    private final Workbench workbench;
    private final Buffers buffers;

    public Saver(EditorHost host, Buffers buffers) {
        this.host = host;
        workbench = host.workbench();
        this.buffers = buffers;
    }

    void save(Buffer buffer, Runnable then) {
        Path file = buffer.document.path().orElse(null);
        if (file == null) {
            chooseAndSave(buffer, then);
        } else {
            save(buffer, file, buffer.encoding(), then);
        }
    }

    void chooseAndSave(Buffer buffer, Runnable then) {
        // The dialog has asked before it names a file that exists.
        host.chooseFileToSave("Save As", folderOf(buffer), buffer.document.name(), file -> saveAs(buffer, file, then));
    }

    /** Saves under a path that no dialog has confirmed. */
    void saveAsPath(Buffer buffer, Path file) {
        if (Files.exists(file) && !isOwn(buffer, Disk.realPath(file))) {
            ask(
                    "Replace " + file.getFileName() + "?",
                    file + " exists already.",
                    List.of("Cancel", "Replace"),
                    answer -> {
                        if (answer == 1) {
                            saveAs(buffer, file, () -> {});
                        }
                    });
        } else {
            saveAs(buffer, file, () -> {});
        }
    }

    void requestClose(Buffer buffer, Runnable close) {
        if (!buffer.isDirty()) {
            close.run();
            return;
        }
        buffers.tabOf(buffer.key()).ifPresent(tab -> host.showTab(tab.id()));
        String detail = buffer.isDeleted()
                ? "Its file has been deleted, so this is the only copy."
                : "It has changes that are not saved.";
        ask("Save " + buffer.document.name() + "?", detail, List.of("Save", "Discard", "Cancel"), answer -> {
            if (answer == 0) {
                save(buffer, close);
            } else if (answer == 1) {
                buffers.discard(buffer);
                close.run();
            }
        });
    }

    /** Reads the file again, in another encoding if one is given. */
    void reload(Buffer buffer, @Nullable Charset charset) {
        Runnable read = () -> {
            Path file = buffer.document.path().orElseThrow();
            FileSnapshot disk = FileSnapshot.of(file, charset != null ? charset : buffer.charset());
            if (disk.lines() != null) {
                buffer.load(disk);
            } else {
                workbench.notice(disk.isMissing() ? file + " does not exist." : disk.problem());
            }
        };
        if (!buffer.isDirty()) {
            read.run();
            return;
        }
        ask(
                "Reload " + buffer.document.name() + "?",
                "The file's text replaces your changes. Undo brings them back.",
                List.of("Reload", "Cancel"),
                answer -> {
                    if (answer == 0) {
                        read.run();
                    }
                });
    }

    static @Nullable Path folderOf(Buffer buffer) {
        return buffer.document.path().map(Path::getParent).orElse(null);
    }

    private void saveAs(Buffer buffer, Path file, Runnable then) {
        save(buffer, Disk.realPath(file), buffer.encoding(), then);
    }

    private void save(Buffer buffer, Path file, Encoding encoding, Runnable then) {
        save(buffer, file, encoding, isOwn(buffer, file) && buffer.inPlace, then);
    }

    /** Each answer comes back here, since the disk may have changed while the question was open. */
    private void save(Buffer buffer, Path file, Encoding wanted, boolean inPlace, Runnable then) {
        Tab tab = buffers.tabOf(buffer.key()).orElse(null);
        if (tab == null) {
            return;
        }
        boolean own = isOwn(buffer, file);
        Encoding encoding = wanted;
        Optional<Buffer> other = buffers.find(each -> !own && isOwn(each, file));
        if (other.filter(Buffer::isDirty).isPresent()) {
            workbench.notice(
                    file + " was not replaced: it has unsaved changes in another tab. Save or close that first.");
            return;
        }
        if (own) {
            boolean keepsEncoding = wanted.equals(buffer.encoding());
            buffer.found(FileSnapshot.of(file, buffer.charset()));
            encoding = keepsEncoding ? buffer.encoding() : wanted;
            FileSnapshot conflict = buffer.conflict();
            if (conflict != null) {
                askAboutConflict(buffer, conflict, () -> save(buffer, file, wanted, inPlace, then));
                return;
            }
            if (!buffer.isDirty() && !buffer.isNewFile() && Files.exists(file)) {
                then.run();
                return;
            }
        }
        try {
            byte[] bytes = encoding.encode(buffer.document.snapshot().fileText());
            // A crash must not find a draft that is older than the file, or a half-written file without one.
            buffers.flushDrafts();
            if (inPlace && Files.exists(file)) {
                SafeSave.overwrite(file, bytes);
            } else {
                SafeSave.replace(file, bytes);
            }
            if (!own) {
                other.ifPresent(buffers::discard);
                buffers.tabOf(Buffer.FILE + file).ifPresent(replaced -> workbench.edit(new Edit.Close(replaced.id())));
            }
            buffer.inPlace = inPlace;
            buffer.wrote(file, encoding, bytes);
            buffers.moved(tab, buffer);
            buffers.mark(buffer);
            buffers.flushDrafts();
        } catch (Encoding.UnencodableException e) {
            if (encoding.charset().name().startsWith("UTF-")) {
                failed(file, e);
            } else {
                offer(
                        "Save " + file.getFileName() + " as UTF-8?",
                        "It was not saved: " + e.getMessage() + ".",
                        "Save as UTF-8",
                        () -> save(buffer, file, Encoding.UTF_8, inPlace, then));
            }
            return;
        } catch (SafeSave.NotReplaceableException e) {
            offer(
                    "Write " + file.getFileName() + " in place?",
                    e.getMessage()
                            + ", so it cannot be replaced in one step. A crash while it is written can damage it; your text would come back as a draft.",
                    "Write in Place",
                    () -> save(buffer, file, wanted, true, then));
            return;
        } catch (IOException e) {
            failed(file, e);
            return;
        }
        then.run();
    }

    private void askAboutConflict(Buffer buffer, FileSnapshot disk, Runnable save) {
        List<String> answers = new ArrayList<>(List.of("Keep Editing", "Overwrite"));
        if (disk.lines() != null) {
            answers.add("Load from Disk");
        }
        ask(
                buffer.document.name() + " has changed on disk",
                "Saving would replace what another program wrote. The difference is shown under the text.",
                answers,
                answer -> {
                    if (answer == 1) {
                        buffer.keepMine(disk);
                        save.run();
                    } else if (answer == 2) {
                        buffer.load(disk);
                    }
                });
    }

    private void failed(Path file, IOException failure) {
        workbench.notice(file + " was not saved: " + Disk.reason(failure)
                + ". Your text is still here, and Save As can put it elsewhere.");
    }

    private void offer(String title, String detail, String action, Runnable agreed) {
        ask(title, detail, List.of(action, "Cancel"), answer -> {
            if (answer == 0) {
                agreed.run();
            }
        });
    }

    private void ask(String title, String detail, List<String> answers, Consumer<Integer> answered) {
        workbench.ask(title, detail, answers, answered);
    }

    private static boolean isOwn(Buffer buffer, Path file) {
        return buffer.key().equals(Buffer.FILE + file);
    }
}
