package dev.livery.gtk.base;

import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The libraries in which functions are looked for, in the order of their adding. None is ever unloaded. */
@SuppressWarnings("restricted")
public final class Libraries {
    private static final List<SymbolLookup> SEARCHED = new CopyOnWriteArrayList<>();
    private static final Map<String, MemorySegment> FOUND = new ConcurrentHashMap<>();

    private Libraries() {}

    /**
     * Loads a library from a folder, or else from the system's path.
     *
     * @throws IllegalArgumentException if it does not load
     */
    public static void load(@Nullable Path folder, String name) {
        SEARCHED.add(
                folder == null
                        ? SymbolLookup.libraryLookup(name, Arena.global())
                        : SymbolLookup.libraryLookup(folder.resolve(name), Arena.global()));
    }

    /** Loads a library by its name or path, and returns whether that worked. */
    public static boolean add(String name) {
        try {
            load(null, name);
            return true;
        } catch (IllegalArgumentException _) {
            return false;
        }
    }

    /** Returns whether a look-up in GTK finds what GTK links to. On Windows it does not, and java-gi is asked. */
    public static boolean reachesGLib() {
        return find("g_setenv") != null;
    }

    /** Returns where a symbol is, and throws IllegalStateException if it is nowhere. */
    public static MemorySegment address(String symbol) {
        MemorySegment address = find(symbol);
        if (address == null) {
            throw new IllegalStateException("there is no symbol " + symbol);
        }
        return address;
    }

    /** Returns where a symbol is. The C library is searched last. */
    public static @Nullable MemorySegment find(String symbol) {
        MemorySegment address = FOUND.get(symbol);
        if (address == null) {
            address = search(symbol).orElse(null);
            if (address != null) {
                FOUND.put(symbol, address);
            }
        }
        return address;
    }

    private static Optional<MemorySegment> search(String symbol) {
        for (SymbolLookup library : SEARCHED) {
            Optional<MemorySegment> address = library.find(symbol);
            if (address.isPresent()) {
                return address;
            }
        }
        return Linker.nativeLinker().defaultLookup().find(symbol);
    }
}
