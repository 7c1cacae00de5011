package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.FocusRing;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.States;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkCenterBox;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkMenuButton;
import dev.livery.gtk.GtkOverlay;
import dev.livery.gtk.GtkPolicyType;
import dev.livery.gtk.GtkPopover;
import dev.livery.gtk.GtkPositionType;
import dev.livery.gtk.GtkRevealer;
import dev.livery.gtk.GtkRevealerTransitionType;
import dev.livery.gtk.GtkScrolledWindow;
import dev.livery.gtk.GtkWidget;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** The widgets that hold others. */
final class Containers {
    private Containers() {}

    /** Makes an hbox, a vbox or a list. */
    static GtkWidget box(Fields spec, Surface surface) {
        boolean list = spec.kind().equals("list");
        boolean vertical = list
                ? spec.text("orientation", "vertical").equals("vertical")
                : spec.kind().equals("vbox");
        GtkBox box = surface.owner().box(vertical, Widgets.spacing(spec, list ? 0 : 6));
        children(spec, surface).forEach(box::append);
        return box;
    }

    static GtkWidget centerBox(Fields spec, Surface surface) {
        if (surface.waybarLook() && spec.tables("children").size() == 3) {
            return WaybarLayout.around(children(spec, surface), spec, surface);
        }
        GtkCenterBox box = surface.owner().keep(GtkCenterBox.create());
        box.setOrientation(Widgets.orientation(spec));
        BiFunction<GtkWidget, GtkAlign, GtkWidget> side = (child, end) -> spec.flag("keep_center", false)
                ? YieldingSide.around(child, Widgets.orientation(spec), end, surface.owner())
                : child;
        fill(
                spec,
                surface,
                List.of(
                        start -> box.setStartWidget(side.apply(start, GtkAlign.START)),
                        box::setCenterWidget,
                        end -> box.setEndWidget(side.apply(end, GtkAlign.END))));
        return box;
    }

    static GtkWidget scroll(Fields spec, Surface surface) {
        GtkScrolledWindow scroll = surface.owner().keep(GtkScrolledWindow.create());
        scroll.setPolicy(policy(spec, "h_policy"), policy(spec, "v_policy"));
        scroll.setOverlayScrolling(spec.flag("overlay_scrolling", false));
        scroll.setKineticScrolling(spec.flag("kinetic_scrolling", true));
        scroll.setPropagateNaturalWidth(spec.flag("propagate_natural_width", false));
        scroll.setPropagateNaturalHeight(spec.flag("propagate_natural_height", false));
        scroll.setMinContentWidth(Widgets.size(spec, "min_content_width"));
        scroll.setMinContentHeight(Widgets.size(spec, "min_content_height"));
        scroll.setMaxContentWidth(most(spec, "width"));
        scroll.setMaxContentHeight(most(spec, "height"));
        fill(spec, surface, List.of(scroll::setChild));
        return scroll;
    }

    static GtkWidget overlay(Fields spec, Surface surface) {
        GtkOverlay overlay = surface.owner().keep(GtkOverlay.create());
        List<GtkWidget> children = children(spec, surface);
        children.stream().limit(1).forEach(overlay::setChild);
        children.stream().skip(1).forEach(overlay::addOverlay);
        return overlay;
    }

    static GtkWidget revealer(Fields spec, Surface surface) {
        GtkRevealer revealer = surface.owner().keep(GtkRevealer.create());
        revealer.setTransitionType(
                Widgets.constant(GtkRevealerTransitionType.class, spec.text("transition", "slide-down")));
        revealer.setTransitionDuration(spec.whole("duration", 250, 0, 600_000));
        fill(spec, surface, List.of(revealer::setChild));
        surface.follow(
                spec,
                "reveal_bind",
                () -> revealer.setRevealChild(
                        surface.bound(spec, "reveal_bind").map(States::isTrue).orElse(spec.flag("reveal", true))));
        return revealer;
    }

    static GtkWidget popover(Fields spec, Surface surface) {
        GtkMenuButton button = surface.owner().keep(GtkMenuButton.create());
        GtkPopover popover = surface.owner().keep(GtkPopover.create());
        popover.addCssClass("quick-popover-surface");
        popover.setAutohide(spec.flag("autohide", true));
        popover.setHasArrow(spec.flag("has_arrow", true));
        FocusRing.attach(popover, surface.owner());
        button.setHasFrame(false);
        button.setCursorFromName("pointer");
        GtkLabel missing = surface.owner().label();
        missing.setText("menu");
        button.setChild(missing);
        fill(spec, surface, List.of(button::setChild, popover::setChild));
        button.setPopover(popover);
        if (spec.flag("autohide", true)) {
            PopoverKeyboard.attach(button, popover, surface);
        }
        if (spec.has("open_bind")) {
            reportOpening(popover, spec.text("open_bind", ""), surface);
        }
        // After the button has the popover, since that sets the position from its own direction.
        popover.setPosition(Widgets.constant(GtkPositionType.class, spec.text("position", "bottom")));
        return button;
    }

    private static void reportOpening(GtkPopover popover, String key, Surface surface) {
        AtomicBoolean open = new AtomicBoolean();
        Consumer<Boolean> report = now -> {
            if (open.getAndSet(now) != now) {
                surface.mirror().write(key, now ? "1" : "0");
            }
        };
        surface.owner().signals.on(popover, "map", _ -> report.accept(true));
        surface.owner().signals.on(popover, "unmap", _ -> report.accept(false));
        // Its monitor may be unplugged while it is open.
        surface.owner().onClose(() -> report.accept(false));
    }

    private static GtkPolicyType policy(Fields spec, String field) {
        String word = spec.text(field, "auto");
        return word.equals("auto") ? GtkPolicyType.AUTOMATIC : Widgets.constant(GtkPolicyType.class, word);
    }

    private static int most(Fields spec, String side) {
        int most = Widgets.size(spec, "max_content_" + side);
        return most < 0 ? most : Math.max(most, Widgets.size(spec, "min_content_" + side));
    }

    private static List<GtkWidget> children(Fields spec, Surface surface) {
        List<GtkWidget> children = new ArrayList<>();
        for (Fields child : spec.tables("children")) {
            children.add(WaybarNodes.child(spec, child, surface));
        }
        return children;
    }

    private static void fill(Fields spec, Surface surface, List<Consumer<GtkWidget>> slots) {
        List<GtkWidget> children = children(spec, surface);
        for (int i = 0; i < children.size(); i++) {
            slots.get(i).accept(children.get(i));
        }
    }
}
