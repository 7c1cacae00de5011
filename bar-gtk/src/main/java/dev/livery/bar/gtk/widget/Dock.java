package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Clicks;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Shown;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.compositor.Compositor;
import dev.livery.bar.internal.compositor.DesktopFiles;
import dev.livery.bar.internal.compositor.DockItem;
import dev.livery.bar.internal.compositor.Pin;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.config.Fields;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.pango.PangoEllipsizeMode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The dock widget, of which each instance is one window's item. */
final class Dock implements CompositorRow.Place<DockItem> {
    private final boolean waybarLook;
    private final GtkBox box;
    private final AppIcon icon;
    private final Shown<String> text;
    private final Shown<String> name;
    private final Shown<List<String>> classes;
    private @Nullable DockItem shown;

    private Dock(Fields spec, Surface surface) {
        Owner owner = surface.owner();
        boolean upright = Math.abs(spec.number("angle", 0)) == 90;
        waybarLook = surface.waybarLook();
        box = WaybarNodes.box("button", upright, 6, surface);
        GtkBox content = waybarLook ? owner.box(upright, 0) : box;
        if (waybarLook) {
            box.addCssClass("flat");
            box.setHomogeneous(true);
            box.append(content);
        }
        box.addCssClass("dock-item");
        Accessible.role(box, GtkAccessibleRole.BUTTON);
        icon = new AppIcon(surface, spec.whole("icon_size", 16, 8, 128), "dock-image");
        content.append(icon.image);
        box.setHexpand(false);
        GtkLabel label = owner.label();
        label.addCssClass("dock-text");
        // A long title gives way rather than push the rest of the bar off the screen.
        label.setEllipsize(PangoEllipsizeMode.END);
        label.setMaxWidthChars(spec.whole("max_chars", -1, -1, Widgets.MAX_SIZE));
        content.append(label);
        text = new Shown<>(words -> {
            label.setText(words);
            label.setVisible(!words.isEmpty());
            icon.image.setHexpand(words.isEmpty() && !waybarLook);
        });
        boolean tells = !spec.has("tooltip") && !spec.has("tooltip_bind");
        name = new Shown<>(title -> {
            Accessible.name(box, title);
            box.setTooltipText(tells && !title.isBlank() ? title : null);
        });
        classes = Shown.classes(box);
        Map<String, WindowAction> actions = DockItem.actions(spec);
        Set<String> launching = DockItem.launchButtons(spec);
        Set<String> buttons = new HashSet<>(actions.keySet());
        buttons.addAll(launching);
        if (spec.has("pinned")) {
            buttons.add("left");
        }
        Clicks.attach(box, owner, buttons, button -> {
            DockItem item = shown;
            WindowAction action = actions.get(button);
            if (item != null && (launching.contains(button) || (!item.isRunning() && button.equals("left")))) {
                surface.services()
                        .get(DesktopFiles.class, DesktopFiles::new)
                        .launch(item, surface.scene().terminal());
            } else if (item != null && item.isRunning() && action != null) {
                Compositor.of(surface.services()).act(item.window(), action);
            }
        });
    }

    static GtkWidget build(Fields spec, Surface surface) {
        GtkBox row = surface.owner().box(Widgets.isVertical(spec), Widgets.spacing(spec, 6));
        row.addCssClass("dock-container");
        Accessible.role(row, GtkAccessibleRole.TOOLBAR);
        Accessible.name(row, "Windows");
        CompositorRow<DockItem> items = new CompositorRow<>(row, _ -> new Dock(spec, surface));
        if (spec.has("pinned")) {
            row.addCssClass("with-pinned");
            DockPins.follow(spec, surface, items);
        } else {
            Shown<List<String>> classes = Shown.classes(row);
            items.follow(spec, surface, scope -> {
                List<DockItem> now = DockItem.of(spec, scope);
                classes.accept(now.isEmpty() && surface.waybarLook() ? List.of("empty") : List.of());
                return now;
            });
        }
        return row;
    }

    @Override
    public GtkWidget widget() {
        return box;
    }

    @Override
    public void show(DockItem item) {
        shown = item;
        Pin pin = item.pin();
        if (pin != null && item.image().isEmpty() && (pin.icon().startsWith("/") || Icons.isInTheme(pin.icon()))) {
            icon.show(pin.icon(), "");
        } else {
            icon.show(item.image(), item.window().appId());
        }
        text.accept(item.text());
        name.accept(item.window().label());
        classes.accept(item.classes().stream()
                .map(each -> waybarLook && each.equals("focused") ? "active" : each)
                .toList());
    }
}
