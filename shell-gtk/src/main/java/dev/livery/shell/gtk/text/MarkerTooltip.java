package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.GtkTextWindowType;
import dev.livery.gtk.GtkTooltip;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.glib.Emission;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.TextModel;
import java.lang.foreign.Arena;
import org.gnome.gtk.TextView;

/** Shows the message of the marker under the pointer. */
final class MarkerTooltip {
    private MarkerTooltip() {}

    /** Answers a view's {@code query-tooltip}, and returns whether there is anything to show. */
    static boolean fill(Emission query, TextView view, Buffer buffer, TextModel model) {
        try (Arena arena = Arena.ofConfined()) {
            GtkTextView text = GtkTextView.of(view);
            IntRef x = new IntRef(arena);
            IntRef y = new IntRef(arena);
            text.windowToBufferCoords(GtkTextWindowType.WIDGET, query.integer(0), query.integer(1), x, y);
            GtkTextIter at = new GtkTextIter();
            String message = text.getIterAtLocation(at, x.get(), y.get()) ? model.messageAt(buffer.positionOf(at)) : "";
            query.pointer(3, GtkTooltip::new).setText(Widgets.whole(message));
            return !message.isEmpty();
        }
    }
}
