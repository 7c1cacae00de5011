package dev.livery.shell.gtk.base;

import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkButton;
import dev.livery.gtk.GtkImage;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkScrolledWindow;
import dev.livery.gtk.GtkSeparator;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.Constant;
import dev.livery.gtk.glib.Loop;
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

    /** Takes over a widget that was just made, such as {@code GtkEntry.create().proxy()}. */
    public static <W extends Widget> W widget(W widget) {
        GtkWidget handle = GtkWidget.of(widget);
        handle.refSink();
        CLEANER.register(widget, () -> Loop.later(handle::unref));
        return widget;
    }

    public static Box box(Orientation orientation, int spacing) {
        return widget(GtkBox.create(Constant.of(GtkOrientation.class, orientation.getValue()), spacing)
                .proxy());
    }

    public static Label label() {
        return widget(GtkLabel.create().proxy());
    }

    public static Button button() {
        return widget(GtkButton.create().proxy());
    }

    public static Image image() {
        return widget(GtkImage.create().proxy());
    }

    public static Separator separator(Orientation orientation) {
        return widget(GtkSeparator.create(Constant.of(GtkOrientation.class, orientation.getValue()))
                .proxy());
    }

    public static ScrolledWindow scroller() {
        return widget(GtkScrolledWindow.create().proxy());
    }
}
