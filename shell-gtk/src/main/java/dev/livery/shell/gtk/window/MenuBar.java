package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkDirectionType;
import dev.livery.gtk.GtkPopoverMenuBar;
import dev.livery.gtk.GtkRoot;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.GMenuModel;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.MenuModel;
import dev.livery.shell.internal.frontend.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gnome.gio.Menu;
import org.gnome.gtk.PopoverMenuBar;
import org.gnome.gtk.Widget;

/** GTK's menu bar, each of whose menus is filled as it opens. */
final class MenuBar implements AutoCloseable {
    private final List<MenuModel> menus = new ArrayList<>();
    private final PopoverMenuBar bar;
    private final Signals signals = new Signals();

    MenuBar(WorkbenchWindows windows, List<Frame.MenuRoot> roots) {
        Menu titles = new Menu();
        for (Frame.MenuRoot root : roots) {
            MenuModel menu = new MenuModel("menu" + menus.size());
            menus.add(menu);
            titles.appendSubmenu(MenuModel.literal(root.label()), menu.model());
        }
        bar = Make.widget(
                GtkPopoverMenuBar.createFromModel(GMenuModel.of(titles)).proxy());
        bar.addCssClass("lv-menubar");
        bar.addCssClass(
                windows.context.style().surface(windows.context.style().id(dev.livery.shell.appearance.Part.MENU)));
        GtkWidget item = GtkWidget.of(bar).getFirstChild();
        for (int i = 0; i < roots.size() && item != null; i++) {
            MenuModel menu = menus.get(i);
            String id = roots.get(i).id();
            GtkWidget popover = Objects.requireNonNull(item.getLastChild());
            signals.on(popover, "show", _ -> {
                menu.fill(windows.shell.menu(id), bar);
                focusFirstItem(popover);
            });
            signals.on(popover, "closed", _ -> {
                menu.release();
                windows.recoverFocus();
            });
            item = item.getNextSibling();
        }
    }

    /** A menu is empty when it first opens, so GTK has focused its scroller, from which no key reaches an item. */
    private static void focusFirstItem(GtkWidget popover) {
        GtkRoot root = popover.getRoot();
        GtkWidget focus = root == null ? null : root.getFocus();
        GtkWidget items = focus != null && focus.typeName().equals("GtkScrolledWindow") && focus.isAncestor(popover)
                ? focus.getFirstChild()
                : null;
        Objects.requireNonNullElse(items, popover).childFocus(GtkDirectionType.TAB_FORWARD);
    }

    Widget widget() {
        return bar;
    }

    @Override
    public void close() {
        signals.close();
        menus.forEach(MenuModel::close);
    }
}
