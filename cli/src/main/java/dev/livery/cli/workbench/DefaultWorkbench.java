package dev.livery.cli.workbench;

import dev.livery.base.XdgDirs;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.document.FileTree;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A file tree beside the files that the user opens. */
public final class DefaultWorkbench {
    private static final String WELCOME = "livery.welcome";
    private static final String OPEN = "shell.open_file_editor";

    private DefaultWorkbench() {}

    /** Describes the product. A folder among {@code paths} is opened; the last file ends up active. */
    public static Product.Builder describe(String id, List<Path> paths) {
        StartFolder start = new StartFolder(
                paths, Path.of("").toAbsolutePath(), Path.of(new XdgDirs(System::getenv).homeOrDefault()));
        Layout layout = Layout.builder()
                .left(LayoutNode.Group.of("left", Tab.of("files", FileTree.VIEW, "Files")))
                .center(LayoutNode.Group.of("main", Tab.of("welcome", WELCOME, "Welcome")))
                .build();
        return Product.builder(id, "Livery")
                .view(FileTree.ofProject())
                .editor()
                .view(ViewType.of(WELCOME, "Welcome", Region.CENTER, context -> () -> welcome(context.workbench()))
                        .withIcon("nav-home"))
                .workspace(Mode.workspace().withLayout(layout))
                .restoreFolder(start::choose)
                .onStart(DefaultWorkbench::followFolder)
                .onStart(workbench ->
                        paths.stream().filter(path -> !Files.isDirectory(path)).forEach(file -> open(workbench, file)));
    }

    private static void followFolder(Workbench workbench) {
        Runnable name = () -> workbench.folder().ifPresent(folder -> workbench.setStatus(folder.toString()));
        name.run();
        workbench.onFolderChange(() -> {
            name.run();
            workbench.open(FileTree.VIEW);
        });
    }

    private static void open(Workbench workbench, Path file) {
        workbench.dispatch(OPEN, file.toAbsolutePath().toString());
    }

    private static Element welcome(Workbench workbench) {
        Element actions = Ui.row(
                Ui.button("Open File", () -> workbench.dispatch(OPEN, "")).as("primary"),
                Ui.button("Open Folder", () -> workbench.dispatch(CommandIds.OPEN_FOLDER, "")),
                Ui.button("All Commands", () -> workbench.dispatch("shell.open_command_palette", "")));
        return Ui.scroll(Ui.column(
                        Ui.label("Livery workbench").as("title"),
                        Ui.label("Drag a tab to an edge to split the view, or out of the window to tear it off.")
                                .wrapped(),
                        actions)
                .gap(14)
                .padded(32));
    }
}
