package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.FocusRing;
import dev.livery.bar.gtk.base.Keys;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.widget.Widgets;
import dev.livery.bar.gtk.window.Monitors.Monitor;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.Look;
import dev.livery.bar.internal.config.PerMonitor;
import dev.livery.bar.internal.format.Markup;
import dev.livery.gtk.GtkEventControllerKey;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.gdk.Gdk;
import dev.livery.gtk.gdk.GdkMonitor;
import dev.livery.gtk.wayland.GtkLayerShell;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One window of a configuration on one monitor. */
final class BarWindow {
    private static final int MAX_SIZE = 16_384;

    private final Fields spec;
    private final Owner owner = new Owner();
    private final GtkWindow window = owner.keep(GtkWindow.create());
    private final boolean waybarLook;
    private final Keyboard keyboard;
    private final @Nullable AutoHide autoHide;
    private boolean open;

    BarWindow(Fields spec, Monitor monitor, Surface.Setting setting, Runnable dismiss) {
        this.spec = spec;
        keyboard = new Keyboard(window, spec, owner);
        window.setTitle(Markup.plain(spec.text("name", "lush")));
        window.addCssClass("lush-window");
        Widgets.addClasses(window, spec);
        waybarLook = Look.isWaybars(spec);
        Fields content = PerMonitor.rootOf(spec, monitor.connector());
        Surface surface =
                new Surface(setting, owner, monitor.connector(), waybarLook, keyboard::take, keyboard::release);
        if (waybarLook) {
            WaybarWindow.dress(window, spec, content, surface);
        }
        GtkWidget root = Widgets.build(content, surface);
        if (spec.has("width") || spec.has("height")) {
            Fields own = spec.tables("root").getFirst();
            root.setSizeRequest(
                    Widgets.size(spec.has("width") ? spec : own, "width"),
                    Widgets.size(spec.has("height") ? spec : own, "height"));
        }
        window.setChild(root);
        List<String> anchors = anchors();
        boolean hides = LayerShell.isSupported() && spec.flag("auto_hide", false);
        if (LayerShell.isSupported()) {
            placeOnLayer(monitor, anchors, hides);
            Sizing.attach(window, root, anchors, waybarLook, owner);
        } else {
            window.setDefaultSize(spec.whole("width", 700, 1, MAX_SIZE), spec.whole("height", 120, 1, MAX_SIZE));
        }
        autoHide = hides
                ? new AutoHide(window, edge(anchors), spec.whole("auto_hide_delay", 500, 0, 600_000), owner)
                : null;
        owner.signals.on(window, "close-request", request -> {
            request.answer(true);
            if (!LayerShell.isSupported()) {
                dismiss.run();
            }
        });
        onEscape(dismiss);
        IdleInhibitor.attach(window, setting, owner);
        Scaling.attach(window, owner);
        FocusRing.attach(window, owner);
        if (spec.has("on_key")) {
            Keys.attachToWindow(window, spec, setting.scene(), owner);
        }
    }

    String name() {
        return spec.text("name", "");
    }

    boolean isOpen() {
        return open;
    }

    void setOpen(boolean now) {
        if (now != open) {
            open = now;
            keyboard.release();
            window.setVisible(now);
        }
    }

    /** Gives the window the keyboard until Escape, with the focus on its first control. */
    void focus() {
        if (autoHide != null) {
            autoHide.reveal();
        }
        keyboard.take();
        window.setFocus(null);
        FocusRing.step(window, 1);
    }

    void close() {
        owner.signals.close();
        window.destroy();
        owner.close();
    }

    private void onEscape(Runnable dismiss) {
        boolean closes = spec.flag("close_on_escape", !spec.flag("visible", true));
        owner.signals.on(owner.controller(window, GtkEventControllerKey.create()), "key-pressed", key -> {
            if (key.integer(0) == Gdk.KEY_Escape) {
                key.answer(true);
                keyboard.release();
                if (closes) {
                    dismiss.run();
                }
            }
        });
    }

    private void placeOnLayer(Monitor monitor, List<String> anchors, boolean hides) {
        LayerShell.initWindow(window, spec.text("layer", "top"), anchors);
        if (waybarLook) {
            // Compositors' rules, such as those for blur, go by it.
            GtkLayerShell.setNamespace(window, WaybarWindow.NAME);
        }
        GdkMonitor handle = monitor.handle();
        if (handle != null) {
            GtkLayerShell.setMonitor(window, handle);
        }
        for (String edge : LayerShell.EDGES) {
            LayerShell.setMargin(window, edge, spec.whole("margin_" + edge, 0, -MAX_SIZE, MAX_SIZE));
        }
        String thickness = List.of("left", "right").contains(edge(anchors)) ? "width" : "height";
        if (spec.flag("exclusive", false) && !hides) {
            if (spec.has(thickness) && !waybarLook) {
                GtkLayerShell.setExclusiveZone(window, spec.whole(thickness, 0, 0, MAX_SIZE));
            } else {
                GtkLayerShell.autoExclusiveZoneEnable(window);
            }
        }
    }

    private List<String> anchors() {
        List<String> named = spec.list("anchor").isEmpty() ? spec.list("anchors") : spec.list("anchor");
        String position = spec.text("position", "top");
        if (!named.isEmpty()) {
            return named;
        }
        return position.equals("top") || position.equals("bottom")
                ? List.of(position, "left", "right")
                : List.of(position, "top", "bottom");
    }

    /** Returns the edge that the window lies along. */
    private static String edge(List<String> anchors) {
        if (anchors.contains("top") == anchors.contains("bottom")
                && anchors.contains("left") != anchors.contains("right")) {
            return anchors.contains("left") ? "left" : "right";
        }
        return anchors.contains("bottom") && !anchors.contains("top") ? "bottom" : "top";
    }
}
