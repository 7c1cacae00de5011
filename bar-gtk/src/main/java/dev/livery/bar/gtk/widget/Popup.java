package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.FocusRing;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Timer;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.WidgetKind;
import dev.livery.bar.internal.format.States;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkPopover;
import dev.livery.gtk.GtkPositionType;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A widget that keeps its own look and clicks, and has one button open a popover. That is built when it first opens. */
final class Popup {
    /** A seat may have no keyboard to give, and a list no rows. */
    private static final int PATIENCE_MILLIS = 500;

    private static final int GAP = 4;

    private final Fields spec;
    private final Surface surface;
    private final GtkBox box;
    private final GtkWidget trigger;
    private final Timer timer = new Timer();
    private @Nullable GtkPopover popover;
    private @Nullable Owner waiting;
    private boolean borrowed;
    private boolean toldOpen;

    private Popup(Fields spec, Surface surface, GtkBox box, GtkWidget trigger) {
        this.spec = spec;
        this.surface = surface;
        this.box = box;
        this.trigger = trigger;
    }

    static GtkWidget build(Fields spec, Surface surface) {
        Owner owner = surface.owner();
        GtkBox box = WaybarNodes.holder(false, surface);
        List<Fields> children = spec.tables("children");
        if (children.isEmpty()) {
            return box;
        }
        GtkWidget trigger = Widgets.build(children.getFirst(), surface);
        box.append(trigger);
        // The trigger fills it, without making it expand.
        box.setHomogeneous(true);
        if (children.size() == 2) {
            Popup popup = new Popup(spec, surface, box, trigger);
            if (trigger.getAccessibleRole() != GtkAccessibleRole.BUTTON) {
                Accessible.role(trigger, GtkAccessibleRole.BUTTON);
            }
            Clicks.attach(trigger, owner, Set.of(spec.text("button", "left")), _ -> popup.ask());
            owner.onClose(popup::end);
            surface.follow(spec, "open_bind", popup::obey);
        }
        return box;
    }

    /** A popup gets the keyboard only if its window has it beforehand, and its lists may be read only once it is asked for. */
    private void ask() {
        GtkWindow window = box.window();
        if (window == null || waiting != null) {
            return;
        }
        tell(true);
        if (!window.isActive()) {
            borrowed = true;
            surface.takeKeyboard().run();
        }
        if (popover == null) {
            popover = create();
        }
        List<String> lists = spec.flattened().stream()
                .filter(part -> part.widgetKind() == WidgetKind.CHOICES && part.has("bind"))
                .map(part -> part.text("bind", ""))
                .toList();
        Runnable openIfReady = () -> {
            if (window.isActive()
                    && lists.stream()
                            .noneMatch(
                                    key -> surface.mirror().get(key).orElse("").isEmpty())) {
                open(window);
            }
        };
        waiting = new Owner();
        waiting.signals.on(window, "notify::is-active", _ -> openIfReady.run());
        waiting.onClose(surface.mirror().watch(lists, openIfReady));
        timer.set(PATIENCE_MILLIS, () -> open(window));
        openIfReady.run();
    }

    private void open(GtkWindow window) {
        stopWaiting();
        if (popover == null || !box.getMapped()) {
            closed();
            return;
        }
        // GTK complains if neither the popover nor the window has anything with the focus.
        window.setFocus(trigger);
        popover.popup();
        box.addCssClass("open");
    }

    private GtkPopover create() {
        Owner owner = surface.owner();
        GtkPopover made = owner.keep(GtkPopover.create());
        made.addCssClass("popup-surface");
        made.setHasArrow(false);
        String position = spec.text("position", "bottom");
        made.setPosition(Widgets.constant(GtkPositionType.class, position));
        made.setOffset(0, position.equals("bottom") ? GAP : position.equals("top") ? -GAP : 0);
        made.setChild(Widgets.build(spec.tables("children").getLast(), surface));
        // Beside the trigger and not in it, so that it has none of that one's clicks, tooltip and colours.
        made.setParent(box);
        FocusRing.attach(made, owner);
        owner.signals.on(made, "closed", _ -> owner.later(this::closed));
        return made;
    }

    private void closed() {
        box.removeCssClass("open");
        tell(false);
        if (borrowed) {
            borrowed = false;
            surface.releaseKeyboard().run();
        } else {
            trigger.grabFocus();
        }
    }

    /** Its monitor may be unplugged while it is open. */
    private void end() {
        stopWaiting();
        if (toldOpen) {
            tell(false);
        }
    }

    private void tell(boolean open) {
        toldOpen = open;
        if (spec.has("open_bind")) {
            surface.mirror().write(spec.text("open_bind", ""), open ? "1" : "0");
        }
    }

    /** The signal only closes it, since a copy on each monitor shares the signal. */
    private void obey() {
        if (popover != null && !States.isTrue(surface.bound(spec, "open_bind").orElse("1"))) {
            popover.popdown();
        }
    }

    private void stopWaiting() {
        if (waiting != null) {
            waiting.close();
            waiting = null;
        }
        timer.close();
    }
}
