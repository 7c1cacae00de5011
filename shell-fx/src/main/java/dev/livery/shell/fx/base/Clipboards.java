package dev.livery.shell.fx.base;

import dev.livery.shell.internal.frontend.ClipboardAction;
import dev.livery.theme.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Does for the Edit menu what the usual keys do. */
public final class Clipboards {
    private Clipboards() {}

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
