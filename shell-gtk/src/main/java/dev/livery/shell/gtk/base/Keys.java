package dev.livery.shell.gtk.base;

import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkModifierType;
import dev.livery.gtk.glib.Emission;
import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.frontend.KeyPositions;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gnome.gdk.Gdk;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;
import org.jspecify.annotations.Nullable;

/** Turns GDK's key events into shortcuts. */
public final class Keys {
    private static final int LAYOUTS = 4;
    private static final Map<String, String> EDITING_ACTIONS = Map.of(
            "Ctrl+A", "selection.select-all",
            "Ctrl+C", "clipboard.copy",
            "Ctrl+V", "clipboard.paste",
            "Ctrl+X", "clipboard.cut",
            "Ctrl+Y", "text.redo",
            "Ctrl+Z", "text.undo",
            "Ctrl+Shift+Z", "text.redo");

    private Keys() {}

    /** Reads a {@code key-pressed} signal; returns null for a key that no shortcut can name. */
    public static @Nullable Shortcut of(Emission pressed) {
        String key = nameInALayout(pressed);
        return shortcut(pressed, key == null ? nameByPlace(pressed) : key);
    }

    /** Returns the other reading of a sign that is typed with Shift, such as Shift+Backslash for Russian's slash. */
    public static @Nullable Shortcut unshifted(Emission pressed) {
        int keyval = pressed.integer(0);
        String typed = name(keyval);
        if (typed == null
                || keyval >= 128
                || Character.isLetter(keyval)
                || !GdkModifierType.SHIFT_MASK.isIn(pressed.integer(2))) {
            return null;
        }
        String key = unshiftedName(pressed.integer(1));
        return typed.equals(key) ? null : shortcut(pressed, key);
    }

    /** Returns both readings, as far as the key has them. */
    public static List<Shortcut> readings(Emission pressed) {
        return Stream.concat(Stream.ofNullable(of(pressed)), Stream.ofNullable(unshifted(pressed)))
                .toList();
    }

    /** Copies, pastes or undoes where no layout is Latin, in which case GTK's own shortcuts do nothing. */
    public static boolean edit(Emission pressed, Window window) {
        Shortcut key = nameInALayout(pressed) == null ? shortcut(pressed, nameByPlace(pressed)) : null;
        String action = key == null ? null : EDITING_ACTIONS.get(key.toString());
        Widget focus = action == null ? null : window.getFocus();
        return action != null && focus != null && focus.activateActionIfExists(action, null);
    }

    /** Shift+1 and a Cyrillic letter are named by what their key gives unshifted, in the first layout that has a name. */
    private static @Nullable String nameInALayout(Emission pressed) {
        String key = name(pressed.integer(0));
        return key == null ? unshiftedName(pressed.integer(1)) : key;
    }

    private static @Nullable String unshiftedName(int keycode) {
        String key = null;
        for (int layout = 0; key == null && layout < LAYOUTS; layout++) {
            key = name(unshifted(keycode, layout));
        }
        return key;
    }

    private static @Nullable String nameByPlace(Emission pressed) {
        int keycode = pressed.integer(1);
        return name(KeyPositions.symbol(keycode, dev.livery.gtk.gdk.Gdk.keyvalToUnicode(unshifted(keycode, 0))));
    }

    private static @Nullable Shortcut shortcut(Emission pressed, @Nullable String key) {
        int modifiers = pressed.integer(2);
        return key == null
                ? null
                : Shortcut.of(
                        GdkModifierType.CONTROL_MASK.isIn(modifiers),
                        GdkModifierType.ALT_MASK.isIn(modifiers),
                        GdkModifierType.SHIFT_MASK.isIn(modifiers),
                        GdkModifierType.SUPER_MASK.isIn(modifiers) || GdkModifierType.META_MASK.isIn(modifiers),
                        key);
    }

