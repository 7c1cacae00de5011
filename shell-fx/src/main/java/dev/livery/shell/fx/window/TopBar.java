package dev.livery.shell.fx.window;

import dev.livery.shell.ToolbarPlacement;
import dev.livery.shell.appearance.Part;
import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.MenuItems;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.internal.dock.TopBarGeometry;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Style;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The menu bar and the toolbar, side by side or one above the other. */
final class TopBar extends Region {
    private final Context context;
    private final ElementPane toolbar;
    private @Nullable MenuBar menuBar;
    private List<Frame.MenuRoot> roots = List.of();
    private ToolbarPlacement placement = ToolbarPlacement.BELOW_MENU;

    TopBar(Context context) {
        this.context = context;
        toolbar = new ElementPane(context);
        getStyleClass().add("lv-topbar");
        getChildren().add(toolbar);
        setMinHeight(USE_PREF_SIZE);
        setMinWidth(0);
    }

    void show(Frame frame) {
        if (!frame.menus().equals(roots)) {
            roots = frame.menus();
            if (menuBar == null) {
                menuBar = Nodes.styled(new MenuBar(), "lv-menubar");
                getChildren().addFirst(menuBar);
            }
            menuBar.getMenus().setAll(roots.stream().map(this::menu).toList());
            Nodes.show(menuBar, !roots.isEmpty());
        }
        if (placement != frame.toolbarPlacement()) {
            placement = frame.toolbarPlacement();
            requestLayout();
        }
        Style style = frame.style();
        Nodes.setClass(this, "surface", style.surface(style.id(Part.TOPBAR)));
        if (menuBar != null) {
            Nodes.setClass(menuBar, "surface", style.surface(style.id(Part.MENU)));
        }
        toolbar.show(frame.toolbar());
        Nodes.show(this, frame.toolbar() != null || !roots.isEmpty());
    }

    private List<Menu> menus() {
        return menuBar == null ? List.of() : menuBar.getMenus();
    }

    boolean openFirstMenu() {
        if (menus().isEmpty() || menus().stream().anyMatch(Menu::isShowing)) {
            return false;
        }
        menus().getFirst().show();
        return true;
    }

    private Menu menu(Frame.MenuRoot root) {
        // A menu with no item would not open.
        Menu menu = new Menu(root.label(), null, new MenuItem());
        menu.setId(root.id());
        menu.setMnemonicParsing(false);
        menu.setOnShowing(event -> {
            List<MenuItem> items = MenuItems.of(context.shell.menu(root.id()));
            MenuItem nothing = new MenuItem("Empty");
            nothing.setDisable(true);
            menu.getItems().setAll(items.isEmpty() ? List.of(nothing) : items);
        });
        // An item's action may be a plugin's, which must be free to go. Later, since the chosen one has yet to fire.
        menu.setOnHidden(event -> Platform.runLater(() -> {
            if (!menu.isShowing()) {
                MenuItems.disarm(menu.getItems());
            }
        }));
        return menu;
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        double tools = snapSizeY(toolbar.prefHeight(-1));
        double inner = isInline(width) ? Math.max(menuHeight(), tools) : menuHeight() + tools;
        return snappedTopInset() + inner + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        double x = snappedLeftInset();
        double y = snappedTopInset();
        double width = getWidth() - x - snappedRightInset();
        double height = getHeight() - y - snappedBottomInset();
        boolean inline = isInline(getWidth());
        if (menuBar != null) {
            double top = inline ? snapPositionY(y + (height - menuHeight()) / 2) : y;
            menuBar.resizeRelocate(x, top, inline ? menuWidth() : width, menuHeight());
        }
        if (inline) {
            toolbar.resizeRelocate(x + menuWidth(), y, Math.max(0, width - menuWidth()), height);
        } else {
            toolbar.resizeRelocate(x, y + menuHeight(), width, height - menuHeight());
        }
    }

    /** A negative width is JavaFX's for one that is not yet known. */
    private boolean isInline(double width) {
        return !toolbar.getChildren().isEmpty()
                && TopBarGeometry.isInline(
                        placement, menuWidth() + toolbar.prefWidth(-1), width < 0 ? Double.MAX_VALUE : width);
    }

    private double menuWidth() {
        return menuBar == null || roots.isEmpty() ? 0 : snapSizeX(menuBar.prefWidth(-1));
    }

    private double menuHeight() {
        return menuBar == null || roots.isEmpty() ? 0 : snapSizeY(menuBar.prefHeight(-1));
    }
}
