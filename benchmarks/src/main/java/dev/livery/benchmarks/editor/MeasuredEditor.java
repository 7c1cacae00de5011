package dev.livery.benchmarks.editor;

import dev.livery.shell.CommandIds;
import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;

/** A workbench with the editor and no open tab. */
public final class MeasuredEditor {
    public static final String TITLE = "Measured";
    static final int WIDTH = 1200;
    static final int HEIGHT = 740;

    private MeasuredEditor() {}

    /** Takes the toolkit and a configuration folder. */
    public static void main(String[] arguments) {
        Workbench.run(Product.builder("measured", TITLE)
                .toolkit(arguments[0])
                .configDirectory(Path.of(arguments[1]))
                .editor()
                .workspace(Mode.workspace().withWindow(WIDTH, HEIGHT, false))
                .onStart(workbench -> Orders.follow(path -> workbench.runLater(() -> open(workbench, path))))
                .build());
    }

    private static void open(Workbench workbench, String path) {
        workbench.dispatch(
                Files.isDirectory(Path.of(path)) ? CommandIds.OPEN_FOLDER : CommandIds.OPEN_FILE_EDITOR, path);
    }
}
