package dev.livery.bar.gtk.base;

import dev.livery.bar.gtk.toolkit.Widget;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** Moves the focus with Tab. GTK's own order passes over labels and boxes, which in a bar are what people click. */
public final class FocusRing {
    private static final int TAB = 0xff09;
    private static final int SHIFT_TAB = 0xfe20;
    private static final int SHIFT = 1;

    private FocusRing() {}

    /** Makes Tab and Shift+Tab go round what is in a window or a popover. */
    public static void attach(Widget scope, Owner owner) {
        owner.signals.on(
                Clicks.capturing(owner.controller(scope, "gtk_event_controller_key_new")), "key-pressed", key -> {
                    if (key.integer(0) == TAB || key.integer(0) == SHIFT_TAB) {
                        key.answer(true);
                        step(scope, key.integer(0) == SHIFT_TAB || (key.integer(2) & SHIFT) != 0 ? -1 : 1);
                    }
                });
    }

    /** Moves the focus by so many stops; with none in the scope yet, to the first or the last. */
    public static void step(Widget scope, int stops) {
        List<MemorySegment> ring = new ArrayList<>();
        collect(scope.handle(), ring);
        if (ring.isEmpty()) {
            return;
        }
        MemorySegment root = Natives.pointer("gtk_widget_get_root", scope);
        int at = ring.indexOf(Natives.pointer("gtk_root_get_focus", root));
        MemorySegment next = ring.get(Math.floorMod(at < 0 ? Math.min(stops, 0) : at + stops, ring.size()));
        Natives.call("gtk_widget_grab_focus", next);
        Natives.call("gtk_root_set_focus", root, next);
        Natives.call("gtk_window_set_focus_visible", root, true);
    }

    private static void collect(MemorySegment parent, List<MemorySegment> ring) {
        MemorySegment child = Natives.pointer("gtk_widget_get_first_child", parent);
        for (; !Natives.isNull(child); child = Natives.pointer("gtk_widget_get_next_sibling", child)) {
            if (Natives.integer("gtk_widget_get_mapped", child) != 0
                    && Natives.integer("gtk_widget_is_sensitive", child) != 0) {
                int before = ring.size();
                if (Natives.integer("gtk_widget_get_focusable", child) != 0) {
                    ring.add(child);
                }
                collect(child, ring);
                // A scrolled window is a stop only if nothing in it is.
                if (ring.size() > before + 1 && Natives.isA(child, "gtk_scrolled_window_get_type")) {
                    ring.remove(child);
                }
            }
        }
    }
}
