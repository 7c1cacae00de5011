package dev.livery.shell.gtk.text;

import dev.livery.shell.internal.frontend.TextModel.Position;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.gnome.gtk.TextView;

/**
 * Lets a view own the primary selection only while it has its window's focus. GTK deselects the last owner's text, so
 * selecting in the find field would lose the match, and selecting a match would lose the field's selection.
 */
final class PrimarySelection implements AutoCloseable {
    private static final int FOCUSED = 1 << 5;

    private final TextView view;
    private final Buffer buffer;
    private final Link link;
    private final Signals signals = new Signals();
    private boolean realized;
    private boolean withdrawn;

    PrimarySelection(TextView view, Buffer buffer, Link link) {
        this.view = view;
        this.buffer = buffer;
        this.link = link;
        signals.on(view, "realize", _ -> {
            realized = true;
            follow();
        });
        signals.on(view, "unrealize", _ -> {
            // Leaving a window, as a tab does when it is torn off, would deselect too.
            if (realized && !withdrawn) {
                withdraw();
            }
            realized = false;
            rejoin();
        });
        signals.on(view, "state-flags-changed", _ -> follow());
    }

    @Override
    public void close() {
        signals.close();
        rejoin();
    }

    private void follow() {
        // The flag changes before the window's focus does, and also goes when the window is left.
        if ((Natives.integer("gtk_widget_get_state_flags", view) & FOCUSED) != 0 || view.isFocus()) {
            rejoin();
        } else if (realized && !withdrawn) {
            withdraw();
        }
    }

    private void withdraw() {
        withdrawn = true;
        Position anchor = buffer.anchor();
        Position caret = buffer.caret();
        boolean owns = !anchor.equals(caret) && ownsClipboard();
        Runnable leave = () -> Natives.call("gtk_text_buffer_remove_selection_clipboard", buffer.handle, clipboard());
        if (!owns) {
            leave.run();
        } else {
            link.obey(() -> {
                leave.run();
                buffer.select(anchor, caret);
            });
            // A middle click elsewhere still pastes it.
            try (Arena arena = Arena.ofConfined()) {
                Natives.call("gdk_clipboard_set_text", clipboard(), arena.allocateFrom(buffer.selectedText()));
            }
        }
    }

    private boolean ownsClipboard() {
        MemorySegment content = Natives.pointer("gdk_clipboard_get_content", clipboard());
        return !Natives.isNull(content) && Natives.typeName(content).equals("GtkTextBufferContent");
    }

    private void rejoin() {
        if (withdrawn) {
            withdrawn = false;
            Natives.call("gtk_text_buffer_add_selection_clipboard", buffer.handle, clipboard());
        }
    }

    private MemorySegment clipboard() {
        return Natives.pointer("gtk_widget_get_primary_clipboard", view);
    }
}
