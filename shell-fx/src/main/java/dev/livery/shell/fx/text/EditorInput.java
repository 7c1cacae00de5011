package dev.livery.shell.fx.text;

import dev.livery.shell.Shortcut;
import dev.livery.shell.fx.base.Keys;
import dev.livery.shell.internal.frontend.EditorKeys;
import dev.livery.theme.Platform;
import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import jfx.incubator.scene.control.richtext.CodeArea;
import jfx.incubator.scene.control.richtext.RichTextArea.Tag;
import jfx.incubator.scene.control.richtext.SelectionSegment;

/** Stands between the keyboard and the control. JavaFX has offered each key to the input method before. */
final class EditorInput {
    private final CodeArea area;
    private final EditorText text;
    private final EditorKeys keys;
    private boolean dropsTyped;
    /** The input method's last event has left the step to undo unfinished. */
    private boolean inStep;

    private EditorInput(CodeArea area, EditorText text, EditorSkin skin) {
        this.area = area;
        this.text = text;
        keys = new EditorKeys(skin::caretIsWithinLaterRow);
    }

    /** The control must have its skin. */
    static void install(CodeArea area, EditorText text) {
        EditorInput input = new EditorInput(area, text, (EditorSkin) area.getSkin());
        area.addEventFilter(KeyEvent.KEY_PRESSED, input::pressed);
        area.addEventFilter(KeyEvent.KEY_TYPED, input::typed);
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> input.interrupt());
        area.focusedProperty().subscribe((before, focused) -> {
            input.interrupt();
            input.keys.setComposing(false);
        });
        EventHandler<? super InputMethodEvent> skin = area.getOnInputMethodTextChanged();
        area.setOnInputMethodTextChanged(event -> input.composed(event, skin));
    }

    private void interrupt() {
        keys.forgetEscape();
        inStep = false;
    }

    private void pressed(KeyEvent event) {
        inStep &= keys.isComposing();
        // The control takes these two for AltGr, which they are only on Windows.
        dropsTyped = event.isControlDown() && event.isAltDown() && Platform.current() == Platform.LINUX;
        List<Shortcut> readings = Keys.readings(event);
        if (readings.isEmpty() || area.getModel() == null) {
            return;
        }
        EditorKeys.Outcome outcome = keys.press(text.document(), readings);
        switch (outcome) {
            case HANDLED -> {
                dropsTyped = true;
                forgetColumn();
            }
            case FOCUS_NEXT -> area.execute(Tag.FOCUS_NEXT);
            case FOCUS_PREVIOUS -> area.execute(Tag.FOCUS_PREVIOUS);
            case TOOLKIT, IGNORED -> {}
        }
        if (outcome != EditorKeys.Outcome.TOOLKIT) {
            event.consume();
        }
    }

    private void typed(KeyEvent event) {
        if (dropsTyped) {
            event.consume();
        }
        dropsTyped = false;
    }

    /** Up and Down keep to one column until one of the control's own functions moves the caret. */
    private void forgetColumn() {
        SelectionSegment selection = area.getSelection();
        if (selection != null) {
            area.deselect();
            area.select(selection.getAnchor(), selection.getCaret());
        }
    }

    /** The control writes each stage of a composition into the text. They make one step to undo. */
    private void composed(InputMethodEvent event, EventHandler<? super InputMethodEvent> skin) {
        boolean composing =
                event.getComposed().stream().anyMatch(run -> !run.getText().isEmpty());
        boolean commits = !event.getCommitted().isEmpty();
        // An input method may announce an empty composition at any time, for which the control deletes the selection.
        if (area.getModel() == null || !(composing || commits || keys.isComposing())) {
            return;
        }
        if (inStep) {
            text.document().amend(() -> skin.handle(event));
        } else {
            skin.handle(event);
        }
        keys.forgetEscape();
        keys.setComposing(composing);
        inStep = !commits;
    }
}
