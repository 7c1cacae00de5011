package dev.livery.shell.gtk.base;

import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;
import java.util.function.Function;
import org.gnome.gtk.Box;
import org.gnome.gtk.Button;
import org.gnome.gtk.Image;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.Separator;
import org.gnome.gtk.Widget;

/**
 * Makes widgets that Java holds by an ordinary reference, dropped on GTK's thread once the proxy is unreachable.
 * java-gi's constructors use toggle references, and end the process if GTK touches a widget whose proxy has been
 * collected, as it does with the ancestors of one that last had the keyboard or the pointer.
 */
public final class Make {
    private static final java.lang.ref.Cleaner CLEANER = java.lang.ref.Cleaner.create();

    private Make() {}

    /** Calls a widget's constructor in C, such as {@code gtk_entry_new}. */
    public static <W extends Widget> W widget(
            Function<MemorySegment, W> proxy, String constructor, Object... arguments) {
        MemorySegment address = Natives.pointer("g_object_ref_sink", Natives.pointer(constructor, arguments));
        W widget = proxy.apply(address);
        CLEANER.register(widget, () -> Loop.later(() -> Natives.call("g_object_unref", address)));
        return widget;
    }

    public static Box box(Orientation orientation, int spacing) {
        return widget(Box::new, "gtk_box_new", orientation.getValue(), spacing);
    }

    public static Label label() {
        return widget(Label::new, "gtk_label_new", MemorySegment.NULL);
    }

    public static Button button() {
        return widget(Button::new, "gtk_button_new");
    }

    public static Image image() {
        return widget(Image::new, "gtk_image_new");
    }

    public static Separator separator(Orientation orientation) {
        return widget(Separator::new, "gtk_separator_new", orientation.getValue());
    }

    public static ScrolledWindow scroller() {
        return widget(ScrolledWindow::new, "gtk_scrolled_window_new");
    }
}
