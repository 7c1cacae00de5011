package dev.livery.shell.gtk.window;

import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.MenuModel;
import dev.livery.shell.gtk.element.Survey;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Probe;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import org.gnome.gio.Menu;
import org.gnome.gtk.DirectionType;
import org.gnome.gtk.PopoverMenuBar;
import org.gnome.gtk.Widget;

/** GTK's menu bar, each of whose menus is filled as it opens. */
final class MenuBar implements AutoCloseable {
    private final List<Frame.MenuRoot> roots;
    private final List<MenuModel> menus = new ArrayList<>();
    private final List<MemorySegment> items = new ArrayList<>();
    private final PopoverMenuBar bar;
    private final Signals signals = new Signals();

    MenuBar(Desk desk, List<Frame.MenuRoot> roots) {
        this.roots = roots;
        Menu titles = new Menu();
        for (Frame.MenuRoot root : roots) {
            MenuModel menu = new MenuModel("menu" + menus.size());
            menus.add(menu);
            titles.appendSubmenu(MenuModel.literal(root.label()), menu.model());
        }
        bar = Make.widget(PopoverMenuBar::new, "gtk_popover_menu_bar_new_from_model", titles);
        bar.addCssClass("lv-menubar");
        bar.addCssClass(desk.kit.style().surface(desk.kit.style().id(dev.livery.shell.appearance.Part.MENU)));
        MemorySegment item = Natives.pointer("gtk_widget_get_first_child", bar);
        for (int i = 0; i < roots.size(); i++) {
            MenuModel menu = menus.get(i);
            String id = roots.get(i).id();
            MemorySegment popover = Natives.pointer("gtk_widget_get_last_child", item);
            signals.on(popover, "show", _ -> {
                menu.fill(desk.shell.menu(id), bar);
                Natives.call("gtk_widget_child_focus", popover, DirectionType.TAB_FORWARD.getValue());
            });
            signals.on(popover, "closed", _ -> {
                menu.release();
                desk.recoverFocus();
            });
            items.add(item);
            item = Natives.pointer("gtk_widget_get_next_sibling", item);
        }
    }

    Widget widget() {
        return bar;
    }

    void survey(Survey survey) {
        for (int i = 0; i < roots.size(); i++) {
            survey.add(new Probe.Thing("menu", roots.get(i).id(), roots.get(i).label()), items.get(i));
        }
        MenuSurvey.add(survey, bar.handle());
    }

    @Override
    public void close() {
        signals.close();
        menus.forEach(MenuModel::close);
    }
}
