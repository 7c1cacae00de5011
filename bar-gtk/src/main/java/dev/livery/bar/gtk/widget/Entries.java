package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Markup;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.gnome.gtk.Entry;
import org.gnome.gtk.Widget;

/** One line of input. */
final class Entries {
    private Entries() {}

    static Widget build(Fields spec, Surface surface) {
        Owner owner = surface.owner();
        Entry entry = owner.make(Entry::new, "gtk_entry_new");
        entry.setPlaceholderText(Markup.plain(spec.text("placeholder", "")));
        entry.setMaxLength(spec.whole("max_chars", 0, 0, 65_535));
        Accessible.name(entry, spec.text("placeholder", spec.text("tooltip", spec.text("bind", "Text"))));
        Supplier<String> typed = () -> Natives.string(Natives.pointer("gtk_editable_get_text", entry));
        AtomicBoolean quiet = new AtomicBoolean();
        surface.follow(spec, "bind", () -> {
            String text = Markup.plain(surface.bound(spec, "bind").orElse(spec.text("text", "")));
            if (!text.equals(typed.get())) {
                quiet.set(true);
                Natives.call("gtk_editable_set_text", entry, text);
                Natives.call("gtk_editable_set_position", entry, -1);
                quiet.set(false);
            }
        });
        String input = spec.text("input_bind", spec.text("bind", ""));
        owner.signals.on(entry, "changed", _ -> {
            if (!quiet.get() && !input.isEmpty()) {
                surface.mirror().write(input, typed.get());
            }
        });
        if (spec.has("activate_bind")) {
            String key = spec.text("activate_bind", "");
            owner.signals.on(entry, "activate", _ -> {
                surface.mirror().write(key, typed.get());
                surface.scene().count(key + ".__user_seq");
            });
        }
        owner.signals.on(Clicks.capturing(owner.controller(entry, "gtk_gesture_click_new")), "pressed", _ -> surface.takeKeyboard().run());
        if (spec.flag("autofocus", false)) {
            owner.signals.on(entry, "map", _ -> owner.later(entry::grabFocus));
        }
        return entry;
    }
}
