package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.Mirror;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.bar.gtk.window.Monitors.Monitor;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.frontend.Scene;
import dev.livery.bar.internal.loop.Services;
import dev.livery.gtk.glib.Loop;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps one scene's windows on the monitors that there are. A window's widgets are built when it is first opened. */
public final class SceneWindows {
    /** A new monitor's name arrives a moment after the monitor. */
    private static final int MONITOR_SETTLE_MILLIS = 100;

    private final Scene scene;
    private final Services services;
    private final Runnable exit;
    private final Mirror mirror;
    private final Timer settling = new Timer();
    /** By the window's index and its monitor's address, which is 0 where the compositor chooses. */
    private final Map<String, BarWindow> windows = new LinkedHashMap<>();

    private int monitorCount;
    private boolean closed;

    public SceneWindows(Scene scene, Services services, Runnable exit) {
        this.scene = scene;
        this.services = services;
        this.exit = exit;
        mirror = new Mirror(scene);
        scene.windows().onChange(() -> Loop.later(this::arrange));
    }

    public void arrange() {
        if (closed) {
            return;
        }
        // A window must not open with the values of the frame before.
        mirror.flush();
        List<Monitor> monitors = Monitors.all();
        monitorCount = monitors.size();
        Map<String, BarWindow> stale = new HashMap<>(windows);
        List<Fields> all = scene.windows().all();
        for (int i = 0; i < all.size(); i++) {
            Fields spec = all.get(i);
            boolean open = scene.windows().isOpen(spec);
            for (Monitor monitor : placesOf(spec, monitors)) {
                String key = i + "@" + monitor.address() + monitor.connector();
                stale.remove(key);
                if (!windows.containsKey(key) && (open || writesSignals(spec))) {
                    windows.put(
                            key,
                            new BarWindow(
                                    spec, monitor, new Surface.Setting(scene, services, mirror), () -> dismiss(spec)));
                }
                Optional.ofNullable(windows.get(key)).ifPresent(window -> window.setOpen(open));
            }
        }
        stale.forEach((key, window) -> {
            windows.remove(key);
            window.close();
        });
    }

    public void monitorsChanged() {
        // The compositor has closed the surfaces of a monitor that is gone, and does not say which those were.
        if (Monitors.all().size() < monitorCount) {
            windows.entrySet().removeIf(window -> {
                boolean unplaced = window.getKey().endsWith("@0") && LayerShell.isSupported();
                if (unplaced) {
                    window.getValue().close();
                }
                return unplaced;
            });
        }
        settling.set(MONITOR_SETTLE_MILLIS, this::arrange);
    }

    public void focus(String name) {
        arrange();
        windows.values().stream()
                .filter(window -> window.name().equals(name))
                .findFirst()
                .ifPresent(BarWindow::focus);
    }

    public void close() {
        closed = true;
        settling.close();
        windows.values().forEach(BarWindow::close);
        windows.clear();
        mirror.close();
    }

    private List<Monitor> placesOf(Fields spec, List<Monitor> monitors) {
        String output = spec.text("output", "").strip();
        Monitor anywhere = new Monitor(null, "");
        if (!LayerShell.isSupported()) {
            return List.of(anywhere);
        }
        if (output.equals("*") || spec.has("outputs") || monitors.isEmpty()) {
            return Monitors.among(monitors, spec.list("outputs"));
        }
        Optional<Monitor> named =
                output.isEmpty() || output.equals("focused") ? Optional.of(anywhere) : Monitors.find(monitors, output);
        if (named.isEmpty()) {
            services.messages()
                    .warn(spec.where("output") + ": no monitor matches " + output + ", so the compositor chooses among "
                            + monitors.stream().map(Monitor::connector).toList());
        }
        return List.of(named.orElse(anywhere));
    }

    /** The user has pressed Escape, or closed an ordinary window. Closing the last of those ends the bar. */
    private void dismiss(Fields spec) {
        if (!LayerShell.isSupported()
                && windows.values().stream().filter(BarWindow::isOpen).count() == 1
                && spec.flag("visible", true)) {
            exit.run();
        } else if (spec.has("name")) {
            scene.changeWindow(spec.text("name", ""), "close");
        }
    }

    private static boolean writesSignals(Fields window) {
        return window.flattened().stream().anyMatch(widget -> widget.kind().equals("clock") && widget.has("bind"));
    }
}
