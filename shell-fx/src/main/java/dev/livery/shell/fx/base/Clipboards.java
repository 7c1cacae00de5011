package dev.livery.shell.fx.base;

import dev.livery.shell.internal.frontend.ClipboardAction;
import dev.livery.theme.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import jfx.incubator.scene.control.richtext.RichTextArea;

/** Does for the Edit menu what the usual keys do. */
public final class Clipboards {
    private Clipboards() {}

    /** Does not look at the clipboard, since asking another program for it can take long. */
    public static boolean canPerform(ClipboardAction action, Node target) {
        return switch (target) {
            case TextInputControl field -> action.appliesTo(field.getSelection().getLength() > 0, field.isEditable());
            case Spinner<?> number -> canPerform(action, number.getEditor());
            case RichTextArea text -> action.appliesTo(text.hasNonEmptySelection(), text.isEditable());
            case TableView<?> _ -> action.appliesTo(true, false);
            default -> false;
        };
    }

    /** Fields, editors and tables have no methods in common, but they all know the keys. */
    public static void perform(ClipboardAction action, Node target) {
        KeyCode code = switch (action) {
            case CUT -> KeyCode.X;
            case COPY -> KeyCode.C;
            case PASTE -> KeyCode.V;
            case SELECT_ALL -> KeyCode.A;
        };
        boolean mac = Platform.current() == Platform.MACOS;
        Event.fireEvent(target, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, !mac, false, mac));
    }
}
