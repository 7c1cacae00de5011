package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.States;
import dev.livery.bar.internal.tray.Item;
import dev.livery.bar.internal.tray.Tray;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkEventControllerMotion;
import dev.livery.gtk.GtkEventControllerScrollFlags;
import dev.livery.gtk.GtkWidget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The tray widget, of which each instance is one program's item. */
final class TrayItem implements CompositorRow.Place<Item> {
    /** The style sheet pulls the overlay back over the icon by as much. */
    private static final int OVERLAY_SIZE = 10;

    private static final long PATIENCE_NANOS = 3_000_000_000L;

    private final Surface surface;
    private final Tray tray;
    private final boolean inColumn;
    private final GtkBox box;
    private final TrayIcon icon;
    private final TrayIcon overlay;
    private final Shown<List<String>> classes;
    private final Shown<String> name;
    private final Shown<String> tooltip;
    private final GtkEventControllerMotion pointer;
    private Item item;
    private @Nullable TrayMenu menu;
    private int pointerX;
    private int pointerY;

    private TrayItem(Fields spec, Item first, Surface surface) {
        this.surface = surface;
        item = first;
        tray = Tray.of(surface.services());
        inColumn = Widgets.isVertical(spec);
        Owner owner = surface.owner();
        int size = spec.whole("icon_size", 16, 8, 128);
        box = WaybarNodes.box("widget", false, 0, surface);
        box.addCssClass("tray-item");
        box.setHalign(GtkAlign.CENTER);
        // Or the labels of its open menu would make it expand.
        box.setHexpand(false);
        Accessible.role(box, GtkAccessibleRole.BUTTON);
        icon = new TrayIcon(surface, size, "tray-icon", "image-missing-symbolic");
        overlay = new TrayIcon(surface, OVERLAY_SIZE, "tray-overlay", "");
        overlay.image.setMarginTop(Math.max(0, size - OVERLAY_SIZE));
        box.append(icon.image);
        box.append(overlay.image);
        classes = Shown.classes(box);
        name = new Shown<>(text -> Accessible.name(box, text));
        tooltip = new Shown<>(box::setTooltipText);
        pointer = owner.controller(box, GtkEventControllerMotion.create());
        for (String signal : List.of("enter", "motion")) {
            owner.signals.on(pointer, signal, at -> {
                pointerX = (int) Math.round(at.decimal(0));
                pointerY = (int) Math.round(at.decimal(1));
            });
        }
        Clicks.attach(box, owner, Set.of("left", "middle", "right", "wheel_up", "wheel_down"), this::pressed);
        Clicks.onWheel(
                box,
                owner,
                Set.of(GtkEventControllerScrollFlags.HORIZONTAL),
                notches -> tray.scroll(item, (int) notches, false));
        owner.onClose(this::closeMenu);
    }

    static GtkWidget build(Fields spec, Surface surface) {
        Owner owner = surface.owner();
        GtkBox box = owner.box(Widgets.isVertical(spec), Widgets.spacing(spec, 6));
        box.addCssClass("tray-container");
        Accessible.role(box, GtkAccessibleRole.TOOLBAR);
        Accessible.name(box, "System tray");
        Tray tray = Tray.of(surface.services());
        TrayRow<Item> row = new TrayRow<>(box, surface, (item, part) -> new TrayItem(spec, item, part));
        AtomicBoolean queued = new AtomicBoolean();
        Runnable update = () -> {
            queued.set(false);
            Map<String, Item> items = new LinkedHashMap<>();
            Item.shownBy(spec, tray.items()).forEach(item -> items.put(item.key(), item));
            row.show(items);
            boolean wanted =
                    surface.bound(spec, "visible_bind").map(States::isTrue).orElse(spec.flag("visible", true));
            box.setVisible(wanted && !(items.isEmpty() && spec.flag("hide_when_empty", true)));
        };
        Runnable updateSoon = () -> {
            if (!queued.getAndSet(true)) {
                owner.later(update);
            }
        };
        owner.onClose(tray.watch(updateSoon));
        update.run();
        // This has the last word after the binding that all widgets share, which knows nothing of an empty tray.
        surface.follow(spec, "visible_bind", updateSoon);
        return box;
    }

    @Override
    public GtkWidget widget() {
        return box;
    }

    @Override
    public void show(Item now) {
        item = now;
        icon.show(now.icon());
        overlay.show(now.overlay());
        overlay.image.setVisible(!now.overlay().isEmpty());
        classes.accept(List.of(
                surface.waybarLook()
                        ? now.status().name().toLowerCase(Locale.ROOT).replace('_', '-')
                        : now.status().styleClass()));
        name.accept(now.status() == Item.Status.NEEDS_ATTENTION ? now.title() + ", needs attention" : now.title());
        tooltip.accept(now.tooltip());
    }

    private void pressed(String button) {
        boolean pointedAt = pointer.containsPointer();
        ScreenPoint at = ScreenPoint.of(
                box, pointedAt ? pointerX : box.getWidth() / 2, pointedAt ? pointerY : box.getHeight() / 2);
        int x = at.x();
        int y = at.y();
        long asked = System.nanoTime();
        switch (button.equals("left") && item.isMenu() ? "right" : button) {
            case "left" ->
                tray.activate(
                        item,
                        x,
                        y,
                        () -> surface.owner().later(() -> {
                            if (System.nanoTime() - asked < PATIENCE_NANOS) {
                                openMenu(x, y);
                            }
                        }));
            case "middle" -> tray.activateSecondary(item, x, y);
            case "right" -> openMenu(x, y);
            default -> tray.scroll(item, button.equals("wheel_up") ? -1 : 1, true);
        }
    }

    private void openMenu(int x, int y) {
        closeMenu();
        menu = new TrayMenu(surface, box, item, inColumn, () -> tray.askForContextMenu(item, x, y));
    }

    private void closeMenu() {
        if (menu != null) {
            menu.close();
            menu = null;
        }
    }
}
