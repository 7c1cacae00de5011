package dev.livery.shell.internal.control;

import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Row;
import java.util.List;
import java.util.function.Supplier;

/** Lets the user choose a tab from a menu, or from a list that can be searched. */
public final class TabChooser {
    private static final int MAX_MENU_LENGTH = 20;

    private final LiveLayout layout;
    private final Tabs tabs;
    private final Views views;
    private final Dialogs dialogs;
    private final Supplier<Host> host;

    public TabChooser(LiveLayout layout, Tabs tabs, Views views, Dialogs dialogs, Supplier<Host> host) {
        this.layout = layout;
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
        Frame.TabMarks marks = marks();
        List<MenuEntry> entries = group.tabs().stream()
                .map(tab -> new MenuEntry(
                        title(tab, marks), null, true, tab.id().equals(active), List.of(), () -> tabs.show(tab.id())))
                .toList();
        host.get().showMenu(group.id(), null, entries);
    }

    void pick(List<Tab> choices) {
        Frame.TabMarks marks = marks();
        List<Row> rows = choices.stream()
                .map(tab -> Row.of(tab.id(), title(tab, marks))
                        .withIcon(marks.icons().getOrDefault(tab.view(), "")))
                .toList();
        dialogs.pick("Go to a tab", rows, row -> tabs.show(row.id()));
    }

    private Frame.TabMarks marks() {
        return new TabHints().addTo(views.marks(), layout.get());
    }

    /** The hint is part of the title, so that typing a folder's name finds the tab. */
    private static String title(Tab tab, Frame.TabMarks marks) {
        return marks.placeOf(tab.id()).qualify(tab.title());
    }
}
