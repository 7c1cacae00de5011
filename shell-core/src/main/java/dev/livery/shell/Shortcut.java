package dev.livery.shell;

import dev.livery.base.Text;
import dev.livery.theme.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A key with modifiers. Keys are letters, digits, {@code F1} to {@code F24}, and names such as {@code Enter}, {@code
 * PageUp} and {@code Comma}.
 */
public record Shortcut(boolean ctrl, boolean alt, boolean shift, boolean meta, String key) {
    private static final List<String> NAMES = List.of(
            "Tab",
            "Enter",
            "Escape",
            "Space",
            "Left",
            "Right",
            "Up",
            "Down",
            "PageUp",
            "PageDown",
            "Home",
            "End",
            "Backspace",
            "Delete",
            "Insert",
            "Menu");
    private static final String SIGNS = ",.-=/\\[];'`+";
    private static final List<String> SIGN_NAMES = List.of(
            "Comma",
            "Period",
            "Minus",
            "Equal",
            "Slash",
            "Backslash",
            "BracketLeft",
            "BracketRight",
            "Semicolon",
            "Quote",
            "Backquote",
            "Plus");
    private static final Map<String, String> ALIASES =
            Map.of("esc", "Escape", "return", "Enter", "del", "Delete", "pgup", "PageUp", "pgdn", "PageDown");

    public static Shortcut of(boolean ctrl, boolean alt, boolean shift, boolean meta, String key) {
        return new Shortcut(ctrl, alt, shift, meta, key);
    }

    /**
     * Reads text such as {@code Ctrl+Shift+P}, in any letter case. {@code Mod} is Command on macOS and Ctrl elsewhere.
     *
     * @throws IllegalArgumentException naming the part that is wrong
     */
    public static Shortcut parse(String text) {
        String compact = text.replace(" ", "").toLowerCase(Locale.ROOT);
        int keyStart = compact.lastIndexOf('+', compact.length() - 2) + 1;
        boolean[] held = new boolean[4];
        if (keyStart > 0) {
            for (String modifier : compact.substring(0, keyStart - 1).split("\\+", -1)) {
                held[modifier(modifier)] = true;
            }
        }
        return new Shortcut(held[0], held[1], held[2], held[3], key(compact.substring(keyStart)));
    }

    /** Returns whether the key is one that text input needs, so that no command may take it. */
    public boolean isTyping() {
        return !ctrl && !alt && !meta && !isFunctionKey(key) && !key.equals("Escape");
    }

    /** Returns the form that menus show, which {@link #parse} reads. */
    @Override
    public String toString() {
        int sign = SIGN_NAMES.indexOf(key);
        return (ctrl ? "Ctrl+" : "")
                + (alt ? "Alt+" : "")
                + (shift ? "Shift+" : "")
                + (meta ? "Meta+" : "")
                + (sign < 0 ? key : SIGNS.substring(sign, sign + 1));
    }

    // Written out because a record's own equals and hashCode take tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shortcut that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    private static int modifier(String name) {
        return switch (name) {
            case "ctrl", "control" -> 0;
            case "alt", "option" -> 1;
            case "shift" -> 2;
            case "meta", "super", "cmd", "command" -> 3;
            case "mod" -> Platform.current() == Platform.MACOS ? 3 : 0;
            default -> throw new IllegalArgumentException(Text.excerpt(name) + " is not Ctrl, Alt, Shift, Meta or Mod");
        };
    }

    private static String key(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        if (name.length() == 1 && SIGNS.contains(name)) {
            return SIGN_NAMES.get(SIGNS.indexOf(name));
        }
        if ((name.length() == 1 && name.charAt(0) < 128 && Character.isLetterOrDigit(name.charAt(0)))
                || isFunctionKey(upper)) {
            return upper;
        }
        List<String> known = new ArrayList<>(NAMES);
        known.addAll(SIGN_NAMES);
        for (String candidate : known) {
            if (candidate.equalsIgnoreCase(ALIASES.getOrDefault(name, name))) {
                return candidate;
            }
        }
        throw new IllegalArgumentException(
                Text.excerpt(name) + " is not a key; the nearest is " + Text.nearest(name, known));
    }

    private static boolean isFunctionKey(String key) {
        for (int number = 1; key.startsWith("F") && number <= 24; number++) {
            if (key.equals("F" + number)) {
                return true;
            }
        }
        return false;
    }
}
