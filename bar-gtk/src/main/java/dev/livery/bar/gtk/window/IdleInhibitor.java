package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.format.States;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.wayland.GdkWaylandSurface;
import dev.livery.gtk.wayland.IdleInhibit;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the screen awake while a window is open and {@code data.idle.inhibited} is set. */
final class IdleInhibitor {
    private static final String KEY = "data.idle.inhibited";

    private final GtkWindow window;
    private final Surface.Setting setting;
    private @Nullable IdleInhibit inhibitor;

    private IdleInhibitor(GtkWindow window, Surface.Setting setting) {
        this.window = window;
        this.setting = setting;
    }

    static void attach(GtkWindow window, Surface.Setting setting, Owner owner) {
        IdleInhibitor idle = new IdleInhibitor(window, setting);
        owner.onClose(setting.mirror().watch(List.of(KEY), idle::update));
        owner.onClose(idle::release);
        owner.signals.on(window, "map", _ -> idle.update());
        owner.signals.on(window, "unmap", _ -> idle.release());
    }

    private void update() {
        if (!setting.mirror().get(KEY).filter(States::isTrue).isPresent() || !window.getMapped()) {
            release();
        } else if (!LayerShell.isSupported() || !IdleInhibit.isAvailable()) {
            setting.services().messages().warn("idle is unavailable: the compositor has no idle-inhibit protocol");
            setting.scene().publish("data.idle.state", "unavailable");
        } else if (inhibitor == null) {
            inhibitor = new IdleInhibit(GdkWaylandSurface.cast(Objects.requireNonNull(window.getSurface())));
        }
    }

    private void release() {
        if (inhibitor != null) {
            inhibitor.close();
            inhibitor = null;
        }
    }
}
