package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.FocusRing;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.toolkit.Box;
import dev.livery.bar.gtk.toolkit.CenterBox;
import dev.livery.bar.gtk.toolkit.Label;
import dev.livery.bar.gtk.toolkit.MenuButton;
import dev.livery.bar.gtk.toolkit.Overlay;
import dev.livery.bar.gtk.toolkit.Popover;
import dev.livery.bar.gtk.toolkit.Popover.PositionType;
import dev.livery.bar.gtk.toolkit.Revealer;
import dev.livery.bar.gtk.toolkit.Revealer.RevealerTransitionType;
import dev.livery.bar.gtk.toolkit.ScrolledWindow;
import dev.livery.bar.gtk.toolkit.ScrolledWindow.PolicyType;
import dev.livery.bar.gtk.toolkit.Widget;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.States;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The widgets that hold others. */
final class Containers {
    private Containers() {}

    /** Makes an hbox, a vbox or a list. */
    static Widget box(Fields spec, Surface surface) {
        boolean list = spec.kind().equals("list");
        boolean vertical = list
                ? spec.text("orientation", "vertical").equals("vertical")
                : spec.kind().equals("vbox");
        Box box = surface.owner().box(vertical, Widgets.spacing(spec, list ? 0 : 6));
        children(spec, surface).forEach(box::append);
        return box;
    }

    static Widget centerBox(Fields spec, Surface surface) {
        CenterBox box = surface.owner().make(CenterBox::new, "gtk_center_box_new");
        Natives.call("gtk_orientable_set_orientation", box, Widgets.isVertical(spec));
        fill(spec, surface, List.of(box::setStartWidget, box::setCenterWidget, box::setEndWidget));
        return box;
    }

    static Widget scroll(Fields spec, Surface surface) {
        ScrolledWindow scroll = surface.owner().make(ScrolledWindow::new, "gtk_scrolled_window_new");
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

    static Widget overlay(Fields spec, Surface surface) {
        Overlay overlay = surface.owner().make(Overlay::new, "gtk_overlay_new");
        List<Widget> children = children(spec, surface);
        children.stream().limit(1).forEach(overlay::setChild);
        children.stream().skip(1).forEach(overlay::addOverlay);
        return overlay;
    }

    static Widget revealer(Fields spec, Surface surface) {
        Revealer revealer = surface.owner().make(Revealer::new, "gtk_revealer_new");
        revealer.setTransitionType(
                Widgets.constant(RevealerTransitionType.class, spec.text("transition", "slide-down")));
        revealer.setTransitionDuration(spec.whole("duration", 250, 0, 600_000));
        fill(spec, surface, List.of(revealer::setChild));
        surface.follow(
                spec,
                "reveal_bind",
                () -> revealer.setRevealChild(
                        surface.bound(spec, "reveal_bind").map(States::isTrue).orElse(spec.flag("reveal", true))));
        return revealer;
    }

    static Widget popover(Fields spec, Surface surface) {
        MenuButton button = surface.owner().make(MenuButton::new, "gtk_menu_button_new");
        Popover popover = surface.owner().make(Popover::new, "gtk_popover_new");
        popover.addCssClass("quick-popover-surface");
        popover.setAutohide(spec.flag("autohide", true));
        popover.setHasArrow(spec.flag("has_arrow", true));
        FocusRing.attach(popover, surface.owner());
        button.setHasFrame(false);
        button.setCursorFromName("pointer");
        Label missing = surface.owner().label();
        missing.setText("menu");
        button.setChild(missing);
        fill(spec, surface, List.of(button::setChild, popover::setChild));
        button.setPopover(popover);
        if (spec.flag("autohide", true)) {
            PopoverKeyboard.attach(button, popover, surface);
        }
        // After the button has the popover, since that sets the position from its own direction.
        popover.setPosition(Widgets.constant(PositionType.class, spec.text("position", "bottom")));
        return button;
    }

    private static PolicyType policy(Fields spec, String field) {
        String word = spec.text(field, "auto");
        return word.equals("auto") ? PolicyType.AUTOMATIC : Widgets.constant(PolicyType.class, word);
    }

    private static int most(Fields spec, String side) {
        int most = Widgets.size(spec, "max_content_" + side);
        return most < 0 ? most : Math.max(most, Widgets.size(spec, "min_content_" + side));
    }

    private static List<Widget> children(Fields spec, Surface surface) {
        List<Widget> children = new ArrayList<>();
        for (Fields child : spec.tables("children")) {
            children.add(Widgets.build(child, surface));
        }
        return children;
    }

    private static void fill(Fields spec, Surface surface, List<Consumer<Widget>> slots) {
        List<Widget> children = children(spec, surface);
        for (int i = 0; i < children.size(); i++) {
            slots.get(i).accept(children.get(i));
        }
    }
}
