package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.widget.Widgets;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.base.Libraries;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.libc.Libc;
import dev.livery.gtk.wayland.GtkLayerShell;
import dev.livery.gtk.wayland.GtkLayerShellEdge;
import dev.livery.gtk.wayland.GtkLayerShellLayer;
import dev.livery.theme.gtk.internal.Installation;
import dev.livery.theme.gtk.internal.Locator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and loads gtk4-layer-shell. It must be loaded before the Wayland client library is. */
public final class LayerShell {

    static final List<String> EDGES = List.of("left", "right", "top", "bottom");

    private static final String LIBRARY = "libgtk4-layer-shell.so.0";

    /** The name or path by which it was loaded. */
    private static @Nullable String library;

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
        if (Libc.preload(name)) {
            library = name;
        }
    }

    /** Ask once the display is open. */
    public static boolean isSupported() {
        if (supported == null) {
            supported = library != null
                    && Libraries.add(library)
                    && GdkDisplay.requireDefault().typeName().contains("Wayland")
                    && GtkLayerShell.isSupported();
        }
        return supported;
    }

    public static String whyNot() {
        return library == null ? "gtk4-layer-shell is not installed" : "this display has no Wayland layer shell";
    }

    /** Makes a window a layer surface, before it is first shown. */
    static void initWindow(GtkWindow window, String layer, Collection<String> anchors) {
        GtkLayerShell.initForWindow(window);
        GtkLayerShell.setLayer(window, Widgets.constant(GtkLayerShellLayer.class, layer));
        anchors.forEach(edge -> GtkLayerShell.setAnchor(window, Widgets.constant(GtkLayerShellEdge.class, edge), true));
    }

    static void setMargin(GtkWindow window, String edge, int pixels) {
        GtkLayerShell.setMargin(window, Widgets.constant(GtkLayerShellEdge.class, edge), pixels);
    }
}
