package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.toolkit.Window;
import dev.livery.theme.gtk.internal.Installation;
import dev.livery.theme.gtk.internal.Locator;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Words;
import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** gtk4-layer-shell, which java-gi has no bindings for. It must be loaded before the Wayland client library is. */
@SuppressWarnings("restricted")
public final class LayerShell {
    /** In the order of the library's numbers. */
    static final List<String> EDGES = List.of("left", "right", "top", "bottom");

    static final List<String> LAYERS = List.of("background", "bottom", "top", "overlay");
    static final List<String> KEYBOARD_MODES = List.of("none", "exclusive", "on-demand");

    private static final String LIBRARY = "libgtk4-layer-shell.so.0";
    private static final int RTLD_LAZY_GLOBAL = 0x101;

    private static @Nullable SymbolLookup library;
    private static @Nullable Boolean supported;

    private LayerShell() {}

    /** Returns the library beside the system's GTK, or else that beside Livery's own. */
    public static Optional<Path> find() {
        Locator locator = Locator.ofThisProcess();
        try {
            return beside(locator.find()).or(() -> beside(new Locator(List.of(), locator.prefixFolders()).find()));
        } catch (IllegalStateException _) {
            return Optional.empty();
        }
    }

    private static Optional<Path> beside(Optional<Installation> gtk) {
        return gtk.map(Installation::folder)
                .map(folder -> folder.resolve(LIBRARY))
                .filter(Files::exists);
    }

    /** Loads the library that lies beside the GTK that will be used, since it pulls that GTK in. */
    public static void load() {
        Optional<Installation> gtk = Locator.ofThisProcess().find();
        Path beside = find().orElse(null);
        if (beside != null && beside(gtk).isEmpty()) {
            // The system's GTK is new enough but has no layer shell, so the other GTK must come first.
            System.setProperty("javagi.path", String.valueOf(beside.getParent()));
        }
        if (beside == null && gtk.isPresent() && !gtk.get().ofSystem()) {
            return;
        }
        String name = beside == null ? LIBRARY : beside.toString();
        MemorySegment dlopen = Linker.nativeLinker().defaultLookup().findOrThrow("dlopen");
        try (Arena arena = Arena.ofConfined()) {
            if (Words.call(dlopen, arena.allocateFrom(name), RTLD_LAZY_GLOBAL) != 0) {
                library = SymbolLookup.libraryLookup(name, Arena.global());
            }
        } catch (Throwable e) {
            throw new IllegalStateException("cannot load " + name + ": " + e.getMessage(), e);
        }
    }

    /** Ask once the display is open. */
    public static boolean isSupported() {
        if (supported == null) {
            if (library != null) {
                Natives.alsoSearch(library);
            }
            supported = library != null
                    && Natives.typeName(Natives.pointer("gdk_display_get_default"))
                            .contains("Wayland")
                    && Natives.integer("gtk_layer_is_supported") != 0;
        }
        return supported;
    }

    public static String whyNot() {
        return library == null ? "gtk4-layer-shell is not installed" : "this display has no Wayland layer shell";
    }

    /** Finds a symbol of the library or of those that it links to, once layer shell is known to be supported. */
    static MemorySegment symbol(String name) {
        return Objects.requireNonNull(library).findOrThrow(name);
    }

    /** Makes a window a layer surface, before it is first shown. */
    static void adopt(Window window, String layer, Collection<String> anchors) {
        Natives.call("gtk_layer_init_for_window", window);
        Natives.call("gtk_layer_set_layer", window, LAYERS.indexOf(layer));
        anchors.forEach(edge -> Natives.call("gtk_layer_set_anchor", window, EDGES.indexOf(edge), true));
    }

    static void setMargin(Window window, String edge, int pixels) {
        Natives.call("gtk_layer_set_margin", window, EDGES.indexOf(edge), pixels);
    }
}
