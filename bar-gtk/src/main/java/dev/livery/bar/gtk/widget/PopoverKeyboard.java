package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.gtk.GtkEventSequenceState;
import dev.livery.gtk.GtkGestureClick;
import dev.livery.gtk.GtkMenuButton;
import dev.livery.gtk.GtkPopover;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.glib.Signals;

/** A popup gets the keyboard only if its window has it beforehand, so a click borrows it first and opens then. */
final class PopoverKeyboard {
    /** A seat may have no keyboard to give. */
    private static final int PATIENCE_MILLIS = 200;

    private final GtkMenuButton button;
    private final Surface surface;
    private final Signals waiting = new Signals();
    private final Timer timer = new Timer();
    private boolean borrowed;

    private PopoverKeyboard(GtkMenuButton button, Surface surface) {
        this.button = button;
        this.surface = surface;
    }

    static void attach(GtkMenuButton button, GtkPopover popover, Surface surface) {
        PopoverKeyboard keyboard = new PopoverKeyboard(button, surface);
        Owner owner = surface.owner();
        owner.onClose(keyboard::stopWaiting);
        GtkGestureClick click = Clicks.capturing(owner.controller(button, GtkGestureClick.create()));
        owner.signals.on(click, "released", at -> {
            if (!popover.getVisible() && !keyboard.isHere() && button.contains(at.decimal(1), at.decimal(2))) {
                click.setState(GtkEventSequenceState.CLAIMED);
                keyboard.borrow();
            }
        });
        owner.signals.on(popover, "closed", _ -> owner.later(keyboard::giveBack));
    }

    private boolean isHere() {
        GtkWindow window = button.window();
        return window != null && window.isActive();
    }

    private void borrow() {
        stopWaiting();
        borrowed = true;
        surface.takeKeyboard().run();
        GtkWindow window = button.window();
        if (window != null) {
            waiting.on(window, "notify::is-active", _ -> {
                if (isHere()) {
                    open();
                }
            });
        }
        timer.set(PATIENCE_MILLIS, this::open);
    }

    private void open() {
        stopWaiting();
        if (button.getMapped()) {
            button.popup();
        } else {
            giveBack();
        }
    }

    private void giveBack() {
        if (borrowed) {
            borrowed = false;
            surface.releaseKeyboard().run();
        }
    }

    private void stopWaiting() {
        waiting.close();
        timer.close();
    }
}
