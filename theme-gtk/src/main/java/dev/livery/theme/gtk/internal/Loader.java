package dev.livery.theme.gtk.internal;

import dev.livery.base.XdgDirs;
import dev.livery.gtk.Gtk;
import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.glib.GLib;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads the GTK that a {@link Locator} chooses, without java-gi, whose failure would be a linker error. */
public final class Loader {
    private Loader() {}

    public static Installation load(Locator locator) {
        Optional<Installation> named = locator.find();
        Path folder = named.map(Installation::folder).or(locator::prefixFolder).orElse(null);
        open(folder);
        Installation installation = named.orElseGet(() -> new Installation(version(), folder, folder == null));
        if (!installation.version().isNewEnough()) {
            throw Locator.tooOld(installation);
        }

        if (folder != null) {
            if (System.getProperty("javagi.path", "").isBlank() || !installation.ofSystem()) {
                System.setProperty("javagi.path", folder.toString());
            }
            if (!installation.ofSystem()) {
                addDataFolder(folder);
            }
        }
        if (!Libraries.reachesGLib()) {
            // Here only java-gi knows where GLib's functions are.
            org.gnome.gtk.Gtk.javagi$ensureInitialized();
        }
        return installation;
    }

    private static void open(@Nullable Path folder) {
        try {
            Libraries.load(folder, Locator.LIBRARY);
        } catch (IllegalArgumentException e) {
            throw Locator.refusal(folder == null ? "none was found" : "the one in " + folder + " does not load", e);
        }
    }

    private static Version version() {
        return new Version(Gtk.getMinorVersion(), Gtk.getMicroVersion());
    }

    /** GTK's file and colour choosers end the process when they miss the settings schemas of their prefix. */
    private static void addDataFolder(Path libraries) {
        Path share = Files.isDirectory(libraries.resolveSibling("share"))
                ? libraries.resolveSibling("share")
                : libraries.resolve("../../share").normalize();
        if (!Files.isDirectory(share) || !Libraries.reachesGLib()) {
            return;
        }
        String now = String.join(":", new XdgDirs(System::getenv).dataDirs());
        // The prefix comes last, so that the desktop's own icons still win.
        GLib.setenv("XDG_DATA_DIRS", now + ":" + share, true);
        // Its schemas must win, though: those of the system's older GTK lack keys that this one reads.
        String schemas = System.getenv().getOrDefault("GSETTINGS_SCHEMA_DIR", "");
        GLib.setenv(
                "GSETTINGS_SCHEMA_DIR",
                share.resolve("glib-2.0/schemas") + (schemas.isBlank() ? "" : ":" + schemas),
                true);
        Path loaders = libraries.resolve("image-loaders.cache");
        if (Files.exists(loaders)) {
            GLib.setenv("GDK_PIXBUF_MODULE_FILE", loaders.toString(), true);
        }
    }
}
