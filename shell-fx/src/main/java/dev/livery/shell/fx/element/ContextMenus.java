package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.MenuItems;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.MenuOwner;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.internal.frontend.Reconciler;
import java.util.Comparator;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Cell;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Opens the context menus of one tree of elements. */
final class ContextMenus {
    private final Reconciler<Node> tree;
    private final Context context;
    private @Nullable ContextMenu open;

    ContextMenus(Node pane, Reconciler<Node> tree, Context context) {
        this.tree = tree;
        this.context = context;
        pane.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, this::requested);
        pane.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    }

    void close() {
        if (open != null) {
            open.hide();
        }
    }

    private void requested(ContextMenuEvent event) {
        Part<Node> owner = ownerAt((Node) event.getTarget());
        if (owner != null) {
            event.consume();
            // Only some systems send this for the keys, which are handled below.
            if (!event.isKeyboardTrigger()) {
                Platform.runLater(() -> show(owner, event.getScreenX(), event.getScreenY()));
            }
        }
    }

    private void keyPressed(KeyEvent event) {
        boolean asks =
                event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown());
        Part<Node> owner = asks ? ownerAt((Node) event.getTarget()) : null;
        if (owner != null) {
            event.consume();
            Bounds place = owner instanceof TablePart table ? table.prepareMenu() : anchor((Node) event.getTarget());
            show(owner, place.getMinX(), place.getMinY() + Math.min(place.getHeight(), 2 * context.rowHeight.get()));
        }
    }

    /** Returns null also for text in a container or a cell, which keeps its menu for cutting and pasting. */
    private @Nullable Part<Node> ownerAt(Node target) {
        MenuOwner<Node> owner = tree.menuOwner(widget -> Nodes.isInside(target, widget));
        if (owner == null) {
            return null;
        }
        boolean inText = false;
        boolean inCell = false;
        for (Node step = target; !step.equals(owner.part().widget()); step = step.getParent()) {
            inText |= step instanceof TextInputControl
                    || step instanceof Spinner<?>
                    || step.getStyleClass().contains("lv-editor");
            inCell |= step instanceof Cell<?> || step.getStyleClass().contains("lv-cell-editor");
        }
        return inText && (inCell || owner.isContainer()) ? null : owner.part();
    }

    /** Returns where a list's current cell is on the screen, or else the node itself. */
    private static Bounds anchor(Node focused) {
        Bounds whole = onScreen(focused);
        return focused.lookupAll(".cell").stream()
                .filter(node -> node instanceof Cell<?> cell && Nodes.isShown(cell) && cell.isFocused())
                .map(ContextMenus::onScreen)
                .filter(whole::intersects)
                .min(Comparator.comparingDouble(Bounds::getWidth))
                .orElse(whole);
    }

    private static Bounds onScreen(Node node) {
        return node.localToScreen(node.getLayoutBounds());
    }

    private void show(Part<Node> owner, double x, double y) {
        close();
        List<MenuEntry> entries =
                tree.currentMenu(owner).map(context.shell::contextMenu).orElse(List.of());
        if (!entries.isEmpty() && Nodes.isShown(owner.widget())) {
            ContextMenu menu = new ContextMenu();
            menu.getItems().setAll(MenuItems.of(entries));
            // The actions may hold a plugin.
            menu.setOnHidden(event -> {
                open = null;
                Platform.runLater(() -> MenuItems.disarm(menu.getItems()));
            });
            open = menu;
            menu.show(owner.widget().getScene().getWindow(), x, y);
        }
    }
}
