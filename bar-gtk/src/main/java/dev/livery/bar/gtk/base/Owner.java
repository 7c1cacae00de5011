package dev.livery.bar.gtk.base;

import dev.livery.bar.gtk.toolkit.Box;
import dev.livery.bar.gtk.toolkit.Label;
import dev.livery.bar.gtk.toolkit.Widget;
import dev.livery.theme.Subscription;
import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The widgets, handlers and subscriptions of a window or of a part of one, which end together. Nothing is left to the
 * garbage collector, so a reload frees at once what it replaces.
 */
public final class Owner implements AutoCloseable {
    public final Signals signals = new Signals();
    private final List<MemorySegment> objects = new ArrayList<>();
    private final List<Subscription> endings = new ArrayList<>();
    private boolean closed;

    /** Calls a widget's constructor in C, such as {@code gtk_entry_new}. */
    public <W extends Widget> W make(Function<MemorySegment, W> proxy, String constructor, Object... arguments) {
        MemorySegment address = Natives.pointer("g_object_ref_sink", Natives.pointer(constructor, arguments));
        objects.add(address);
        return proxy.apply(address);
    }

    public Box box(boolean vertical, int spacing) {
        return make(Box::new, "gtk_box_new", vertical ? 1 : 0, spacing);
    }

    public Label label() {
        return make(Label::new, "gtk_label_new", MemorySegment.NULL);
    }

    /** Adds an event controller, such as {@code gtk_gesture_click_new} makes, to a widget, which then owns it. */
    public MemorySegment controller(Widget widget, String constructor, Object... arguments) {
        MemorySegment controller = Natives.pointer(constructor, arguments);
        Natives.call("gtk_widget_add_controller", widget, controller);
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
        objects.forEach(object -> Natives.call("g_object_unref", object));
        objects.clear();
    }
}
