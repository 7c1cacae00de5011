package dev.livery.shell.document;

import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Region;
import dev.livery.shell.view.ViewType;
import java.nio.file.Path;
import java.util.function.Function;

/** The view of a folder's files, for {@code Product.Builder.view} or a plugin. Activating a file opens it. */
public final class FileTree {
    /** The view's id, by which a layout names it. */
    public static final String VIEW = "livery.files";

    private FileTree() {}

    public static ViewType of(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        return of(workbench -> root);
    }

    /** Follows the workbench's {@linkplain Workbench#folder folder}. Without one, it shows the working directory. */
    public static ViewType ofProject() {
        return of(workbench -> workbench
                .folder()
                .orElseGet(() -> Path.of(workbench.project().orElse("")).toAbsolutePath()));
    }

    private static ViewType of(Function<Workbench, Path> root) {
        return ViewType.of(
                        VIEW,
                        "Files",
                        Region.LEFT,
                        context -> new FileTreeView(context, () -> root.apply(context.workbench())))
                .withIcon("folder-closed");
    }
}
