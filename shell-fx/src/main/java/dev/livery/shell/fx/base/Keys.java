package dev.livery.shell.fx.base;

import dev.livery.shell.Shortcut;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Names JavaFX's keys as the shell does. */
public final class Keys {
    private Keys() {}

    /** Returns the shortcut that an event is, or null for a modifier alone and for keys that the shell cannot name. */
    public static @Nullable Shortcut shortcut(KeyEvent event) {
        String key = name(event.getCode());
        return key == null
                ? null
                : Shortcut.of(event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown(), key);
    }

    private static @Nullable String name(KeyCode code) {
        return switch (code) {
            case TAB, ENTER, SPACE, LEFT, RIGHT, UP, DOWN, HOME, END, DELETE, INSERT -> code.getName();
            case COMMA, PERIOD, MINUS, SLASH, SEMICOLON, QUOTE, PLUS -> code.getName();
            case ESCAPE -> "Escape";
            case KP_LEFT -> "Left";
            case KP_RIGHT -> "Right";
            case KP_UP -> "Up";
            case KP_DOWN -> "Down";
            case PAGE_UP -> "PageUp";
            case PAGE_DOWN -> "PageDown";
            case BACK_SPACE -> "Backspace";
            case CONTEXT_MENU -> "Menu";
            case EQUALS -> "Equal";
            case ADD -> "Plus";
            case SUBTRACT -> "Minus";
            case BACK_SLASH -> "Backslash";
            case OPEN_BRACKET -> "BracketLeft";
            case CLOSE_BRACKET -> "BracketRight";
            case BACK_QUOTE -> "Backquote";
            default -> {
                if (code.isDigitKey()) {
                    yield code.name().substring(code.name().length() - 1);
                }
                yield code.isLetterKey() || code.isFunctionKey() ? code.name() : null;
            }
        };
    }
}
