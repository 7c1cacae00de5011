package dev.livery.shell.editor.internal.open;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.Row;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The commands that open a folder, a file by name or a recent one, and what they remember between runs. */
public final class OpenCommands {
    private static final int MAX_RECENT_FILES = 50;
    private static final int MAX_RECENT_FOLDERS = 10;

    private final Workbench workbench;
    private final Memory memory;
    private final Recent files;
    private final Recent folders;
    private final Places places;

    public OpenCommands(PluginContext context) {
        workbench = context.workbench();
        memory = new Memory(context.config());
        files = new Recent(memory, "recent.files", MAX_RECENT_FILES);
        folders = new Recent(memory, "recent.folders", MAX_RECENT_FOLDERS);
        places = new Places(memory);
    }

    public void register(Consumer<Command> add) {
        GoToFile goToFile = new GoToFile(workbench, files);
        Stream.of(
                        Command.of(CommandIds.OPEN_FOLDER, "Open Folder\u2026", (w, path) -> openFolder(path))
                                .withShortcut("Mod+Shift+O"),
                        Command.of(CommandIds.GO_TO_FILE, "Go to File\u2026", (w, payload) -> goToFile.show())
                                .withShortcut("Mod+P"),
                        Command.of(CommandIds.OPEN_RECENT, "Open Recent\u2026", (w, payload) -> offerRecent())
                                .withShortcut("Mod+R"),
                        Command.of(CommandIds.CLEAR_RECENT, "Clear Recent Files and Folders", (w, payload) -> {
                            files.clear();
                            folders.clear();
                        }))
                .map(command -> command.enabledWhen((w, payload) -> !w.isLauncher()))
                .forEach(add);
        Runnable noteFolder = () -> workbench.folder().ifPresent(folders::add);
        noteFolder.run();
        workbench.onFolderChange(noteFolder);
        // A file that is only glanced at, while a list keeps the keyboard, has not been used.
        workbench.onLayoutChange(
                layout -> workbench.activeTab().flatMap(Tab::file).ifPresent(files::add));
    }

    /** Brings back the caret and the scroll position of a text tab's new editor, and keeps them from now on. */
    public void keepPlace(TextEditor editor) {
        places.follow(editor);
    }

    /** Writes what has not been written yet. */
    public void stop() {
        memory.flush();
    }

    private void openFolder(String path) {
        if (path.isEmpty()) {
            workbench.chooseFiles(
                    FileRequest.selectFolder().withTitle("Open Folder"),
                    chosen -> chosen.forEach(workbench::setFolder));
        } else {
            workbench.setFolder(Path.of(path));
        }
    }

    private void offerRecent() {
        List<Path> paths = new ArrayList<>(folders.paths());
        workbench.folder().ifPresent(paths::remove);
        int folderCount = paths.size();
        paths.addAll(files.paths());
        List<Row> rows = new ArrayList<>();
        for (Path path : paths) {
            rows.add(Row.of(String.valueOf(rows.size()), Objects.toString(path.getFileName(), path.toString()))
                    .withDetail(placeOf(path))
                    .withIcon(rows.size() < folderCount ? "folder-closed" : "file-generic"));
        }
        workbench.pick("Open a recent file or folder", rows, row -> {
            int index = Integer.parseInt(row.id());
            openRecent(paths.get(index), index < folderCount);
        });
    }

    /** Within the open folder, a path starts at that folder's name, or else all would be cut before they differ. */
    private String placeOf(Path path) {
        Path parent = path.getParent();
        if (parent == null) {
            return "";
        }
        return workbench
                .folder()
                .filter(parent::startsWith)
                .map(Path::getParent)
                .map(above -> above.relativize(parent))
                .orElse(parent)
                .toString();
    }

    /** A task looks first, since the path may be on a drive that has gone away. */
    private void openRecent(Path path, boolean isFolder) {
        workbench.runTask(BackgroundTask.of("Opening " + path, progress -> Files.notExists(path))
                .onDone(gone -> {
                    if (gone) {
                        (isFolder ? folders : files).remove(path);
                        workbench.notice(Severity.WARNING, path + " no longer exists.");
                    } else if (isFolder) {
                        workbench.setFolder(path);
                    } else {
                        workbench.openFile(path);
                    }
                }));
    }
}