    /** Returns a shortcut as GTK's menus want it. */
    public static String accelerator(Shortcut shortcut) {
        String key = switch (shortcut.key()) {
            case "Enter" -> "Return";
            case "PageUp" -> "Page_Up";
            case "PageDown" -> "Page_Down";
            case "Backspace" -> "BackSpace";
            case "Quote" -> "apostrophe";
            case "Backquote" -> "grave";
            case "Space",
                    "Comma",
                    "Period",
                    "Minus",
                    "Equal",
                    "Slash",
                    "Backslash",
                    "BracketLeft",
                    "BracketRight",
                    "Semicolon",
                    "Plus" -> shortcut.key().toLowerCase(Locale.ROOT);
            default -> shortcut.key();
        };
        return (shortcut.ctrl() ? "<Control>" : "")
                + (shortcut.alt() ? "<Alt>" : "")
                + (shortcut.shift() ? "<Shift>" : "")
                + (shortcut.meta() ? "<Meta>" : "")
                + key;
    }

    private static int unshifted(int keycode, int layout) {
        try (Arena arena = Arena.ofConfined()) {
            IntRef keyval = new IntRef(arena);
            GdkDisplay.requireDefault().translateKey(keycode, Set.of(), layout, keyval);
            return keyval.get();
        }
    }

    private static @Nullable String name(int keyval) {
        if (keyval < 128 && Character.isLetterOrDigit(keyval)) {
            return Character.toString(Character.toUpperCase(keyval));
        }
        if (keyval >= Gdk.KEY_F1 && keyval <= Gdk.KEY_F24) {
            return "F" + (keyval - Gdk.KEY_F1 + 1);
        }
        if (keyval >= Gdk.KEY_KP_0 && keyval <= Gdk.KEY_KP_9) {
            return Integer.toString(keyval - Gdk.KEY_KP_0);
        }
        return switch (keyval) {
            case Gdk.KEY_Tab, Gdk.KEY_ISO_Left_Tab -> "Tab";
            case Gdk.KEY_Return, Gdk.KEY_KP_Enter -> "Enter";
            case Gdk.KEY_Escape -> "Escape";
            case Gdk.KEY_space -> "Space";
            case Gdk.KEY_Left, Gdk.KEY_KP_Left -> "Left";
            case Gdk.KEY_Right, Gdk.KEY_KP_Right -> "Right";
            case Gdk.KEY_Up, Gdk.KEY_KP_Up -> "Up";
            case Gdk.KEY_Down, Gdk.KEY_KP_Down -> "Down";
            case Gdk.KEY_Page_Up, Gdk.KEY_KP_Page_Up -> "PageUp";
            case Gdk.KEY_Page_Down, Gdk.KEY_KP_Page_Down -> "PageDown";
            case Gdk.KEY_Home, Gdk.KEY_KP_Home -> "Home";
            case Gdk.KEY_End, Gdk.KEY_KP_End -> "End";
            case Gdk.KEY_BackSpace -> "Backspace";
            case Gdk.KEY_Delete, Gdk.KEY_KP_Delete -> "Delete";
            case Gdk.KEY_Insert, Gdk.KEY_KP_Insert -> "Insert";
            case Gdk.KEY_Menu -> "Menu";
            case Gdk.KEY_comma -> "Comma";
            case Gdk.KEY_period -> "Period";
            case Gdk.KEY_minus, Gdk.KEY_KP_Subtract -> "Minus";
            case Gdk.KEY_equal -> "Equal";
            case Gdk.KEY_slash, Gdk.KEY_KP_Divide -> "Slash";
            case Gdk.KEY_backslash -> "Backslash";
            case Gdk.KEY_bracketleft -> "BracketLeft";
            case Gdk.KEY_bracketright -> "BracketRight";
            case Gdk.KEY_semicolon -> "Semicolon";
            case Gdk.KEY_apostrophe -> "Quote";
            case Gdk.KEY_grave -> "Backquote";
            case Gdk.KEY_plus, Gdk.KEY_KP_Add -> "Plus";
            default -> null;
        };
    }
}
