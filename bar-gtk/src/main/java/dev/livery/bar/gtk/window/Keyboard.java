package dev.livery.bar.gtk.window;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.widget.Widgets;
import dev.livery.bar.internal.config.Fields;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.wayland.GtkLayerShell;
import dev.livery.gtk.wayland.GtkLayerShellKeyboardMode;

/**
 * When a layer surface has the keyboard. Some compositors give it for good to any surface that is willing to take it, so
 * a window is willing only from a click in an entry until Escape or a click elsewhere.
 */
final class Keyboard {
    private final GtkWindow window;
    private final String resting;
    private boolean taken;
    /** On an empty workspace sway leaves the keyboard with the window, and takes it away just before giving it again. */
    private boolean arrived;

    Keyboard(GtkWindow window, Fields spec, Owner owner) {
        this.window = window;
        boolean prompts = (spec.has("on_key") && !spec.flag("visible", true))
                || spec.flattened().stream().anyMatch(widget -> widget.flag("autofocus", false));
        resting = spec.text("keyboard", prompts ? "exclusive" : "none");
        // A window turns inactive just before its popover is shown, which has the keyboard only while the window keeps
        // it.
        owner.signals.on(window, "notify::is-active", _ -> owner.later(this::activeChanged));
    }

    void take() {
        if (!taken && !resting.equals("exclusive")) {
            taken = true;
            arrived = false;
            set("exclusive");
        }
    }

    void release() {
        if (taken) {
            window.setFocus(null);
        }
        taken = false;
        set(resting);
    }

    private void activeChanged() {
        if (taken && window.isActive()) {
            arrived = true;
            set("on-demand");
        } else if (taken && arrived && !AutoHide.showsPopover(window)) {
            release();
        }
    }

    private void set(String mode) {
        if (LayerShell.isSupported()) {
            GtkLayerShell.setKeyboardMode(window, Widgets.constant(GtkLayerShellKeyboardMode.class, mode));
        }
    }
}
