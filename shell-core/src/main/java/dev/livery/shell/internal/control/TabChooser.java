package dev.livery.shell.internal.control;

import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Row;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Lets the user choose a tab from a menu, or from a list that can be searched. */
public final class TabChooser {
    private static final int MAX_MENU_LENGTH = 20;

    private final Tabs tabs;
    private final Views views;
    private final Dialogs dialogs;
    private final Supplier<Host> host;

    public TabChooser(Tabs tabs, Views views, Dialogs dialogs, Supplier<Host> host) {
        this.tabs = tabs;
        this.views = views;
        this.dialogs = dialogs;
        this.host = host;
    }

    /** Offers a group's tabs at its overflow button. */
    public void offer(LayoutNode.Group group) {
        if (group.tabs().size() > MAX_MENU_LENGTH) {
            pick(group.tabs());
            return;
        }
        String active = group.active().map(Tab::id).orElse("");
        List<MenuEntry> entries = group.tabs().stream()
                .map(tab -> new MenuEntry(
                        tab.title(), null, true, tab.id().equals(active), List.of(), () -> tabs.show(tab.id())))
                .toList();
        host.get().showMenu(group.id(), null, entries);
    }

    void pick(List<Tab> choices) {
        Map<String, String> icons = views.marks().icons();
        List<Row> rows = choices.stream()
                .map(tab -> Row.of(tab.id(), tab.title()).withIcon(icons.getOrDefault(tab.view(), "")))
                .toList();
        dialogs.pick("Go to a tab", rows, row -> tabs.show(row.id()));
    }
}
