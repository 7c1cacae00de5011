package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkTextBuffer;
import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.glib.Signals;

/**
 * Gives back the references that GTK forgets. Each time that a buffer gains a selection, {@code
 * gtk_text_buffer_content_new} takes a reference to it, and {@code update_selection_clipboards} later clears the pointer
 * and keeps the reference. A buffer in which anything was ever selected would never be freed.
 */
final class SelectionReferences {
    private final GtkTextBuffer buffer;
    private final Signals signals = new Signals();
    private int selections;

    SelectionReferences(GtkTextBuffer buffer) {
        this.buffer = buffer;
        signals.on(buffer, "notify::has-selection", _ -> selections += buffer.getHasSelection() ? 1 : 0);
    }

    /** Returns a new buffer in which all is selected, which is what GTK pastes. Its one reference is the caller's. */
    static GtkTextBuffer selectedBuffer(String text) {
        GtkTextBuffer buffer = selected(text);
        // No clipboard has the content provider that took the reference, so nothing uses the buffer through it.
        if (Installed.FORGETS && buffer.referenceCount() == 2) {
            buffer.unref();
        }
        return buffer;
    }

    /** The buffer must have no selection, and the caller must hold a reference of its own. */
    void release() {
        signals.close();
        for (; selections > 0 && Installed.FORGETS && buffer.referenceCount() > 1; selections--) {
            buffer.unref();
        }
    }

    private static GtkTextBuffer selected(String text) {
        GtkTextBuffer buffer = GtkTextBuffer.create();
        buffer.setEnableUndo(false);
        buffer.setText(text);
        GtkTextIter start = new GtkTextIter();
        GtkTextIter end = new GtkTextIter();
        buffer.getBounds(start, end);
        buffer.selectRange(start, end);
        return buffer;
    }

    /** Tries the GTK in use once, since another release may have mended the fault. */
    private static final class Installed {
        static final boolean FORGETS = forgets();

        private static boolean forgets() {
            GtkTextBuffer trial = selected("x");
            trial.setText("");
            boolean kept = trial.referenceCount() == 2;
            if (kept) {
                trial.unref();
            }
            trial.unref();
            return kept;
        }
    }
}
