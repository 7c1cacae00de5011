package dev.livery.contract.files;

import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.gtk.GtkFiles;
import dev.livery.theme.gtk.GtkLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.gnome.glib.GLib;
import org.gnome.glib.MainLoop;
import org.gnome.gtk.Entry;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.Window;

final class GtkAsker extends AskingProgram {
    private Window window;

    @Override
    void start(Runnable started) {
        GtkLibrary.require();
        Thread.ofPlatform().start(() -> {
            Gtk.init();
            later(started);
            new MainLoop(null, false).run();
        });
    }

    @Override
    void later(Runnable work) {
        GLib.idleAdd(GLib.PRIORITY_DEFAULT, () -> {
            work.run();
            return false;
        });
    }

    @Override
    void showWindow() {
        Entry field = new Entry();
        field.onChanged(() -> System.out.println("text " + field.getText()));
        window = new Window();
        window.setTitle(TITLE);
        window.setDefaultSize(300, 100);
        window.setChild(field);
        window.present();
    }

    @Override
    void closeWindow() {
        window.destroy();
    }

    @Override
    CompletableFuture<List<Path>> choose(FileRequest request) {
        return GtkFiles.choose(window, request);
    }
}
