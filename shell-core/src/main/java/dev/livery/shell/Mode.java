package dev.livery.shell;

import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import java.util.List;
import java.util.function.Consumer;

/**
 * What the window holds: its bars, its first layout and its size. A product has a workspace mode and may have a launcher;
 * each stores its own layout. The {@code with} methods return a new mode.
 */
public final class Mode {
    final ModeData data;

    private Mode(ModeData data) {
        this.data = data;
    }

    /** Returns a workspace with every bar, the standard menus and an empty centre. */
    public static Mode workspace() {
        return new Mode(new ModeData(false, Layout.builder().build()));
    }

    /** Returns a small window that holds one group and no bars. */
    public static Mode launcher(LayoutNode.Group group) {
        return new Mode(new ModeData(true, Layout.single(group)));
    }

    /** Sets the layout of the first start and of Reset Layout. */
    public Mode withLayout(Layout layout) {
        return with(copy -> copy.layout = layout);
    }

    /** Sets the window's title, in place of the product's. */
    public Mode withTitle(String title) {
        return with(copy -> copy.title = title);
    }

    /** Adds items to the menu with this label, above the standard ones of File and View. */
    public Mode withMenu(String label, MenuItem... items) {
        return with(copy -> copy.menus.merge(label, List.of(items), ModeData::joined));
    }

    public Mode withToolbar(ToolbarItem... items) {
        return with(copy -> copy.toolbar = ModeData.joined(copy.toolbar, List.of(items)));
    }

    public Mode withToolbarPlacement(ToolbarPlacement placement) {
        return with(copy -> copy.placement = placement);
    }

    /** Adds a search field. Each edit of it runs the command with the text as its payload. */
    public Mode withSearch(String placeholder, String commandId) {
        return with(copy -> {
            copy.searchPlaceholder = placeholder;
            copy.searchCommand = commandId;
        });
    }

    public Mode withStatus(String text) {
        return with(copy -> copy.status = text);
    }

    /** Chooses the bars that are shown. */
    public Mode withBars(boolean menuBar, boolean toolbar, boolean statusBar) {
        return with(copy -> {
            copy.showsMenus = menuBar;
            copy.showsToolbar = toolbar;
            copy.showsStatus = statusBar;
        });
    }

    /** Chooses whether the shell's own menu and toolbar items are added. Its commands stay in the palette. */
    public Mode withStandardItems(boolean menus, boolean toolbar) {
        return with(copy -> {
            copy.standardMenus = menus;
            copy.standardToolbar = toolbar;
        });
    }

    /** Sets the window's size until the user changes it. */
    public Mode withWindow(int width, int height, boolean maximized) {
        return with(copy -> copy.bounds = Bounds.sized(width, height, maximized));
    }

    /**
     * Names the project that this workspace shows, such as its folder; see {@link Workbench#project}.
     *
     * @param ownLayout whether the project stores a layout of its own
     */
    public Mode withProject(String handle, boolean ownLayout) {
        return with(copy -> {
            copy.project = handle;
            copy.ownLayout = ownLayout;
        });
    }

    private Mode with(Consumer<ModeData> change) {
        ModeData copy = data.copy();
        change.accept(copy);
        return new Mode(copy);
    }
}
