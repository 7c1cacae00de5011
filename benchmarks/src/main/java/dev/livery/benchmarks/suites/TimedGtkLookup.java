package dev.livery.benchmarks.suites;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.livery.testdesktop.GtkIconTheme;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;

/** GTK's icon lookup with no conversion of strings and no JNA, whose cost would count as GTK's. */
final class TimedGtkLookup {
    private static final SymbolLookup GTK = SymbolLookup.libraryLookup(GtkIconTheme.library(), Arena.global());
    private static final MethodHandle LOOKUP = link(
            "gtk_icon_theme_lookup_icon",
            FunctionDescriptor.of(ADDRESS, ADDRESS, ADDRESS, ADDRESS, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT));
    private static final MethodHandle FILE =
            link("gtk_icon_paintable_get_file", FunctionDescriptor.of(ADDRESS, ADDRESS));
    private static final MethodHandle UNREF = link("g_object_unref", FunctionDescriptor.ofVoid(ADDRESS));

    private final MemorySegment theme;

    TimedGtkLookup(GtkIconTheme theme) {
        this.theme = MemorySegment.ofAddress(theme.address());
    }

    void find(MemorySegment name, int size) throws Throwable {
        MemorySegment icon = (MemorySegment) LOOKUP.invokeExact(theme, name, MemorySegment.NULL, size, 1, 0, 0);
        MemorySegment file = (MemorySegment) FILE.invokeExact(icon);
        UNREF.invokeExact(icon);
        UNREF.invokeExact(file);
    }

    private static MethodHandle link(String name, FunctionDescriptor descriptor) {
        return Linker.nativeLinker().downcallHandle(GTK.findOrThrow(name), descriptor);
    }
}
