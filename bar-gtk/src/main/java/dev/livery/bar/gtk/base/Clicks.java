package dev.livery.bar.gtk.base;

import dev.livery.gtk.GtkEventController;
import dev.livery.gtk.GtkEventControllerKey;
import dev.livery.gtk.GtkEventControllerScroll;
import dev.livery.gtk.GtkEventControllerScrollFlags;
import dev.livery.gtk.GtkEventSequenceState;
import dev.livery.gtk.GtkGestureClick;
import dev.livery.gtk.GtkPropagationPhase;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.Gdk;
import dev.livery.gtk.gdk.GdkModifierType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Makes a widget answer the pointer's buttons and the wheel, and the keys that stand for them. */
public final class Clicks {
    private static final List<String> BUTTONS = List.of("", "left", "middle", "right");

    private Clicks() {}

    /**
     * Calls {@code pressed} with those of {@code left}, {@code middle}, {@code right}, {@code wheel_up} and {@code
     * wheel_down} that are wanted. From the keyboard they are Enter or Space, Shift+Enter, Menu, Page Up and Page Down.
     */
    public static void attach(GtkWidget widget, Owner owner, Set<String> wanted, Consumer<String> pressed) {
        if (wanted.isEmpty()) {
            return;
        }
        widget.setCursorFromName("pointer");
        widget.setFocusable(true);
        GtkGestureClick click = owner.controller(widget, GtkGestureClick.create());
        click.setButton(0);
        owner.signals.on(click, "pressed", _ -> {
            int number = click.getCurrentButton();
            String button = number < BUTTONS.size() ? BUTTONS.get(number) : "";
            if (wanted.contains(button)) {
                click.setState(GtkEventSequenceState.CLAIMED);
                pressed.accept(button);
            }
        });
        if (wanted.contains("wheel_up") || wanted.contains("wheel_down")) {
            onWheel(widget, owner, Set.of(GtkEventControllerScrollFlags.VERTICAL), notches -> {
                String turn = notches > 0 ? "wheel_up" : "wheel_down";
                if (wanted.contains(turn)) {
                    pressed.accept(turn);
                }
            });
        }
        owner.signals.on(owner.controller(widget, GtkEventControllerKey.create()), "key-pressed", key -> {
            String button = buttonOf(key.integer(0), key.integer(2));
            if (wanted.contains(button) && widget.isFocus()) {
                key.answer(true);
                pressed.accept(button);
            }
        });
    }

    /** Reports whole notches, also from a touchpad; up and right are positive. */
    public static GtkEventControllerScroll onWheel(
            GtkWidget widget, Owner owner, Set<GtkEventControllerScrollFlags> axes, DoubleConsumer turned) {
        Set<GtkEventControllerScrollFlags> flags = EnumSet.of(GtkEventControllerScrollFlags.DISCRETE);
        flags.addAll(axes);
        GtkEventControllerScroll wheel = owner.controller(widget, GtkEventControllerScroll.create(flags));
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
    public static <C extends GtkEventController> C capturing(C controller) {
        controller.setPropagationPhase(GtkPropagationPhase.CAPTURE);
        return controller;
    }

    private static String buttonOf(int keyval, int modifiers) {
        boolean shift = GdkModifierType.SHIFT_MASK.isIn(modifiers);
        return switch (keyval) {
            case Gdk.KEY_Return, Gdk.KEY_KP_Enter, Gdk.KEY_space -> shift ? "middle" : "left";
            case Gdk.KEY_Menu -> "right";
            case Gdk.KEY_F10 -> shift ? "right" : "";
            case Gdk.KEY_Page_Up -> "wheel_up";
            case Gdk.KEY_Page_Down -> "wheel_down";
            default -> "";
        };
    }
}
