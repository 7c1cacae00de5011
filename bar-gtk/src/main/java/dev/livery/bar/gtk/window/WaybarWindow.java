package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.States;
import dev.livery.gtk.GtkOverflow;
import dev.livery.gtk.GtkWindow;
import java.util.List;

/** Gives a window the id and the classes that Waybar's has. */
final class WaybarWindow {
    static final String NAME = "waybar";

    private WaybarWindow() {}

    static void dress(GtkWindow window, Fields spec, Fields root, Surface surface) {
        if (!spec.has("id")) {
            window.setName(NAME);
        }
        window.addCssClass("waybar-look");
        window.addCssClass(spec.text("position", "top"));
        States.styleClasses(surface.output()).forEach(window::addCssClass);
        // The modules lie over the window's border.
        window.setOverflow(GtkOverflow.VISIBLE);
        for (Fields module : root.flattened()) {
            switch (module.text("id", "")) {
                case "window" -> copyClasses(module, "", window, surface);
                case "battery" -> copyClasses(module, "battery-", window, surface);
                default -> {}
            }
        }
    }

    private static void copyClasses(Fields module, String prefix, GtkWindow window, Surface surface) {
        Shown<List<String>> classes = Shown.classes(window);
        surface.follow(
                module,
                "classes_bind",
                () -> classes.accept(States.styleClasses(
                                surface.bound(module, "classes_bind").orElse(""))
                        .stream()
                        .map(name -> prefix + name)
                        .toList()));
    }
}
