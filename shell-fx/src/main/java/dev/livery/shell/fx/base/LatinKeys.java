package dev.livery.shell.fx.base;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Gives a code to a shortcut that is pressed in a layout such as Russian or Greek. On Linux, JavaFX looks only in the
 * current layout and the first one, and leaves the code undefined if neither is Latin.
 */
public final class LatinKeys {
    private static boolean unavailable = !System.getProperty("os.name", "").equals("Linux")
            || "Headless".equals(System.getProperty("glass.platform"));
    private static @Nullable GdkKeymap keymap;

    private LatinKeys() {}

    /** Returns the press as a Latin layout would give it, or null if it needs no other code or has none. */
    public static @Nullable KeyEvent of(KeyEvent press) {
        if (unavailable
                || press.getCode() != KeyCode.UNDEFINED
                || press.getText().isEmpty()
                || !(press.isControlDown() || press.isAltDown() || press.isMetaDown())) {
            return null;
        }
        KeyCode code = code(ascii(press.getText().codePointAt(0)));
        return code == null
                ? null
                : new KeyEvent(
                        press.getEventType(),
                        press.getCharacter(),
                        press.getText(),
                        code,
                        press.isShiftDown(),
                        press.isControlDown(),
                        press.isAltDown(),
                        press.isMetaDown());
    }

    private static char ascii(int typed) {
        try {
            if (keymap == null) {
                keymap = new GdkKeymap();
            }
            return keymap.asciiOf(typed);
        } catch (Throwable e) {
            unavailable = true;
            System.getLogger(LatinKeys.class.getName())
                    .log(System.Logger.Level.WARNING, "Shortcuts need a Latin keyboard layout: " + e);
            return 0;
        }
    }

    private static @Nullable KeyCode code(char symbol) {
        return switch (symbol) {
            case ',' -> KeyCode.COMMA;
            case '.' -> KeyCode.PERIOD;
            case '-' -> KeyCode.MINUS;
            case '=' -> KeyCode.EQUALS;
            case '+' -> KeyCode.PLUS;
            case '/' -> KeyCode.SLASH;
            case '\\' -> KeyCode.BACK_SLASH;
            case '[' -> KeyCode.OPEN_BRACKET;
            case ']' -> KeyCode.CLOSE_BRACKET;
            case ';' -> KeyCode.SEMICOLON;
            case '\'' -> KeyCode.QUOTE;
            case '`' -> KeyCode.BACK_QUOTE;
            default ->
                Character.isLetterOrDigit(symbol)
                        ? KeyCode.getKeyCode(String.valueOf(Character.toUpperCase(symbol)))
                        : null;
        };
    }
}
