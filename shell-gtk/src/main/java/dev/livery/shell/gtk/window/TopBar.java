package dev.livery.shell.gtk.window;

import dev.livery.shell.ToolbarPlacement;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.StyleClasses;
import dev.livery.shell.gtk.element.ElementTree;
import dev.livery.shell.internal.dock.TopBarGeometry;
import dev.livery.shell.internal.frontend.Frame;
import java.util.List;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** The menu bar and the toolbar, side by side or one above the other. */
final class TopBar implements AutoCloseable {
    private final WorkbenchWindows windows;
    private final Pane pane = new Pane("lv-topbar");
    private final StyleClasses surface = new StyleClasses();
    final ElementTree toolbar;

    @Nullable
    MenuBar menuBar;

    private List<Frame.MenuRoot> roots = List.of();
    private ToolbarPlacement placement = ToolbarPlacement.BELOW_MENU;

    TopBar(WorkbenchWindows windows) {
        this.windows = windows;
        toolbar = new ElementTree(windows.context);
        pane.setChildren(List.of(toolbar.widget()));
        pane.arrangeWith(this::arrange);
    }

    Widget widget() {
        return pane.widget();
    }

    void show(Frame frame) {
        surface.set(widget(), frame.style().surface(frame.style().id(dev.livery.shell.appearance.Part.TOPBAR)));
        if (!frame.menus().equals(roots)) {
            closeMenuBar();
            menuBar = frame.menus().isEmpty() ? null : new MenuBar(windows, frame.menus());
            pane.setChildren(menuBar == null ? List.of(toolbar.widget()) : List.of(menuBar.widget(), toolbar.widget()));
        }
        roots = frame.menus();
        if (placement != frame.toolbarPlacement()) {
            placement = frame.toolbarPlacement();
            widget().queueResize();
        }
        toolbar.show(frame.toolbar());
        widget().setVisible(menuBar != null || frame.toolbar() != null);
    }

    /** Returns the height that the bar needs, with its border. */
    int heightAt(int width) {
        int tools = Pane.naturalHeight(toolbar.widget(), -1);
        return (isInline(width) ? Math.max(menuHeight(), tools) : menuHeight() + tools)
                + Pane.naturalHeight(widget(), -1);
    }

    @Override
    public void close() {
        closeMenuBar();
        toolbar.show(null);
        pane.close();
    }

    private void closeMenuBar() {
        if (menuBar != null) {
            menuBar.close();
        }
    }

    private void arrange(int width, int height) {
        boolean inline = isInline(width);
        int left = inline ? menuWidth() : 0;
        int top = inline ? 0 : menuHeight();
        if (menuBar != null) {
            Pane.put(
                    menuBar.widget(), 0, inline ? (height - menuHeight()) / 2 : 0, inline ? left : width, menuHeight());
        }
        Pane.put(toolbar.widget(), left, top, width - left, height - top);
    }

    private boolean isInline(int width) {
        return toolbar.widget().getVisible()
                && TopBarGeometry.isInline(placement, menuWidth() + Pane.naturalWidth(toolbar.widget()), width);
    }

    private int menuWidth() {
        return menuBar == null ? 0 : Pane.naturalWidth(menuBar.widget());
    }

    private int menuHeight() {
        return menuBar == null ? 0 : Pane.naturalHeight(menuBar.widget(), -1);
    }
}
