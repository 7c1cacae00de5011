package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.WidgetKind;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkOverflow;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.GBindingFlags;
import java.util.List;

/** The style nodes that Waybar's sheets select, for a window with Waybar's look. In any other these are plain boxes. */
final class WaybarNodes {
    private static final List<String> OF_MODULES = List.of("modules-left", "modules-center", "modules-right", "group");

    private WaybarNodes() {}

    /** Returns a box whose node has this name. */
    static GtkBox box(String name, boolean vertical, int spacing, Surface surface) {
        if (!surface.waybarLook()) {
            return surface.owner().box(vertical, spacing);
        }
        GtkBox box = surface.owner().keep(GtkBox.createWithCssName(name));
        box.setOrientation(vertical ? GtkOrientation.VERTICAL : GtkOrientation.HORIZONTAL);
        box.setSpacing(spacing);
        return box;
    }

    /** Returns what stands for the event box round a module, which cuts off its shadow. */
    static GtkBox holder(boolean vertical, Surface surface) {
        GtkBox holder = box("widget", vertical, 0, surface);
        if (surface.waybarLook()) {
            holder.setHomogeneous(true);
            holder.setOverflow(GtkOverflow.HIDDEN);
        }
        return holder;
    }

    /** Builds a child of a box. */
    static GtkWidget child(Fields box, Fields spec, Surface surface) {
        if (surface.waybarLook() && box.list("class").stream().anyMatch(OF_MODULES::contains)) {
            return module(spec, surface);
        }
        GtkWidget child = Widgets.build(spec, surface);
        if (surface.waybarLook() && box.text("id", "").equals("privacy")) {
            child.setName("privacy-item");
        }
        return child;
    }

    /** Builds a module in its holder. That takes the clicks, so that they count in the module's margin too. */
    static GtkWidget module(Fields spec, Surface surface) {
        if (!surface.waybarLook() || spec.widgetKind() == WidgetKind.POPUP) {
            return Widgets.build(spec, surface);
        }
        GtkBox holder = holder(false, surface);
        GtkWidget module = Widgets.build(spec, surface, holder);
        holder.append(module);
        module.bindProperty("visible", holder, "visible", GBindingFlags.SYNC_CREATE);
        return holder;
    }

    /** The window's title keeps its padding and background while it is empty. */
    static boolean isAlwaysShown(Fields spec, Surface surface) {
        return surface.waybarLook() && spec.text("id", "").equals("window");
    }
}
