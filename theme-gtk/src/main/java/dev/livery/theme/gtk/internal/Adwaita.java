package dev.livery.theme.gtk.internal;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.SymbolLookup;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** libadwaita's mode, in a program that has started libadwaita. Livery itself never loads it. */
final class Adwaita {
    private static final int FORCE_LIGHT = 1;
    private static final int FORCE_DARK = 4;

    private static @Nullable SymbolLookup library;
    private static @Nullable Integer schemeBefore;

    private Adwaita() {}

    static boolean isInUse() {
        if (library == null && !Natives.isNull(Natives.pointer("g_type_from_name", "AdwStyleManager"))) {
            library = loadedLibrary();
        }
        return library != null && (Integer) call("adw_is_initialized", FunctionDescriptor.of(JAVA_INT)) != 0;
    }

    static void setDark(boolean dark) {
        if (schemeBefore == null) {
            schemeBefore = (Integer)
                    call("adw_style_manager_get_color_scheme", FunctionDescriptor.of(JAVA_INT, ADDRESS), manager());
        }
        setScheme(dark ? FORCE_DARK : FORCE_LIGHT);
    }

    static void restore() {
        if (schemeBefore != null) {
            setScheme(schemeBefore);
            schemeBefore = null;
        }
    }

    private static void setScheme(int scheme) {
        call("adw_style_manager_set_color_scheme", FunctionDescriptor.ofVoid(ADDRESS, JAVA_INT), manager(), scheme);
    }

    private static Object manager() {
        return call("adw_style_manager_get_default", FunctionDescriptor.of(ADDRESS));
    }

    private static Object call(String function, FunctionDescriptor type, Object... arguments) {
        return Loader.call(Objects.requireNonNull(library), function, type, arguments);
    }

    /** The loader answers a library's name with the copy that is loaded already, wherever that came from. */
    private static @Nullable SymbolLookup loadedLibrary() {
        for (String name : List.of("libadwaita-1.so.0", "libadwaita-1.0.dylib", "libadwaita-1-0.dll")) {
            try {
                return SymbolLookup.libraryLookup(name, Arena.global());
            } catch (IllegalArgumentException _) {
                // Another system's name.
            }
        }
        return null;
    }
}
