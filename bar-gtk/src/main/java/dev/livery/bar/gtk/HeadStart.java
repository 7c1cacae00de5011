package dev.livery.bar.gtk;

import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.internal.Stylesheets;
import java.util.List;
import org.gnome.gtk.Gtk;

/** Work that the first frame needs, and that a second processor can do while GTK starts. */
final class HeadStart {
    private HeadStart() {}

    static void makeStyleSheet(ThemeSource theme) {
        aside(() -> Stylesheets.whole(theme.current().forDisplay()));
    }

    /** Types are registered on the calling thread, since GLib can deadlock when two threads register them. */
    static void linkWidgets() {
        Gtk.javagi$ensureInitialized();
        aside(() -> List.of("Window", "Widget", "Label", "Box").forEach(HeadStart::link));
    }

    /** java-gi keeps a class's functions in a nested class, and links them all when that is initialised. */
    private static void link(String widget) {
        try {
            Class.forName("org.gnome.gtk." + widget + "$MethodHandles");
        } catch (ClassNotFoundException _) {
            // Another release of java-gi, which links them when they are used.
        }
    }

    private static void aside(Runnable work) {
        Thread.ofPlatform()
                .daemon()
                .name("livery-head-start")
                // GTK's thread meets the same failure, and reports it.
                .uncaughtExceptionHandler((_, _) -> {})
                .start(work);
    }
}
