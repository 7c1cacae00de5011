package dev.livery.bar.gtk.base;

import dev.livery.bar.internal.config.Action;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.KeyName;
import dev.livery.bar.internal.frontend.Scene;
import dev.livery.gtk.GtkEventControllerKey;
import dev.livery.gtk.GtkNative;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.Gdk;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.gdk.GdkModifierType;
import dev.livery.gtk.glib.Signals;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Runs the actions of {@code on_key}. A key that has one goes no further. */
public final class Keys {
    private static final int MAX_LAYOUTS = 4;
    private static final Map<GdkModifierType, String> MODIFIERS = Map.of(
            GdkModifierType.CONTROL_MASK, "ctrl",
            GdkModifierType.ALT_MASK, "alt",
            GdkModifierType.SHIFT_MASK, "shift",
            GdkModifierType.SUPER_MASK, "super");

    private Keys() {}

    /** Of a window's controllers the newest is asked first, so call this after the others are added. */
    public static void attachToWindow(GtkWidget window, Fields spec, Scene scene, Owner owner) {
        listen(window, spec, scene, owner, () -> true);
    }

    /** An entry's keys come before its window's and before Tab, so they too are taken at the top, and added later. */
    public static void attachToEntry(GtkWidget entry, Fields spec, Scene scene, Owner owner) {
        Signals once = new Signals();
        owner.onClose(once::close);
        once.on(entry, "map", _ -> {
            once.close();
            GtkNative top = entry.getNative();
            if (top != null) {
                listen(top, spec, scene, owner, () -> entry.getFocusChild() != null);
            }
        });
    }

    private static void listen(GtkWidget top, Fields spec, Scene scene, Owner owner, BooleanSupplier applies) {
        Map<String, Action> actions = spec.keys();
        owner.signals.on(
                Clicks.capturing(owner.controller(top, GtkEventControllerKey.create())), "key-pressed", key -> {
                    List<String> held = held(key.integer(2));
                    Action action = actions.get(KeyName.of(held, name(key.integer(0))));
                    if (action == null && !List.of("shift").containsAll(held)) {
                        action = actions.get(KeyName.of(held, name(latin(key.integer(0), key.integer(1)))));
                    }
                    if (action != null && applies.getAsBoolean()) {
                        key.answer(true);
                        scene.run(action);
                    }
                });
    }

    private static List<String> held(int state) {
        List<String> held = new ArrayList<>();
        MODIFIERS.forEach((mask, name) -> {
            if (mask.isIn(state)) {
                held.add(name);
            }
        });
        return held;
    }

    private static String name(int keyval) {
        int character = Gdk.keyvalToUnicode(keyval);
        if (!Character.isISOControl(character)) {
            return Character.toString(character);
        }
        // GDK leaves the prefix off the names of media keys.
        String name = Objects.requireNonNullElse(Gdk.keyvalName(keyval), "unknown");
        return keyval >>> 16 == 0x1008 && !name.startsWith("XF86") ? "XF86" + name : name;
    }

    /** Ctrl+N is the same key while a Cyrillic or Greek layout is on. */
    private static int latin(int keyval, int keycode) {
        try (Arena arena = Arena.ofConfined()) {
            IntRef other = new IntRef(arena);
            for (int layout = 0; layout < MAX_LAYOUTS && Gdk.keyvalToUnicode(keyval) > 127; layout++) {
                if (GdkDisplay.requireDefault().translateKey(keycode, Set.of(), layout, other) && other.get() < 128) {
                    return other.get();
                }
            }
            return keyval;
        }
    }
}
