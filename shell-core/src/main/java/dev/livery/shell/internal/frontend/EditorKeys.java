package dev.livery.shell.internal.frontend;

import dev.livery.shell.Shortcut;
import dev.livery.theme.Platform;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * Decides who gets a key that is pressed in one text component. The toolkits bind many keys, each its own way, so a
 * toolkit gets only those that are listed here.
 */
public final class EditorKeys {
    /** What the component is to do with a key. */
    public enum Outcome {
        /** The toolkit handles it. */
        TOOLKIT,
        /** The editor has acted on it. */
        HANDLED,
        /** It does nothing, and the toolkit must not see it. */
        IGNORED,
        FOCUS_NEXT,
        FOCUS_PREVIOUS
    }

    private static final Set<String> NOT_CHARACTERS =
            words("Tab Enter Left Right Up Down PageUp PageDown Home End Backspace Delete Insert Menu");
    /** These also select, with Shift. */
    private static final String MOVES = "Left Right Up Down PageUp PageDown Home End Ctrl+Home Ctrl+End ";

    private static final String OTHERS =
            "Backspace Shift+Backspace Delete Enter Shift+Enter Tab Shift+Delete " + "Shift+Insert Menu Shift+F10 F10 ";
    private static final Set<String> PLANNED = Platform.current() == Platform.MACOS
            ? planned(
                    MOVES + "Alt+Left Alt+Right Meta+Left Meta+Right Meta+Up Meta+Down",
                    OTHERS + "Alt+Backspace Alt+Delete Meta+Backspace Meta+A Meta+C Meta+V Meta+X Meta+Y Meta+Z "
                            + "Shift+Meta+Z Meta+H Alt+Meta+H Meta+M")
            : planned(
                    MOVES + "Ctrl+Left Ctrl+Right",
                    OTHERS + "Ctrl+Backspace Ctrl+Delete Ctrl+Insert Ctrl+A Ctrl+C Ctrl+V Ctrl+X Ctrl+Y Ctrl+Z "
                            + "Ctrl+Shift+Z Alt+F4 Alt+Space");

    private final BooleanSupplier withinLaterRow;
    private boolean afterEscape;
    private boolean composing;

    /** Takes whether the caret is in a wrapped part of its line other than the first, and after that part's start. */
    public EditorKeys(BooleanSupplier withinLaterRow) {
        this.withinLaterRow = withinLaterRow;
    }

    /** Returns whether a key types a character, which is always the toolkit's and the input method's affair. */
    public static boolean typesCharacter(Shortcut key) {
        return key.isTyping() && !NOT_CHARACTERS.contains(key.key());
    }

    /**
     * Offers a key that the input method has not taken.
     *
     * @param readings the key's names, the usual one first; a sign that is typed with Shift has two
     */
    public Outcome press(TextModel model, List<Shortcut> readings) {
        Shortcut key = readings.getFirst();
        boolean leaves = afterEscape;
        afterEscape = !composing && key.toString().equals("Escape");
        if (typesCharacter(key)) {
            return Outcome.TOOLKIT;
        }
        boolean tab = key.isTyping() && key.key().equals("Tab");
        if (composing) {
            return !tab && isPlanned(key) ? Outcome.TOOLKIT : Outcome.IGNORED;
        }
        if (key.isTyping() && key.key().equals("Home") && model.options().wraps() && withinLaterRow.getAsBoolean()) {
            // Only the toolkit knows where that row starts.
            return Outcome.TOOLKIT;
        }
        if (!(tab && leaves) && readings.stream().anyMatch(model::press)) {
            afterEscape = false;
            return Outcome.HANDLED;
        }
        if (tab && (leaves || key.shift() || model.isListing())) {
            return key.shift() ? Outcome.FOCUS_PREVIOUS : Outcome.FOCUS_NEXT;
        }
        return isPlanned(key) ? Outcome.TOOLKIT : Outcome.IGNORED;
    }

    /** Tab leaves the editor only straight after Escape, so a click or a change of focus calls this. */
    public void forgetEscape() {
        afterEscape = false;
    }

    public boolean isComposing() {
        return composing;
    }

    /** Notes whether an input method shows text that it has not committed yet. */
    public void setComposing(boolean isComposing) {
        composing = isComposing;
    }

    private static boolean isPlanned(Shortcut key) {
        return PLANNED.contains(key.toString());
    }

    private static Set<String> planned(String moves, String others) {
        Set<String> keys = new HashSet<>(words(others));
        for (String move : words(moves)) {
            keys.add(move);
            keys.add(Shortcut.parse("Shift+" + move).toString());
        }
        return keys;
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }
}
