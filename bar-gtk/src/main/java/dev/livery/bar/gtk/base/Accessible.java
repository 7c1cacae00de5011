package dev.livery.bar.gtk.base;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.livery.bar.gtk.toolkit.AccessibleRole;
import dev.livery.bar.gtk.toolkit.Widget;
import dev.livery.bar.internal.format.Markup;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;

/** What screen readers are told of a widget. */
public final class Accessible {
    private static final int LABEL = 4;

    private Accessible() {}

    public static void name(Widget widget, String name) {
        try (Arena arena = Arena.ofConfined()) {
            Natives.call(
                    "gtk_accessible_update_property_value",
                    widget,
                    1,
                    arena.allocateFrom(JAVA_INT, LABEL),
                    Values.text(arena, Markup.plain(name)));
        }
    }

    /** Call it before the widget is shown. */
    public static void role(Widget widget, AccessibleRole role) {
        try (Arena arena = Arena.ofConfined()) {
            Natives.call("g_object_set_property", widget, "accessible-role", Values.number(arena, role.getValue()));
        }
    }
}
