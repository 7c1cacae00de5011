package dev.livery.shell.gtk.base;

import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.frontend.MenuEntry;
import java.util.List;
import org.gnome.gio.Menu;
import org.gnome.gio.MenuItem;
import org.gnome.gio.SimpleAction;
import org.gnome.gio.SimpleActionGroup;
import org.gnome.glib.Variant;
import org.gnome.gtk.Widget;

/** A menu's entries as the model and the actions that GTK wants. */
public final class MenuModel implements AutoCloseable {
    private final String prefix;
    private final Menu model = new Menu();
    private final Signals signals = new Signals();
    private int actionCount;
    private int fillings;

    public MenuModel(String prefix) {
        this.prefix = prefix;
    }

    /** Returns a label in which GTK finds no mnemonic. */
    public static String literal(String label) {
        return Widgets.whole(label).replace("_", "__");
    }

    public Menu model() {
        return model;
    }

    /** Replaces the entries; {@code owner} is a widget above the menu. */
    public void fill(List<MenuEntry> entries, Widget owner) {
        close();
        fillings++;
        actionCount = 0;
        SimpleActionGroup actions = new SimpleActionGroup();
        owner.insertActionGroup(prefix, actions);
        add(
                entries.isEmpty() ? List.of(new MenuEntry("Empty", null, false, null, List.of(), () -> {})) : entries,
                model,
                actions);
    }

    /** Lets go of the actions of a menu that has closed, as they may hold a plugin. GTK runs the chosen one first. */
    public void release() {
        int closing = fillings;
        Loop.later(() -> {
            if (fillings == closing) {
                signals.close();
            }
        });
    }

    @Override
    public void close() {
        signals.close();
        model.removeAll();
    }

    private void add(List<MenuEntry> entries, Menu menu, SimpleActionGroup actions) {
        Menu section = new Menu();
        for (MenuEntry entry : entries) {
            if (entry.label().isEmpty()) {
                menu.appendSection(null, section);
                section = new Menu();
            } else if (entry.children().isEmpty()) {
                section.appendItem(item(entry, actions));
            } else {
                Menu submenu = new Menu();
                add(entry.children(), submenu, actions);
                section.appendSubmenu(literal(entry.label()), submenu);
            }
        }
        menu.appendSection(null, section);
    }

    private MenuItem item(MenuEntry entry, SimpleActionGroup actions) {
        String name = "entry" + actionCount++;
        Boolean checked = entry.checked();
        SimpleAction action = checked == null
                ? new SimpleAction(name, null)
                : SimpleAction.stateful(name, null, Variant.boolean_(checked));
        action.setEnabled(entry.enabled());
        // The menu first closes and gives the keyboard back.
        signals.on(action, "activate", _ -> Loop.later(entry.action()));
        actions.addAction(action);
        MenuItem item = new MenuItem(literal(entry.label()), prefix + "." + name);
        Shortcut shortcut = entry.shortcut();
        if (shortcut != null) {
            item.setAttributeValue("accel", Variant.string(Keys.accelerator(shortcut)));
        }
        return item;
    }
}
