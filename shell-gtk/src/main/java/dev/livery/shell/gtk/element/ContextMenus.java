package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkPopover;
import dev.livery.gtk.GtkPopoverMenu;
import dev.livery.gtk.GtkPopoverMenuFlags;
import dev.livery.gtk.GtkRoot;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.glib.GMenuModel;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.FocusMemory;
import dev.livery.shell.gtk.base.Keys;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.MenuModel;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.MenuOwner;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.internal.frontend.Reconciler;
import dev.livery.shell.internal.frontend.Shell;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Set;
import org.gnome.gtk.Align;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.EventSequenceState;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.PopoverMenu;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Opens the context menus of one tree of elements. */
final class ContextMenus implements AutoCloseable {
    private static final int SECONDARY_BUTTON = 3;
    private static final int MAX_DROP = 48;
    private static final Set<String> TEXTS = Set.of("GtkText", "GtkEntry", "GtkTextView");

    private final Widget holder;
    private final Reconciler<Widget> tree;
    private final Shell shell;
    private final Signals signals = new Signals();
    private final MenuModel menu = new MenuModel("element");
    private final FocusMemory focus = new FocusMemory();
    private final GestureClick click;
    private final EventControllerKey keys;
    private @Nullable PopoverMenu popover;

    ContextMenus(Widget holder, Reconciler<Widget> tree, Shell shell) {
        this.holder = holder;
        this.tree = tree;
        this.shell = shell;
        click = Widgets.capturing(holder, new GestureClick());
        click.setButton(SECONDARY_BUTTON);
        signals.on(click, "pressed", at -> pressed(at.decimal(1), at.decimal(2)));
        keys = Widgets.capturing(holder, new EventControllerKey());
        signals.on(keys, "key-pressed", key -> key.answer(pressed(Keys.of(key))));
    }

    @Override
    public void close() {
        signals.close();
        holder.removeController(click);
        holder.removeController(keys);
        focus.forget();
        menu.close();
        if (popover != null) {
            popover.unparent();
        }
    }

    private void pressed(double x, double y) {
        GtkWidget target = GtkWidget.of(holder).pick(x, y);
        Part<Widget> owner = ownerAt(target);
        if (target != null && owner != null) {
            if (passes(target, owner, TEXTS)) {
                click.setState(EventSequenceState.CLAIMED);
            }
            // A list has yet to see the press, and may itself report its selection later.
            Loop.later(() -> Loop.later(() -> show(owner, x, y)));
        }
    }

    private boolean pressed(@Nullable Shortcut key) {
        if (key == null
                || !(key.key().equals("Menu") || (key.shift() && key.key().equals("F10")))) {
            return false;
        }
        GtkRoot root = GtkWidget.of(holder).getRoot();
        GtkWidget target = root == null ? null : root.getFocus();
        Part<Widget> owner = ownerAt(target);
        if (target == null || owner == null) {
            return false;
        }
        Rect place = Areas.of(target, holder);
        if (owner instanceof TablePart part) {
            place = part.table.prepareMenu().moved(place.x(), place.y());
        } else if (owner instanceof RowsPart list) {
            list.prepareMenu();
        }
        show(
                owner,
                Math.clamp(place.x(), 0, holder.getWidth()),
                Math.clamp(place.y() + Math.min(place.height(), MAX_DROP), 0, holder.getHeight()));
        return true;
    }

    /** Returns null also for text in a container or a cell, which keeps its menu for cutting and pasting. */
    private @Nullable Part<Widget> ownerAt(@Nullable GtkWidget target) {
        if (target == null) {
            return null;
        }
        MenuOwner<Widget> owner = tree.menuOwner(
                widget -> target.equals(GtkWidget.of(widget)) || target.isAncestor(GtkWidget.of(widget)));
        if (owner == null) {
            return null;
        }
        boolean inText = passes(target, owner.part(), TEXTS);
        return inText && (owner.isContainer() || owner.part() instanceof TablePart) ? null : owner.part();
    }

    /** Returns whether a widget of one of these types lies on the way from the target up to the owner. */
    private static boolean passes(GtkWidget target, Part<Widget> owner, Set<String> types) {
        GtkWidget end = GtkWidget.of(owner.widget()).getParent();
        for (GtkWidget step = target; step != null && !step.equals(end); step = step.getParent()) {
            if (types.contains(step.typeName())) {
                return true;
            }
        }
        return false;
    }

    private void show(Part<Widget> owner, double x, double y) {
        List<MenuEntry> entries =
                tree.currentMenu(owner).map(shell::contextMenu).orElse(List.of());
        if (entries.isEmpty() || !holder.getMapped()) {
            return;
        }
        menu.fill(entries, holder);
        if (popover == null) {
            popover = Make.widget(
                    GtkPopoverMenu.createFromModelFull(GMenuModel.of(menu.model()), GtkPopoverMenuFlags.NESTED)
                            .proxy());
            popover.setHasArrow(false);
            popover.setHalign(Align.START);
            popover.setParent(holder);
            signals.on(popover, "closed", _ -> {
                menu.release();
                focus.restore(holder);
            });
        }
        focus.forget();
        focus.note(holder);
        try (Arena arena = Arena.ofConfined()) {
            GtkPopover.of(popover).setPointingTo(new GdkRectangle(arena).set((int) x, (int) y, 1, 1));
        }
        popover.popup();
    }
}
