package dev.livery.shell.gtk.window;

import dev.livery.shell.gtk.element.Survey;
import dev.livery.shell.internal.frontend.Probe;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.gnome.gobject.Value;
import org.javagi.gobject.types.Types;

/** Finds the items of open menus, which GTK makes itself and shows on surfaces of their own. */
final class MenuSurvey {
    private MenuSurvey() {}

    /** Adds a line for each item that shows below a widget. */
    static void add(Survey survey, MemorySegment widget) {
        if (Natives.integer("gtk_widget_get_mapped", widget) == 0) {
            return;
        }
        if (Natives.typeName(widget).equals("GtkModelButton")) {
            boolean enabled = Natives.integer("gtk_widget_is_sensitive", widget) != 0;
            survey.add(new Probe.Thing("item", label(widget), enabled ? "" : "disabled"), widget);
        }
        for (MemorySegment child = Natives.pointer("gtk_widget_get_first_child", widget);
                !Natives.isNull(child);
                child = Natives.pointer("gtk_widget_get_next_sibling", child)) {
            add(survey, child);
        }
    }

    private static String label(MemorySegment item) {
        try (Arena arena = Arena.ofConfined()) {
            Value text = new Value(arena).init(Types.STRING);
            Natives.call("g_object_get_property", item, arena.allocateFrom("text"), text);
            String label = String.valueOf(text.getString()).replace("__", "_");
            text.unset();
            return label;
        }
    }
}
