package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkDropTarget;
import dev.livery.gtk.GtkPropagationPhase;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.GdkDragAction;
import dev.livery.gtk.gdk.GdkFileList;
import dev.livery.gtk.glib.GFile;
import dev.livery.gtk.glib.GValue;
import dev.livery.shell.internal.frontend.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens the files that are dropped on a window. It sees them first, since an editor or a field would take their names. */
final class FileDrops {
    private FileDrops() {}

    static ShellWindow accept(ShellWindow window, Shell shell) {
        GtkDropTarget target = GtkDropTarget.create(GdkFileList.type(), GdkDragAction.COPY);
        target.setPropagationPhase(GtkPropagationPhase.CAPTURE);
        GtkWidget.of(window.content()).addController(target);
        window.signals().on(target, "drop", drop -> {
            List<Path> files = new ArrayList<>();
            for (GFile file : GdkFileList.in(drop.pointer(0, GValue::new)).getFiles()) {
                String path = file.peekPath();
                if (path != null) {
                    files.add(Path.of(path));
                }
            }
            drop.answer(shell.opensFiles());
            shell.filesDropped(files);
        });
        return window;
    }
}
