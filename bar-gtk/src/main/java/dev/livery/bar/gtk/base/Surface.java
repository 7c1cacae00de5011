package dev.livery.bar.gtk.base;

import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.frontend.Scene;
import dev.livery.bar.internal.loop.Services;
import java.util.List;
import java.util.Optional;

/**
 * What a widget is built in.
 *
 * @param output the connector of the window's monitor, or empty where the compositor chooses
 * @param waybarLook whether the window has the style nodes of Waybar's
 * @param takeKeyboard gives the window the keyboard until Escape
 * @param releaseKeyboard gives it back before that
 */
public record Surface(
        Setting setting,
        Owner owner,
        String output,
        boolean waybarLook,
        Runnable takeKeyboard,
        Runnable releaseKeyboard) {
    /** What all windows of a scene share. */
    public record Setting(Scene scene, Services services, Mirror mirror) {}

    public Scene scene() {
        return setting.scene();
    }

    public Services services() {
        return setting.services();
    }

    public Mirror mirror() {
        return setting.mirror();
    }

    /** Returns the same surface for a part that ends before the window does. */
    public Surface ownedBy(Owner part) {
        return new Surface(setting, part, output, waybarLook, takeKeyboard, releaseKeyboard);
    }

    /** Returns the value of the signal that a field names, if the field is given and the signal is set. */
    public Optional<String> bound(Fields spec, String field) {
        return spec.has(field) ? mirror().get(spec.text(field, "")) : Optional.empty();
    }

    /** Returns the state that chooses among {@code format_states}. */
    public String state(Fields spec) {
        return bound(spec, "class_bind").orElse("default");
    }

    /** Runs {@code update} now, and after any signal that the widget reads has changed. */
    public void follow(Fields spec, Runnable update) {
        owner.onClose(mirror().watch(spec.boundKeys(), update));
        update.run();
    }

    /** Runs {@code update} now, and after the signal that one field names has changed. */
    public void follow(Fields spec, String field, Runnable update) {
        if (spec.has(field)) {
            owner.onClose(mirror().watch(List.of(spec.text(field, "")), update));
        }
        update.run();
    }
}
