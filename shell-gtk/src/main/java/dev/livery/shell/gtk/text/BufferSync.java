package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextMark;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a buffer and a model the same, whichever of them changes. */
final class BufferSync implements AutoCloseable {
    private final Buffer buffer;
    private final TextModel model;
    private final Observer observer;
    private final Runnable revealCaret;
    private final Signals signals = new Signals();
    private @Nullable Change pending;
    private List<Position> selection = List.of(Position.of(0, 0), Position.of(0, 0));
    private boolean obeying;
    private boolean inAction;
    private boolean settlesLater;
    private boolean closed;

    /** Hears of each change, whoever makes it. */
    @FunctionalInterface
    interface Observer {
        /** The lines from {@code first} to {@code last} become those from {@code first} to {@code newLast}. */
        void linesReplaced(int first, int last, int newLast);
    }

    /** GTK types over a selection, and pastes coloured text, in several steps; the model gets one, to undo as one. */
    private record Change(Position start, Position end, StringBuilder text, Position reach) {
        boolean movesLines() {
            return Math.max(end.line(), reach.line()) - start.line() > 1;
        }
    }

    BufferSync(Buffer buffer, TextModel model, Observer observer, Runnable revealCaret) {
        this.buffer = buffer;
        this.model = model;
        this.observer = observer;
        this.revealCaret = revealCaret;
        signals.on(buffer.handle, "insert-text", insertion -> {
            if (!obeying) {
                inserting(insertion.pointer(0, GtkTextIter::new), insertion.string(1, insertion.integer(2)));
            }
        });
        signals.on(buffer.handle, "delete-range", range -> {
            if (!obeying) {
                changing(range.pointer(0, GtkTextIter::new), range.pointer(1, GtkTextIter::new), "");
            }
        });
        signals.on(buffer.handle, "begin-user-action", _ -> inAction = true);
        signals.on(buffer.handle, "end-user-action", _ -> {
            inAction = false;
            settle();
        });
        signals.on(buffer.handle, "changed", _ -> settle());
        signals.on(buffer.handle, "mark-set", set -> {
            if (buffer.isSelectionMark(set.pointer(1, GtkTextMark::new))) {
                settle();
            }
        });
    }

    void replace(Position start, Position end, String text) {
        obey(() -> buffer.replace(start, end, text));
        observer.linesReplaced(start.line(), end.line(), after(start, text).line());
    }

    void select(Position anchor, Position caret) {
        obey(() -> buffer.select(anchor, caret));
        selection = List.of(anchor, caret);
    }

    @Override
    public void close() {
        closed = true;
        signals.close();
    }

    /** Changes the buffer without taking it for the user's doing. */
    void obey(Runnable order) {
        obeying = true;
        try {
            order.run();
        } finally {
            obeying = false;
        }
        // The model may have more orders, so it hears where they have left the caret once it is done.
        if (!settlesLater) {
            settlesLater = true;
            Loop.later(() -> {
                settlesLater = false;
                settle();
            });
        }
    }

    private void inserting(GtkTextIter iter, String text) {
        if (text.indexOf('\r') < 0) {
            changing(iter, iter, text);
            return;
        }
        buffer.handle.stopEmission("insert-text");
        buffer.insert(iter, text.replace("\r\n", "\n").replace('\r', '\n'));
    }

    private void changing(GtkTextIter from, GtkTextIter to, String text) {
        Position start = buffer.positionOf(from);
        Position end = buffer.positionOf(to);
        Position reach = after(start, text);
        if (pending != null && start.equals(end) && start.equals(pending.reach())) {
            pending = new Change(pending.start(), pending.end(), pending.text().append(text), reach);
        } else {
            reportChange();
            pending = new Change(start, end, new StringBuilder(text), reach);
        }
        buffer.breaks.replace(Buffer.rowOf(from), Buffer.rowOf(to), text);
        observer.linesReplaced(start.line(), end.line(), reach.line());
    }

    private void settle() {
        if (obeying || inAction || closed) {
            return;
        }
        Change edit = pending;
        reportChange();
        List<Position> now = List.of(buffer.anchor(), buffer.caret());
        if (edit != null || !now.equals(selection)) {
            selection = now;
            model.selected(now.getFirst(), now.getLast());
        }
        // GTK glides to where it guesses that the caret is, before it has measured the lines that came or went.
        if (edit != null && edit.reach().equals(now.getLast()) && edit.movesLines()) {
            revealCaret.run();
        }
    }

    private void reportChange() {
        Change change = pending;
        pending = null;
        if (change != null) {
            model.edited(change.start(), change.end(), change.text().toString());
            // GTK still holds iterators. Tasks run before it measures any line.
            Loop.later(() -> {
                if (!closed) {
                    model.recut();
                }
            });
        }
    }

    private static Position after(Position start, String text) {
        int lines = 0;
        int lineStart = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', lineStart)) {
            lines++;
            lineStart = at + 1;
        }
        return Position.of(start.line() + lines, (lines == 0 ? start.column() : 0) + text.length() - lineStart);
    }
}
