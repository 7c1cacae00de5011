package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Keys;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Markup;
import dev.livery.gtk.GtkEntry;
import dev.livery.gtk.GtkGestureClick;
import dev.livery.gtk.GtkWidget;

/** One line of input. */
final class Entries {
    private final Fields spec;
    private final Surface surface;
    private final GtkEntry entry;
    private final String input;
    private int unanswered;
    private boolean quiet;
    private boolean heardWhileTyping;
    private boolean closed;

    private Entries(Fields spec, Surface surface) {
        this.spec = spec;
        this.surface = surface;
        entry = surface.owner().keep(GtkEntry.create());
        input = spec.text("input_bind", spec.text("bind", ""));
    }

    static GtkWidget build(Fields spec, Surface surface) {
        return new Entries(spec, surface).assemble();
    }

    private GtkWidget assemble() {
        Owner owner = surface.owner();
        owner.onClose(() -> closed = true);
        entry.setPlaceholderText(Markup.plain(spec.text("placeholder", "")));
        entry.setMaxLength(spec.whole("max_chars", 0, 0, 65_535));
        Accessible.name(entry, spec.text("placeholder", input.isEmpty() ? "Text" : input));
        surface.follow(spec, "bind", this::follow);
        owner.signals.on(entry, "changed", _ -> {
            if (!quiet && !input.isEmpty()) {
                unanswered++;
                surface.mirror().write(input, typed(), this::catchUp);
            }
        });
        if (spec.has("activate_bind")) {
            String key = spec.text("activate_bind", "");
            owner.signals.on(entry, "activate", _ -> {
                surface.mirror().write(key, typed());
                surface.scene().count(key + ".__user_seq");
            });
        }
        owner.signals.on(
                Clicks.capturing(owner.controller(entry, GtkGestureClick.create())),
                "pressed",
                _ -> surface.takeKeyboard().run());
        if (spec.has("on_key")) {
            Keys.attachToEntry(entry, spec, surface.scene(), owner);
        }
        if (spec.flag("autofocus", false)) {
            owner.signals.on(entry, "map", _ -> owner.later(entry::grabFocus));
        }
        return entry;
    }

    /** While Lua is behind the typing, what it shows answers an older text, and would undo the keys since. */
    private void follow() {
        heardWhileTyping = unanswered > 0;
        String text = surface.bound(spec, "bind").orElse(spec.text("text", ""));
        if (!heardWhileTyping && !text.equals(typed())) {
            quiet = true;
            entry.setText(Markup.plain(text));
            entry.setPosition(-1);
            quiet = false;
        }
    }

    private void catchUp() {
        if (--unanswered == 0 && !closed) {
            surface.mirror().flush();
            if (heardWhileTyping) {
                follow();
            }
        }
    }

    private String typed() {
        return entry.getText();
    }
}
