package dev.livery.shell.internal.launch;

import dev.livery.shell.CommandIds;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.control.Commands;
import dev.livery.shell.internal.control.EventLoop;
import dev.livery.shell.internal.control.Keymap;
import dev.livery.shell.internal.control.LiveLayout;
import dev.livery.shell.internal.control.Menus;
import dev.livery.shell.internal.control.Overlays;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.TabChooser;
import dev.livery.shell.internal.control.Tabs;
import dev.livery.shell.internal.control.Views;
import dev.livery.shell.internal.file.PathText;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.theme.ThemeSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands what a front-end reports to the part that it concerns. */
record FrontendEvents(
        String productId,
        ThemeSource theme,
        Consumer<Host> start,
        Reporter reporter,
        LiveLayout layout,
        Tabs tabs,
        TabChooser tabChooser,
        Commands commands,
        Keymap keymap,
        Menus menus,
        Overlays overlays,
        Views views,
        EventLoop loop,
        Supplier<Host> host)
        implements Shell {
    @Override
    public void attach(Host running) {
        start.accept(running);
    }

    @Override
    public void edit(Edit edit) {
        layout.edit(edit);
    }

    @Override
    public boolean key(Shortcut shortcut) {
        if (!overlays.isOpen() && keymap.mayRun(shortcut) && !shortcut.key().equals("Escape")) {
            host.get().commitEdit();
        }
        return overlays.isOpen() ? overlays.key(shortcut) : keymap.press(shortcut);
    }

    @Override
    public void requestClose(String tabId) {
        host.get().commitEdit();
        tabs.close(tabId);
    }

    @Override
    public void requestCloseWindow(String windowId) {
        host.get().commitEdit();
        if (windowId.equals(Layout.MAIN)) {
            commands.dispatch(CommandIds.QUIT, "");
        } else {
            layout.edit(new Edit.DockBack(windowId));
        }
    }

    @Override
    public void requestTabMenu(String tabId) {
        host.get().commitEdit();
        layout.get().groupOf(tabId).ifPresent(group -> host.get().showMenu(group.id(), tabId, menus.forTab(tabId)));
    }

    @Override
    public void requestTabList(String groupId) {
        layout.get().group(groupId).ifPresent(tabChooser::offer);
    }

    @Override
    public void dismissOverlay() {
        overlays.clickedBeside();
    }

    @Override
    public List<MenuEntry> menu(String menuId) {
        host.get().commitEdit();
        return menus.entries(menuId);
    }

    @Override
    public List<MenuEntry> contextMenu(Supplier<List<MenuItem>> items) {
        List<MenuEntry> entries = new ArrayList<>();
        reporter.guard("Opening a menu", () -> entries.addAll(menus.forElement(items.get())));
        return entries;
    }

    @Override
    public void refresh(@Nullable String tabId, boolean force) {
        if (tabId == null) {
            if (force) {
                overlays.refreshDialog();
            }
            loop.render();
        } else {
            views.refresh(tabId, force);
        }
    }

    @Override
    public void report(String what, Throwable failure) {
        reporter.report(what, failure);
    }

    @Override
    public boolean opensFiles() {
        return !overlays.isOpen() && commands.isEnabled(CommandIds.OPEN_FILE_EDITOR, "");
    }

    /** The files are read later, so that the program that they come from is not kept waiting. */
    @Override
    public void filesDropped(List<Path> files) {
        host.get().runLater(() -> {
            if (opensFiles()) {
                files.forEach(file -> commands.dispatch(CommandIds.OPEN_FILE_EDITOR, PathText.toText(file)));
            }
        });
    }
}
