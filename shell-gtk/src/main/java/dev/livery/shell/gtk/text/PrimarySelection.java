package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkStateFlags;
import dev.livery.gtk.GtkTextMark;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.GdkClipboard;
import dev.livery.gtk.gdk.GdkContentProvider;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.Position;
import org.gnome.gtk.TextView;

/**
 * Lets a view own the primary selection only while it has its window's focus. GTK deselects the last owner's text, so
 * selecting in the find field would lose the match, and selecting a match would lose the field's selection. While
 * lines are cut, the buffer's text is not the document's, and the view offers a copy instead.
 */
final class PrimarySelection implements AutoCloseable {

    private final TextView view;
    private final Buffer buffer;
    private final BufferSync sync;
    private final TextModel model;
    private final Signals signals = new Signals();
    private boolean realized;
    private boolean withdrawn;
    private boolean offersSoon;

    PrimarySelection(TextView view, Buffer buffer, BufferSync sync, TextModel model) {
        this.view = view;
        this.buffer = buffer;
        this.sync = sync;
        this.model = model;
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
        signals.on(buffer.handle, "mark-set", set -> {
            if ((withdrawn || model.hasCuts()) && buffer.isSelectionMark(set.pointer(1, GtkTextMark::new))) {
                offerSoon();
            }
        });
    }

    @Override
    public void close() {
        signals.close();
        realized = false;
        rejoin();
    }

    private void follow() {
        if (hasFocus() && !model.hasCuts()) {
            rejoin();
        } else if (realized && !withdrawn) {
            withdraw();
        }
    }

    private boolean hasFocus() {
        // The flag changes before the window's focus does, and also goes when the window is left.
        return GtkWidget.of(view).getStateFlags().contains(GtkStateFlags.FOCUSED) || view.isFocus();
    }

    private void offerSoon() {
        if (!offersSoon) {
            offersSoon = true;
            Loop.later(() -> {
                offersSoon = false;
                if (realized && hasFocus()) {
                    boolean copies = withdrawn && buffer.handle.getHasSelection();
                    follow();
                    if (copies) {
                        clipboard().setText(buffer.selectedText(model));
                    }
                }
            });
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
            clipboard().setText(buffer.selectedText(model));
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
