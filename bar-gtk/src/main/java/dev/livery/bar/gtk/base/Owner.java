package dev.livery.bar.gtk.base;

import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkEventController;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.List;

/**
 * The widgets, handlers and subscriptions of a window or of a part of one, which end together. Nothing is left to the
 * garbage collector, so a reload frees at once what it replaces.
 */
public final class Owner implements AutoCloseable {
    public final Signals signals = new Signals();
    private final List<GObject> objects = new ArrayList<>();
    private final List<Subscription> endings = new ArrayList<>();
    private boolean closed;

    /** Holds a widget that was just made until this closes. */
    public <W extends GtkWidget> W keep(W widget) {
        widget.refSink();
        objects.add(widget);
        return widget;
    }

    public GtkBox box(boolean vertical, int spacing) {
        return keep(GtkBox.create(vertical ? GtkOrientation.VERTICAL : GtkOrientation.HORIZONTAL, spacing));
    }

    public GtkLabel label() {
        return keep(GtkLabel.create());
    }

    /** Adds an event controller to a widget, which then owns it. */
    public <C extends GtkEventController> C controller(GtkWidget widget, C controller) {
        widget.addController(controller);
        return controller;
    }

    public void onClose(Subscription ending) {
        endings.add(ending);
    }

    /** Runs work on GTK's thread, unless this is closed by then. Any thread may call it. */
    public void later(Runnable work) {
        Loop.later(() -> {
            if (!closed) {
                work.run();
            }
        });
    }

    /** A widget that is still in a parent lives on until it is removed. */
    @Override
    public void close() {
        closed = true;
        signals.close();
        endings.reversed().forEach(Subscription::close);
        endings.clear();
        objects.forEach(GObject::unref);
        objects.clear();
    }
}
