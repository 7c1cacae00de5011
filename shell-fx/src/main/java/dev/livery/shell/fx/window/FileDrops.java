package dev.livery.shell.fx.window;

import dev.livery.shell.internal.frontend.Shell;
import java.io.File;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;

/** Opens the files that are dropped on a window. It sees them first, since an editor or a field would take their names. */
final class FileDrops {
    private FileDrops() {}

    static void accept(Scene scene, Shell shell) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles() && shell.opensFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles() && shell.opensFiles()) {
                shell.filesDropped(event.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList());
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }
}
