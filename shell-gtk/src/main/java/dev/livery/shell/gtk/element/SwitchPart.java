package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkSwitch;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Keys;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.view.SwitchElement;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.Label;
import org.gnome.gtk.Switch;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** A switch and its label, a click on which works it too. */
final class SwitchPart extends BasePart<SwitchElement, Box> {
    private final Switch toggle = Make.widget(GtkSwitch.create().proxy());
    private final Label label = Widgets.label();

    SwitchPart(RenderContext context) {
        super(context, SwitchElement.class, Widgets.box(AccessibleRole.GENERIC, "lv-switch"));
        toggle.setValign(Align.CENTER);
        widget.append(toggle);
        widget.append(label);
        signals.on(
                toggle, "notify::active", _ -> change(shown -> shown.onChange().accept(toggle.getActive())));
        // GTK would report the key only when the knob has slid across, by which time a dialog may have closed.
        signals.on(Widgets.capturing(toggle, new EventControllerKey()), "key-pressed", event -> {
            Shortcut key = Keys.of(event);
            if (key != null && key.isTyping() && key.key().equals("Space")) {
                event.answer(true);
                toggle.setActive(!toggle.getActive());
            }
        });
        signals.on(Widgets.capturing(label, new GestureClick()), "released", _ -> {
            toggle.grabFocus();
            toggle.setActive(!toggle.getActive());
        });
    }

    @Override
    void show(@Nullable SwitchElement before, SwitchElement element) {
        label.setLabel(Widgets.whole(element.label()));
        Widgets.name(toggle, element.label());
        if (toggle.getActive() != element.isOn()) {
            toggle.setActive(element.isOn());
        }
    }

    @Override
    Widget keyboardTarget() {
        return toggle;
    }
}
