package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkEventControllerMotion;
import dev.livery.gtk.GtkRevealer;
import dev.livery.gtk.GtkRevealerTransitionType;
import dev.livery.gtk.GtkWidget;
import java.util.List;
import java.util.Set;

/** A row whose first child always shows, and whose others slide out beside it. */
final class Drawer {
    private final GtkRevealer revealer;
    private final Shown<List<String>> classes;
    private boolean hovered;
    private boolean open;

    private Drawer(GtkBox box, GtkRevealer revealer) {
        this.revealer = revealer;
        classes = Shown.classes(box);
    }

    static GtkWidget build(Fields spec, Surface surface) {
        Owner owner = surface.owner();
        boolean vertical = Widgets.isVertical(spec);
        boolean reverse = spec.flag("reverse", false);
        GtkBox box = owner.box(vertical, 0);
        GtkBox handle = WaybarNodes.holder(vertical, surface);
        GtkBox content = owner.box(vertical, Widgets.spacing(spec, 6));
        handle.addCssClass("drawer-handle");
        content.addCssClass("drawer-content");
        List<Fields> children = spec.tables("children");
        for (int i = 0; i < children.size(); i++) {
            if (i == 0) {
                handle.append(Widgets.build(children.get(i), surface));
            } else {
                GtkWidget child = WaybarNodes.module(children.get(i), surface);
                (spec.has("children_class") ? spec.list("children_class") : List.of("drawer-child"))
                        .forEach(child::addCssClass);
                content.append(child);
            }
        }
        GtkRevealer revealer = owner.keep(GtkRevealer.create());
        revealer.setChild(content);
        revealer.setTransitionDuration(spec.whole("duration", 250, 0, 600_000));
        revealer.setTransitionType(transition(vertical, reverse));
        box.append(reverse ? revealer : handle);
        box.append(reverse ? handle : revealer);

        Drawer drawer = new Drawer(box, revealer);
        // The keyboard and a finger cannot hover, so the handle always answers a click too.
        Accessible.role(handle, GtkAccessibleRole.BUTTON);
        Clicks.attach(handle, owner, Set.of("left"), _ -> drawer.show(drawer.hovered || !drawer.open));
        if (spec.text("open_on", "hover").equals("hover")) {
            GtkEventControllerMotion motion = owner.controller(box, GtkEventControllerMotion.create());
            owner.signals.on(motion, "enter", _ -> drawer.hover(true));
            owner.signals.on(motion, "leave", _ -> drawer.hover(false));
        }
        return box;
    }

    private static GtkRevealerTransitionType transition(boolean vertical, boolean reverse) {
        if (vertical) {
            return reverse ? GtkRevealerTransitionType.SLIDE_UP : GtkRevealerTransitionType.SLIDE_DOWN;
        }
        return reverse ? GtkRevealerTransitionType.SLIDE_LEFT : GtkRevealerTransitionType.SLIDE_RIGHT;
    }

    private void hover(boolean inside) {
        hovered = inside;
        show(inside);
    }

    private void show(boolean now) {
        open = now;
        revealer.setRevealChild(now);
        classes.accept(now ? List.of("open") : List.of());
    }
}
