package dev.livery.shell.internal.frontend;

import java.util.Map;

/** Names the keys of a layout that has no Latin letters by what an American keyboard has in their places. */
public final class KeyPositions {
    /** By the first key's code, which is the same under X11 and Wayland. */
    private static final Map<Integer, String> ROWS =
            Map.of(10, "1234567890-=", 24, "qwertyuiop[]", 38, "asdfghjkl;'`", 51, "\\zxcvbnm,./");

    private KeyPositions() {}

    /** Returns the American symbol of a key that types {@code typed}, or 0 if that is of no script other than Latin. */
    public static char symbol(int keycode, int typed) {
        Character.UnicodeScript script = Character.UnicodeScript.of(typed);
        if (script != Character.UnicodeScript.LATIN && script != Character.UnicodeScript.COMMON) {
            for (Map.Entry<Integer, String> row : ROWS.entrySet()) {
                int index = keycode - row.getKey();
                if (index >= 0 && index < row.getValue().length()) {
                    return row.getValue().charAt(index);
                }
            }
        }
        return 0;
    }
}
