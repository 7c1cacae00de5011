package dev.livery.bar.gtk.base;

import dev.livery.bar.gtk.toolkit.Widget;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Makes a widget answer the pointer's buttons and the wheel, and the keys that stand for them. */
public final class Clicks {
    private static final List<String> BUTTONS = List.of("", "left", "middle", "right");
    private static final int VERTICAL_NOTCHES = 1 | 4;
    private static final int CAPTURE = 1;
    private static final int CLAIMED = 1;
    private static final int SHIFT = 1;

    private Clicks() {}

    /**
     * Calls {@code pressed} with those of {@code left}, {@code middle}, {@code right}, {@code wheel_up} and {@code
     * wheel_down} that are wanted. From the keyboard they are Enter or Space, Shift+Enter, Menu, Page Up and Page Down.
     */
    public static void attach(Widget widget, Owner owner, Set<String> wanted, Consumer<String> pressed) {
        if (wanted.isEmpty()) {
            return;
        }
        widget.setCursorFromName("pointer");
        widget.setFocusable(true);
        MemorySegment click = owner.controller(widget, "gtk_gesture_click_new");
        Natives.call("gtk_gesture_single_set_button", click, 0);
        owner.signals.on(click, "pressed", _ -> {
            int number = Natives.integer("gtk_gesture_single_get_current_button", click);
            String button = number < BUTTONS.size() ? BUTTONS.get(number) : "";
            if (wanted.contains(button)) {
                Natives.call("gtk_gesture_set_state", click, CLAIMED);
                pressed.accept(button);
            }
        });
        if (wanted.contains("wheel_up") || wanted.contains("wheel_down")) {
            onWheel(widget, owner, VERTICAL_NOTCHES, notches -> {
                String turn = notches > 0 ? "wheel_up" : "wheel_down";
                if (wanted.contains(turn)) {
                    pressed.accept(turn);
                }
            });
        }
        owner.signals.on(owner.controller(widget, "gtk_event_controller_key_new"), "key-pressed", key -> {
            String button = buttonOf(key.integer(0), key.integer(2));
            if (wanted.contains(button) && widget.isFocus()) {
                key.answer(true);
                pressed.accept(button);
            }
        });
    }

    /** Reports whole notches, also from a touchpad; up and right are positive. */
    public static MemorySegment onWheel(Widget widget, Owner owner, int flags, DoubleConsumer turned) {
        MemorySegment wheel = owner.controller(widget, "gtk_event_controller_scroll_new", flags);
        owner.signals.on(wheel, "scroll", scroll -> {
            double notches = scroll.decimal(1) != 0 ? -scroll.decimal(1) : scroll.decimal(0);
            scroll.answer(true);
            if (notches != 0) {
                turned.accept(notches);
            }
        });
        return wheel;
    }

    /** Lets a controller see events before the widget's own do. */
    public static MemorySegment capturing(MemorySegment controller) {
        Natives.call("gtk_event_controller_set_propagation_phase", controller, CAPTURE);
        return controller;
    }

    private static String buttonOf(int keyval, int modifiers) {
        return switch (keyval) {
            case 0xff0d, 0xff8d, ' ' -> (modifiers & SHIFT) != 0 ? "middle" : "left";
            case 0xff67 -> "right";
            case 0xffc7 -> (modifiers & SHIFT) != 0 ? "right" : "";
            case 0xff55 -> "wheel_up";
            case 0xff56 -> "wheel_down";
            default -> "";
        };
    }
}
