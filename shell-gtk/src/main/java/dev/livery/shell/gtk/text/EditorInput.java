package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkEventController;
import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.gdk.GdkEvent;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.glib.Emission;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Keys;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.EditorKeys;
import dev.livery.shell.internal.frontend.TextModel;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.function.Predicate;
import org.gnome.gdk.Gdk;
import org.gnome.gtk.DirectionType;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.TextView;

/** Stands between the keyboard and the view. The input method gets each key first. */
final class EditorInput {
    private final TextView view;
    private final TextModel model;
    private final Predicate<Shortcut> menuKeys;
    private final GtkEventController controller;
    private final EditorKeys keys = new EditorKeys(this::caretIsWithinLaterRow);

    private EditorInput(TextView view, TextModel model, Predicate<Shortcut> menuKeys) {
        this.view = view;
        this.model = model;
        this.menuKeys = menuKeys;
        controller = new GtkEventController(
                Widgets.capturing(view, new EventControllerKey()).handle().address());
    }

    /** {@code menuKeys} may take a key in the view's place. */
    static void install(TextView view, TextModel model, Predicate<Shortcut> menuKeys, Signals signals) {
        EditorInput input = new EditorInput(view, model, menuKeys);
        signals.on(input.controller, "key-pressed", key -> key.answer(input.takes(key)));
        signals.on(
                view,
                "preedit-changed",
                preedit -> input.keys.setComposing(!preedit.string(0).isEmpty()));
        signals.on(view, "notify::has-focus", _ -> {
            input.keys.forgetEscape();
            input.keys.setComposing(false);
        });
        signals.on(GtkTextView.of(view).getBuffer(), "mark-set", _ -> input.keys.forgetEscape());
    }

    private boolean takes(Emission pressed) {
        int keyval = pressed.integer(0);
        // GTK empties the text for the one, and moves the focus for the other.
        if (keyval == Gdk.KEY_Clear || keyval == Gdk.KEY_KP_Tab) {
            return true;
        }
        List<Shortcut> readings = Keys.readings(pressed);
        if (readings.isEmpty()) {
            return false;
        }
        Shortcut key = readings.getFirst();
        // The view asks the input method about a character itself. With Super, it would type one.
        if (!EditorKeys.typesCharacter(key) && !key.meta() && inputMethodTakesIt()) {
            keys.forgetEscape();
            return true;
        }
        EditorKeys.Outcome outcome = keys.press(model, readings);
        switch (outcome) {
            case FOCUS_NEXT -> view.emitMoveFocus(DirectionType.TAB_FORWARD);
            case FOCUS_PREVIOUS -> view.emitMoveFocus(DirectionType.TAB_BACKWARD);
            case TOOLKIT, HANDLED, IGNORED -> {}
        }
        return outcome != EditorKeys.Outcome.TOOLKIT || menuKeys.test(key);
    }

    private boolean caretIsWithinLaterRow() {
        GtkTextView text = GtkTextView.of(view);
        GtkTextIter iter = new GtkTextIter();
        text.getBuffer().getIterAtMark(iter, text.getBuffer().getInsert());
        int caret = iter.getOffset();
        int row = rowTop(iter);
        text.getBuffer().getIterAtLine(iter, Buffer.rowOf(iter));
        if (rowTop(iter) >= row) {
            return false;
        }
        text.getBuffer().getIterAtOffset(iter, caret - 1);
        return rowTop(iter) == row;
    }

    private int rowTop(GtkTextIter iter) {
        try (Arena arena = Arena.ofConfined()) {
            GdkRectangle place = new GdkRectangle(arena);
            GtkTextView.of(view).getCursorLocations(iter, place, null);
            return place.y();
        }
    }

    private boolean inputMethodTakesIt() {
        GdkEvent event = controller.getCurrentEvent();
        return event != null && GtkTextView.of(view).imContextFilterKeypress(event);
    }
}
