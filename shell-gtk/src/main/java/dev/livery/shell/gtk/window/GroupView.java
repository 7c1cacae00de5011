package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkPopoverMenu;
import dev.livery.gtk.GtkPopoverMenuFlags;
import dev.livery.gtk.glib.GMenuModel;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.MenuModel;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.StyleClasses;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.dock.DropTarget;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import java.util.ArrayList;
import java.util.List;
import org.gnome.gdk.Rectangle;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Overflow;
import org.gnome.gtk.PopoverMenu;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** A strip of tabs above the active one's view. Views that it has shown stay in it, hidden, ready to show again. */
final class GroupView implements AutoCloseable {
    private final WorkbenchWindows windows;
    private final String id;
    private final Box box = Widgets.box(AccessibleRole.GROUP, "lv-group");
    private final TabStrip strip;
    private final Pane content = new Pane("lv-content");
    private final StyleClasses contentClasses = new StyleClasses();
    private final Label empty = Widgets.label("lv-empty");
    private final MenuModel menu = new MenuModel("tab");
    private final Signals signals = new Signals();
    private final List<Widget> held = new ArrayList<>();
    private @Nullable PopoverMenu popover;

    @Nullable
    ViewHolder shown;

    GroupView(WorkbenchWindows windows, String id) {
        this.windows = windows;
        this.id = id;
        strip = new TabStrip(windows, id);
        box.setOrientation(Orientation.VERTICAL);
        box.setOverflow(Overflow.HIDDEN);
        box.append(strip.widget());
        box.append(content.widget());
        content.widget().setVexpand(true);
        empty.setLabel("No open tabs");
        empty.setXalign(0.5f);
        held.add(empty);
        content.setChildren(held);
    }

    String id() {
        return id;
    }

    Widget widget() {
        return box;
    }

    TabStrip strip() {
        return strip;
    }

    Widget content() {
        return content.widget();
    }

    void show(Frame frame, LayoutNode.Group group, int windowWidth) {
        Region region = frame.layout().regionOf(id);
        Style.GroupClasses classes = frame.style().group(group, region);
        Widgets.toggle(box, "lv-focused", frame.layout().focusedGroup().id().equals(id));
        contentClasses.set(content(), classes.surface(), classes.text());
        strip.show(group, region, classes, frame.tabs(), windowWidth);
        Tab active = group.active().orElse(null);
        empty.setVisible(active == null);
        showView(active == null ? null : windows.view(active.id()));
        if (active != null && shown != null) {
            Widgets.name(shown.widget(), active.title());
        }
    }

    /** A press anywhere in the group focuses it, even on something that takes no keys. */
    void pressed(Widget origin, double x, double y) {
        claimFocus();
        if (shown != null && Areas.of(content(), origin).contains(x, y)) {
            Loop.later(shown::catchFocus);
        }
    }

    /** Says where the group's parts are, as {@code origin} sees them. */
    DropTarget dropTarget(Widget origin) {
        return new DropTarget(
                id,
                strip.widget().getMapped() ? Areas.of(strip.widget(), origin) : null,
                strip.first(),
                strip.handles().stream()
                        .map(handle -> Areas.of(handle.widget(), origin))
                        .toList(),
                Areas.of(content(), origin));
    }

    void claimFocus() {
        if (!windows.layout().focusedGroup().id().equals(id)) {
            windows.shell.edit(new Edit.Focus(id));
        }
    }

    void noteFocus() {
        if (shown != null) {
            shown.noteFocus();
        }
    }

    void showMenu(@Nullable String tabId, List<MenuEntry> entries) {
        menu.fill(entries, box);
        if (popover == null) {
            popover = Make.widget(
                    GtkPopoverMenu.createFromModelFull(GMenuModel.of(menu.model()), GtkPopoverMenuFlags.NESTED)
                            .proxy());
            popover.setHasArrow(false);
            popover.setHalign(Align.START);
            popover.setParent(box);
            signals.on(popover, "closed", _ -> {
                menu.release();
                windows.recoverFocus();
            });
        }
        Rect at = Areas.of(strip.anchor(tabId), box);
        popover.setPointingTo(new Rectangle((int) at.x(), (int) at.y(), (int) at.width(), (int) at.height()));
        popover.popup();
    }

    @Override
    public void close() {
        signals.close();
        menu.close();
        if (popover != null) {
            popover.unparent();
        }
        strip.close();
        content.close();
    }

    private void showView(@Nullable ViewHolder next) {
        ViewHolder before = shown;
        shown = next;
        // Views that were closed, or taken by another group, are no longer here.
        held.removeIf(widget -> !content.holds(widget));
        if (next != null && !held.contains(next.widget())) {
            held.add(next.widget());
        }
        content.setChildren(held);
        if (next != null) {
            next.widget().setVisible(true);
        }
        if (before != null && !before.equals(next) && content.holds(before.widget())) {
            boolean hadKeyboard = Widgets.holdsFocus(before.widget());
            before.widget().setVisible(false);
            if (hadKeyboard && next != null) {
                next.focus();
            }
        }
    }
}
