package dev.livery.shell.fx.base;

import dev.livery.shell.Shortcut;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Names JavaFX's keys as the shell does. */
public final class Keys {
    private static final Map<String, String> SIGNS = Map.of("/", "Slash", "+", "Plus", "-", "Minus", "=", "Equal");

    private Keys() {}

    /** Returns the shortcut that an event is, or null for a modifier alone and for keys that the shell cannot name. */
    public static @Nullable Shortcut shortcut(KeyEvent event) {
        String key = name(event.getCode());
        return key == null
                ? null
                : Shortcut.of(event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown(), key);
    }

    /** Returns an event's shortcut, and after it the one named for the sign that it types, as German's Shift+7 is. */
    public static List<Shortcut> readings(KeyEvent event) {
        String sign = SIGNS.get(event.getText());
        Shortcut typed = sign == null
                ? null
                : Shortcut.of(event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown(), sign);
        return Stream.concat(Stream.ofNullable(shortcut(event)), Stream.ofNullable(typed))
                .distinct()
                .toList();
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
            case DIVIDE -> "Slash";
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
