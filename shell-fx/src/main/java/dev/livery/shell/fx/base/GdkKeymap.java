package dev.livery.shell.fx.base;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.livery.shell.internal.frontend.KeyPositions;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;

/** The keyboard's layouts, as the GTK 3 under JavaFX on Linux knows them. JavaFX's events do not say which key it was. */
@SuppressWarnings("restricted")
final class GdkKeymap {
    private static final int LAYOUTS = 4;
    private static final int FIRST_KEY = 9;
    private static final int LAST_KEY = 135;

    private final MethodHandle currentKeymap;
    private final MethodHandle translate;
    private final MethodHandle toUnicode;

    GdkKeymap() {
        SymbolLookup gdk = SymbolLookup.libraryLookup("libgdk-3.so.0", Arena.global());
        Linker linker = Linker.nativeLinker();
        currentKeymap =
                linker.downcallHandle(gdk.findOrThrow("gdk_keymap_get_default"), FunctionDescriptor.of(ADDRESS));
        translate = linker.downcallHandle(
                gdk.findOrThrow("gdk_keymap_translate_keyboard_state"),
                FunctionDescriptor.of(
                        JAVA_INT, ADDRESS, JAVA_INT, JAVA_INT, JAVA_INT, ADDRESS, ADDRESS, ADDRESS, ADDRESS));
        toUnicode = linker.downcallHandle(
                gdk.findOrThrow("gdk_keyval_to_unicode"), FunctionDescriptor.of(JAVA_INT, JAVA_INT));
    }

    /** Returns the ASCII symbol that the key which types a character has in another layout or by its place, or 0. */
    char asciiOf(int typed) throws Throwable {
        MemorySegment keymap = (MemorySegment) currentKeymap.invokeExact();
        // Unshifted first, since Greek has the same capital on two keys.
        for (int level = 0; level < 2; level++) {
            int wanted = level == 0 ? Character.toLowerCase(typed) : typed;
            for (int layout = 0; layout < LAYOUTS; layout++) {
                for (int key = FIRST_KEY; key <= LAST_KEY; key++) {
                    if (character(keymap, key, layout, level) == wanted) {
                        return asciiOn(keymap, key, character(keymap, key, layout, 0));
                    }
                }
            }
        }
        return 0;
    }

    private char asciiOn(MemorySegment keymap, int key, int own) throws Throwable {
        for (int layout = 0; layout < LAYOUTS; layout++) {
            int symbol = character(keymap, key, layout, 0);
            if (symbol > ' ' && symbol < 127) {
                return (char) symbol;
            }
        }
        return KeyPositions.symbol(key, own);
    }

    /** The second level's number is also Shift's mask. */
    private int character(MemorySegment keymap, int key, int layout, int level) throws Throwable {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment keyval = arena.allocate(JAVA_INT);
            MemorySegment none = MemorySegment.NULL;
            int found = (int) translate.invokeExact(keymap, key, level, layout, keyval, none, none, none);
            return found == 0 ? 0 : (int) toUnicode.invokeExact(keyval.get(JAVA_INT, 0));
        }
    }
}
