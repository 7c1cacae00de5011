package dev.livery.theme.gtk.internal;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.gnome.gtk.Gtk;
import org.jspecify.annotations.Nullable;

/** Loads the GTK that a {@link Locator} chooses, without java-gi, whose failure would be a linker error. */
public final class Loader {
    private Loader() {}

    public static Installation load(Locator locator) {
        Optional<Installation> named = locator.find();
        Path folder = named.map(Installation::folder).or(locator::prefixFolder).orElse(null);
        SymbolLookup gtk = open(folder);
        Installation installation = named.orElseGet(() -> new Installation(version(gtk), folder, folder == null));
        if (!installation.version().isNewEnough()) {
            throw Locator.tooOld(installation);
        }
        Natives.alsoSearch(gtk);
        if (folder != null) {
            if (System.getProperty("javagi.path", "").isBlank() || !installation.ofSystem()) {
                System.setProperty("javagi.path", folder.toString());
            }
            if (!installation.ofSystem()) {
                addDataFolder(gtk, folder);
            }
        }
        if (!Natives.has("g_setenv")) {
            // Here only java-gi knows where GLib's functions are.
            Gtk.javagi$ensureInitialized();
        }
        return installation;
    }

    private static SymbolLookup open(@Nullable Path folder) {
        try {
            // The global arena, since GTK does not survive being unloaded.
            return folder == null
                    ? SymbolLookup.libraryLookup(Locator.LIBRARY, Arena.global())
                    : SymbolLookup.libraryLookup(folder.resolve(Locator.LIBRARY), Arena.global());
        } catch (IllegalArgumentException e) {
            throw Locator.refusal(folder == null ? "none was found" : "the one in " + folder + " does not load", e);
        }
    }

    private static Version version(SymbolLookup gtk) {
        FunctionDescriptor number = FunctionDescriptor.of(JAVA_INT);
        return new Version((Integer) call(gtk, "gtk_get_minor_version", number), (Integer)
                call(gtk, "gtk_get_micro_version", number));
    }

    /** GTK's file and colour choosers end the process when they miss the settings schemas of their prefix. */
    private static void addDataFolder(SymbolLookup gtk, Path libraries) {
        Path share = Files.isDirectory(libraries.resolveSibling("share"))
                ? libraries.resolveSibling("share")
                : libraries.resolve("../../share").normalize();
        if (!Files.isDirectory(share) || gtk.find("g_setenv").isEmpty()) {
            return;
        }
        String now = System.getenv().getOrDefault("XDG_DATA_DIRS", "");
        // The prefix comes last, so that the desktop's own icons still win.
        Natives.call(
                "g_setenv", "XDG_DATA_DIRS", (now.isBlank() ? "/usr/local/share:/usr/share" : now) + ":" + share, true);
        // Its schemas must win, though: those of the system's older GTK lack keys that this one reads.
        String schemas = System.getenv().getOrDefault("GSETTINGS_SCHEMA_DIR", "");
        Natives.call(
                "g_setenv",
                "GSETTINGS_SCHEMA_DIR",
                share.resolve("glib-2.0/schemas") + (schemas.isBlank() ? "" : ":" + schemas),
                true);
        Path loaders = libraries.resolve("image-loaders.cache");
        if (Files.exists(loaders)) {
            Natives.call("g_setenv", "GDK_PIXBUF_MODULE_FILE", loaders.toString(), true);
        }
    }

    static Object call(SymbolLookup library, String function, FunctionDescriptor type, Object... arguments) {
        try {
            return Linker.nativeLinker()
                    .downcallHandle(library.findOrThrow(function), type)
                    .invokeWithArguments(arguments);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call " + function + ": " + e.getMessage(), e);
        }
    }
}
