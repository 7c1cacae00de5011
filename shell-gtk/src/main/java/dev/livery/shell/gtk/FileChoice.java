package dev.livery.shell.gtk;

import dev.livery.gtk.glib.Loop;
import dev.livery.shell.internal.frontend.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.gnome.gtk.FileDialog;
import org.gnome.gtk.Window;
import org.javagi.base.GErrorException;
import org.jspecify.annotations.Nullable;

/** The desktop's dialog for opening or saving a file. */
final class FileChoice {
    private FileChoice() {}

    static void ask(
            Shell shell,
            Window parent,
            String title,
            @Nullable Path folder,
            @Nullable String saveName,
            Consumer<Path> chosen) {
        FileDialog dialog = new FileDialog();
        dialog.setTitle(title);
        if (folder != null) {
            dialog.setInitialFolder(
                    org.gnome.gio.File.newForPath(folder.toAbsolutePath().toString()));
        }
        // java-gi may keep the callback, which must then not keep the caller's code.
        AtomicReference<@Nullable Consumer<Path>> waiting = new AtomicReference<>(chosen);
        org.gnome.gio.AsyncReadyCallback answered = (_, result, _) -> {
            Consumer<Path> caller = Objects.requireNonNull(waiting.getAndSet(null));
            try {
                String path = (saveName == null ? dialog.openFinish(result) : dialog.saveFinish(result)).getPath();
                if (path == null) {
                    shell.report(title, new IOException("the file is not on this computer"));
                } else {
                    Loop.later(() -> caller.accept(Path.of(path)));
                }
            } catch (GErrorException e) {
                if (!e.getDomain()
                                .getValue()
                                .equals(org.gnome.gtk.DialogError.quark().getValue())
                        || e.getCode() == org.gnome.gtk.DialogError.FAILED.getValue()) {
                    shell.report(title, e);
                }
            }
        };
        if (saveName == null) {
            dialog.open(parent, null, answered);
        } else {
            dialog.setInitialName(saveName);
            dialog.save(parent, null, answered);
        }
    }
}
