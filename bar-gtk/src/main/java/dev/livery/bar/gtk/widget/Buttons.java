package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Action;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.format.Template;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkButton;
import dev.livery.gtk.GtkImage;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.pango.PangoEllipsizeMode;

/** A button with plain text, and perhaps an icon before it. */
final class Buttons {
    private Buttons() {}

    static GtkWidget build(Fields spec, Surface surface) {
        Owner owner = surface.owner();
        GtkButton button = owner.keep(GtkButton.create());
        GtkLabel label = owner.label();
        label.setEllipsize(Widgets.constant(PangoEllipsizeMode.class, spec.text("ellipsize", "none")));
        boolean hasIcon = spec.has("icon") || spec.has("icon_states");
        button.setChild(hasIcon ? withIcon(label, spec, surface) : label);
        Shown<String> text = new Shown<>(shown -> {
            label.setText(Markup.plain(Template.turned(shown, spec.number("angle", 0))));
            label.setVisible(!hasIcon || !shown.isEmpty());
            if (!Widgets.isNamed(spec)) {
                Accessible.name(
                        button,
                        shown.isEmpty()
                                ? Icons.spoken(spec.text(
                                        "icon", spec.map("icon_states").getOrDefault("default", "button")))
                                : shown);
            }
        });
        surface.follow(
                spec,
                () -> text.accept(Template.fill(
                        Template.choose(spec.map("format_states"), surface.state(spec), spec.text("format", "{text}")),
                        name -> Labels.placeholder(spec, surface, name))));
        Action left = spec.clicks().get("left");
        if (left != null) {
            button.setCursorFromName("pointer");
            owner.signals.on(button, "clicked", _ -> surface.scene().run(left));
        }
        return button;
    }

    private static GtkWidget withIcon(GtkLabel label, Fields spec, Surface surface) {
        GtkImage image = surface.owner().keep(GtkImage.create());
        Shown<String> icon = new Shown<>(name -> Icons.show(image, name));
        surface.follow(
                spec,
                "class_bind",
                () -> icon.accept(
                        Template.choose(spec.map("icon_states"), surface.state(spec), spec.text("icon", ""))));
        GtkBox row = surface.owner().box(false, 6);
        row.setHalign(GtkAlign.CENTER);
        row.append(image);
        row.append(label);
        return row;
    }
}
