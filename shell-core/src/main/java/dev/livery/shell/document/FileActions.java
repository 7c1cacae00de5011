package dev.livery.shell.document;

import dev.livery.shell.CommandIds;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.file.PathText;
import dev.livery.shell.internal.folder.FileManager;
import dev.livery.shell.internal.folder.FileNames;
import dev.livery.shell.internal.folder.Trash;
import dev.livery.shell.internal.folder.TreeLine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the user can do to the files of a tree. The disk's part runs as a task, whose failure becomes a notice. */
final class FileActions {
    private final Workbench workbench;
    private final Tree tree;

    /** What the actions ask of the view. */
    interface Tree {
        Path root();

        /** Returns the names that a folder is known to hold. */
        Set<String> namesIn(Path folder);

        /** Expands the folders above a file, and selects it. */
        void reveal(Path file);

        /** Keeps the folders expanded that have been moved. */
        void moved(Path from, Path to);

        void reread();
    }

    FileActions(Workbench workbench, Tree tree) {
        this.workbench = workbench;
        this.tree = tree;
    }

    static String nameOf(Path path) {
        return Objects.requireNonNullElse(path.getFileName(), path).toString();
    }

    /** Returns the menu of a line, or of the root if there is none. */
    List<MenuItem> menu(@Nullable TreeLine line) {
        Path root = tree.root();
        Path path = line == null ? root : line.path();
        Path folder = line == null || line.isFolder() ? path : parentOf(path);
        List<MenuItem> items = new ArrayList<>();
        if (line != null && !line.isFolder()) {
            items.add(MenuItem.of(CommandIds.OPEN_FILE_EDITOR).withLabel("Open").withPayload(PathText.toText(path)));
            items.add(MenuItem.of(CommandIds.OPEN_WITH).withPayload(PathText.toText(path)));
            items.add(MenuItem.separator());
        }
        items.add(newFile(folder));
        items.add(newFolder(folder));
        if (!folder.equals(root)) {
            // The root has no row to select.
            items.add(MenuItem.submenu("New in Top Folder", newFile(root), newFolder(root)));
        }
        items.add(MenuItem.separator());
        items.add(MenuItem.action("Copy Path", () -> workbench.copyText(path.toString())));
        items.add(MenuItem.action(
                        "Copy Relative Path",
                        () -> workbench.copyText(root.relativize(path).toString()))
                .enabled(line != null));
        items.add(MenuItem.action(
                "Show in File Manager",
                () -> workbench.runTask("Showing " + nameOf(path), progress -> FileManager.show(path))));
        items.add(MenuItem.action("Refresh", tree::reread));
        if (line != null) {
            items.add(MenuItem.separator());
            items.add(MenuItem.action("Rename\u2026", () -> rename(path)));
            items.add(MenuItem.action("Move to Trash", () -> trash(path)));
        }
        return items;
    }

    void open(Path file) {
        workbench.dispatch(CommandIds.OPEN_FILE_EDITOR, PathText.toText(file));
    }

    void rename(Path from) {
        String old = nameOf(from);
        workbench.showDialog(NameDialog.of("Rename " + old, "Rename", old, tree.namesIn(parentOf(from)), name -> {
            Path to = from.resolveSibling(name);
            workbench.runTask("Renaming " + old, progress -> {
                FileNames.rename(from, to);
                // Tabs must follow even if the task has been cancelled by now.
                workbench.runLater(() -> {
                    workbench.documents().renamed(from, to);
                    tree.moved(from, to);
                    tree.reveal(to);
                });
            });
        }));
    }

    /** The Delete key asks first, since it may have been meant for a text. */
    void askToTrash(Path path) {
        workbench.ask(
                "Move " + nameOf(path) + " to the trash?",
                "Your file manager can bring it back.",
                List.of("Move to Trash", "Cancel"),
                answer -> {
                    if (answer == 0) {
                        trash(path);
                    }
                });
    }

    private void trash(Path path) {
        workbench.runTask("Moving " + nameOf(path) + " to the trash", progress -> {
            Trash.take(path);
            workbench.runLater(tree::reread);
        });
    }

    private MenuItem newFile(Path folder) {
        return MenuItem.action("New File\u2026", () -> create(folder, false));
    }

    private MenuItem newFolder(Path folder) {
        return MenuItem.action("New Folder\u2026", () -> create(folder, true));
    }

    private void create(Path folder, boolean isFolder) {
        String title = (isFolder ? "New folder in " : "New file in ") + nameOf(folder);
        workbench.showDialog(NameDialog.of(title, "Create", "", tree.namesIn(folder), name -> {
            Path path = folder.resolve(name);
            workbench.runTask("Creating " + name, progress -> {
                Path made = isFolder ? Files.createDirectory(path) : Files.createFile(path);
                workbench.runLater(() -> {
                    tree.reveal(made);
                    if (!isFolder) {
                        workbench.openFile(made);
                    }
                });
            });
        }));
    }

    private static Path parentOf(Path path) {
        return Objects.requireNonNull(path.getParent());
    }
}
