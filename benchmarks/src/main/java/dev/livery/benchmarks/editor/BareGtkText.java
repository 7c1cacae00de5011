package dev.livery.benchmarks.editor;

import dev.livery.theme.gtk.GtkLibrary;
import org.gnome.glib.GLib;
import org.gnome.glib.MainContext;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.Label;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.TextBuffer;
import org.gnome.gtk.TextIter;
import org.gnome.gtk.TextView;
import org.gnome.gtk.Window;

/** A window that shows a file in GTK's text view, with nothing of Livery's. */
public final class BareGtkText {
    private BareGtkText() {}

    public static void main(String[] arguments) {
        GtkLibrary.require();
        Gtk.init();
        Window window = new Window();
        window.setTitle(MeasuredEditor.TITLE);
        window.setDefaultSize(MeasuredEditor.WIDTH, MeasuredEditor.HEIGHT);
        window.setChild(new Label("No file"));
        window.present();
        Orders.follow(file -> GLib.idleAdd(GLib.PRIORITY_DEFAULT, () -> {
            show(window, Orders.read(file));
            return false;
        }));
        while (window.getVisible()) {
            MainContext.default_().iteration(true);
        }
    }

    private static void show(Window window, String text) {
        TextView view = new TextView();
        view.setMonospace(true);
        TextBuffer buffer = view.getBuffer();
        buffer.setEnableUndo(false);
        buffer.setText(text, -1);
        TextIter start = new TextIter();
        buffer.getStartIter(start);
        buffer.placeCursor(start);
        ScrolledWindow scroller = new ScrolledWindow();
        scroller.setChild(view);
        window.setChild(scroller);
        view.grabFocus();
    }
}
