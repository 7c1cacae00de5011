package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkStateFlags;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.GdkClipboard;
import dev.livery.gtk.gdk.GdkContentProvider;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.text.Position;
import org.gnome.gtk.TextView;

/**
 * Lets a view own the primary selection only while it has its window's focus. GTK deselects the last owner's text, so
 * selecting in the find field would lose the match, and selecting a match would lose the field's selection.
 */
final class PrimarySelection implements AutoCloseable {

    private final TextView view;
    private final Buffer buffer;
    private final BufferSync sync;
    private final Signals signals = new Signals();
    private boolean realized;
    private boolean withdrawn;

    PrimarySelection(TextView view, Buffer buffer, BufferSync sync) {
        this.view = view;
        this.buffer = buffer;
        this.sync = sync;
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
        if (GtkWidget.of(view).getStateFlags().contains(GtkStateFlags.FOCUSED) || view.isFocus()) {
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
        Runnable leave = () -> buffer.handle.removeSelectionClipboard(clipboard());
        if (!owns) {
            leave.run();
        } else {
            sync.obey(() -> {
                leave.run();
                buffer.select(anchor, caret);
            });
            // A middle click elsewhere still pastes it.
            clipboard().setText(buffer.selectedText());
        }
    }

    private boolean ownsClipboard() {
        GdkContentProvider content = clipboard().getContent();
        return content != null && content.typeName().equals("GtkTextBufferContent");
    }

    private void rejoin() {
        if (withdrawn) {
            withdrawn = false;
            buffer.handle.addSelectionClipboard(clipboard());
        }
    }

    private GdkClipboard clipboard() {
        return GtkWidget.of(view).getPrimaryClipboard();
    }
}
