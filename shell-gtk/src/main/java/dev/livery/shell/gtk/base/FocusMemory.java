package dev.livery.shell.gtk.base;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.gnome.gtk.Widget;

/** Remembers which widget had the keyboard, without keeping it alive. */
public final class FocusMemory {
    private final MemorySegment reference = Arena.ofAuto().allocate(ValueLayout.ADDRESS);

    /** Notes the focus of the window that {@code scope} is in, if it lies within {@code scope}. */
    public void note(Widget scope) {
        if (Widgets.holdsFocus(scope)) {
            Natives.call(
                    "g_weak_ref_set",
                    reference,
                    Natives.pointer("gtk_root_get_focus", Natives.pointer("gtk_widget_get_root", scope)));
        }
    }

    /** Gives the keyboard back, and returns false if that widget no longer shows within {@code scope}. */
    public boolean restore(Widget scope) {
        MemorySegment widget = Natives.pointer("g_weak_ref_get", reference);
        if (Natives.isNull(widget)) {
            return false;
        }
        // An entry's text would select itself if it were asked to take the keyboard.
        boolean shows = Natives.integer("gtk_widget_get_mapped", widget) != 0
                && Natives.integer("gtk_widget_is_ancestor", widget, scope) != 0;
        boolean isText = Natives.isA(widget, "gtk_text_get_type");
        boolean taken = shows
                && Natives.integer(isText ? "gtk_text_grab_focus_without_selecting" : "gtk_widget_grab_focus", widget)
                        != 0;
        Natives.call("g_object_unref", widget);
        return taken;
    }

    /** Must be called before this is dropped, as GLib writes to the reference when the widget ends. */
    public void forget() {
        Natives.call("g_weak_ref_set", reference, MemorySegment.NULL);
    }
}
