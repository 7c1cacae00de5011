package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkTextBuffer;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.Emission;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GValue;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.frontend.TextModel.Step;
import dev.livery.shell.text.Selection;
import java.lang.foreign.Arena;
import org.gnome.gdk.ModifierType;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.MovementStep;
import org.gnome.gtk.TextView;

/** Keeps the model's cuts in a long line, which to GTK are line breaks, from keys, the clipboard and drags. */
final class CutLines implements AutoCloseable {
    private final TextView view;
    private final Buffer buffer;
    private final TextModel model;
    private final Runnable revealCaret;
    private final Signals signals = new Signals();

    CutLines(TextView view, Buffer buffer, TextModel model, Runnable revealCaret) {
        this.view = view;
        this.buffer = buffer;
        this.model = model;
        this.revealCaret = revealCaret;
        // These run before GTK's own handling.
        signals.on(view, "move-cursor", this::moving);
        signals.on(view, "backspace", _ -> prepare(Step.BACK, false));
        signals.on(
                view, "delete-from-cursor", range -> prepare(range.integer(1) < 0 ? Step.BACK : Step.FORWARD, false));
        signals.on(view, "copy-clipboard", _ -> copy("copy-clipboard"));
        signals.on(view, "cut-clipboard", _ -> {
            copy("cut-clipboard");
            if (buffer.handle.deleteSelection(true, view.getEditable())) {
                revealCaret.run();
            }
        });
        GestureClick click = Widgets.capturing(view, new GestureClick());
        signals.on(click, "pressed", _ -> {
            if (model.hasCuts() && !click.getCurrentEventState().contains(ModifierType.SHIFT_MASK)) {
                preventDrag();
            }
        });
    }

    @Override
    public void close() {
        signals.close();
    }

    private void moving(Emission move) {
        if (!model.hasCuts()) {
            return;
        }
        boolean back = move.integer(1) < 0;
        boolean extending = move.flag(2);
        switch (MovementStep.of(move.integer(0))) {
            case LOGICAL_POSITIONS, VISUAL_POSITIONS, WORDS -> prepare(back ? Step.BACK : Step.FORWARD, extending);
            case DISPLAY_LINE_ENDS, PARAGRAPH_ENDS -> {
                if (prepare(back ? Step.TO_LINE_START : Step.TO_LINE_END, extending)) {
                    GObject.of(view).stopEmission("move-cursor");
                    revealCaret.run();
                }
            }
            default -> {}
        }
    }

    /** Returns whether the selection has moved. */
    private boolean prepare(Step step, boolean extending) {
        if (!model.hasCuts()) {
            return false;
        }
        Selection now = buffer.selection();
        Selection next = model.beforeStep(now, step, extending);
        if (next.equals(now)) {
            return false;
        }
        buffer.select(next.anchor(), next.caret());
        return true;
    }

    /** GTK's own copy would also keep the buffer for as long as the clipboard has the text. */
    private void copy(String signal) {
        GObject.of(view).stopEmission(signal);
        String text = buffer.selectedText(model);
        if (!text.isEmpty()) {
            try (Arena arena = Arena.ofConfined()) {
                // Unlike a string, a buffer is pasted in this process before the next key is read.
                GValue value = new GValue(arena, GtkTextBuffer.type());
                value.takeObject(SelectionReferences.selectedBuffer(text));
                GtkWidget.of(view).getClipboard().setValue(value);
                value.unset();
            }
        }
    }

    /** GTK would drag the buffer's text, cuts and all. With nothing selected, the pointer selects anew. */
    private void preventDrag() {
        Selection now = buffer.selection();
        int first = now.start().line();
        int last = now.end().line();
        if (model.number(last) - model.number(first) != last - first) {
            buffer.select(now.caret(), now.caret());
        }
    }
}
