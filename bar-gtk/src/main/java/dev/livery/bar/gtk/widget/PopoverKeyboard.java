package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.bar.gtk.toolkit.MenuButton;
import dev.livery.bar.gtk.toolkit.Popover;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import java.lang.foreign.MemorySegment;

/** A popup gets the keyboard only if its window has it beforehand, so a click borrows it first and opens then. */
final class PopoverKeyboard {
    /** A seat may have no keyboard to give. */
    private static final int PATIENCE_MILLIS = 200;

    private static final int CLAIMED = 1;

    private final MenuButton button;
    private final Surface surface;
    private final Signals waiting = new Signals();
    private final Timer timer = new Timer();
    private boolean borrowed;

    private PopoverKeyboard(MenuButton button, Surface surface) {
        this.button = button;
        this.surface = surface;
    }

    static void attach(MenuButton button, Popover popover, Surface surface) {
        PopoverKeyboard keyboard = new PopoverKeyboard(button, surface);
        Owner owner = surface.owner();
        owner.onClose(keyboard::stopWaiting);
        MemorySegment click = Clicks.capturing(owner.controller(button, "gtk_gesture_click_new"));
        owner.signals.on(click, "released", at -> {
            if (!popover.getVisible() && !keyboard.isHere() && button.contains(at.decimal(1), at.decimal(2))) {
                Natives.call("gtk_gesture_set_state", click, CLAIMED);
                keyboard.borrow();
            }
        });
        owner.signals.on(popover, "closed", _ -> owner.later(keyboard::giveBack));
    }

    private MemorySegment window() {
        return Natives.pointer("gtk_widget_get_root", button);
    }

    private boolean isHere() {
        return Natives.integer("gtk_window_is_active", window()) != 0;
    }

    private void borrow() {
        stopWaiting();
        borrowed = true;
        surface.takeKeyboard().run();
        waiting.on(window(), "notify::is-active", _ -> {
            if (isHere()) {
                open();
            }
        });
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
