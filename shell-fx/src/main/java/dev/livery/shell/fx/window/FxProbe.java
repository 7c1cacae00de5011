package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.fx.element.FxPart;
import dev.livery.shell.fx.element.RowsPart;
import dev.livery.shell.internal.frontend.Probe;
import dev.livery.shell.view.Row;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Describes the windows to the probe after each layout pass. */
final class FxProbe {
    private final Probe probe;
    private final FxHost host;
    private boolean scheduled;
    private String title = "";
    private Point2D origin = Point2D.ZERO;
    private @Nullable Node focusOwner;
    private @Nullable Runnable focusLine;

    FxProbe(Probe probe, FxHost host) {
        this.probe = probe;
        this.host = host;
    }

    void watch(Scene scene) {
        scene.addPostLayoutPulseListener(() -> {
            if (!scheduled) {
                scheduled = true;
                host.runLater(this::write);
            }
        });
        scene.focusOwnerProperty().subscribe(owner -> Platform.requestNextPulse());
        scene.getWindow().focusedProperty().subscribe(focused -> Platform.requestNextPulse());
    }

    private void write() {
        scheduled = false;
        List<ShellWindow> windows = host.windowsFromFront();
        for (ShellWindow window : windows) {
            // A frame may have come since the pulse.
            window.layers().applyCss();
            window.layers().layout();
        }
        focusLine = null;
        for (ShellWindow window : windows.reversed()) {
            focusOwner = window.equals(windows.getFirst()) ? window.scene().getFocusOwner() : null;
            describe(window);
        }
        if (focusLine != null) {
            focusLine.run();
        }
        probe.write();
    }

    private void describe(ShellWindow window) {
        title = Objects.requireNonNullElse(window.stage().getTitle(), "");
        origin = Objects.requireNonNullElse(window.layers().localToScreen(0, 0), Point2D.ZERO);
        add("window", window.id(), "", window.layers());
        for (Node button : window.topBar().lookupAll(".menu-bar .menu-button")) {
            if (button instanceof MenuButton menu) {
                add("menu", menu.getId(), menu.getText(), menu);
            }
        }
        window.bars().forEach(this::describe);
        window.dock().visibleGroups().forEach(this::describe);
        window.dock().dividers().forEach((id, divider) -> add("divider", id, "", divider));
        Overlay overlay = host.overlay();
        if (overlay != null && window.scene().equals(overlay.getScene())) {
            add("overlay", "", "", overlay.card());
            describe(overlay.card());
        }
        Node preview = host.drag().preview();
        if (window.scene().equals(preview.getScene())) {
            add("preview", "", "", preview);
        }
        for (Window popup : Window.getWindows()) {
            if (popup instanceof ContextMenu menu && window.stage().equals(owner(menu))) {
                describe(menu);
            }
        }
    }

    private void describe(GroupPane pane) {
        String id = pane.group().id();
        TabStrip strip = pane.strip();
        add("group", id, "", pane);
        add("content", id, "", pane.content());
        for (TabHandle handle : strip.handles()) {
            Probe.Thing tab = new Probe.Thing("tab", handle.tabId(), handle.title());
            add(tab, handle);
            add("close", handle.tabId(), "", handle.closeButton());
            if (strip.equals(focusOwner) && handle.getStyleClass().contains("lv-active")) {
                noteFocus(tab, handle.localToScene(handle.getLayoutBounds()));
            }
        }
        strip.buttons().forEach((kind, button) -> add(kind, id, "", button));
        ElementPane view = pane.view();
        if (view != null) {
            describe(view);
        }
    }

    private void describe(ElementPane pane) {
        pane.visit((element, part) -> {
            Probe.Thing thing = ((FxPart<?, ?>) part).describe();
            if (thing != null) {
                add(thing, part.widget());
            }
            if (part instanceof RowsPart rows) {
                for (ListCell<Row> cell : rows.cells()) {
                    Probe.Thing row = new Probe.Thing(
                            "row", cell.getItem().title(), cell.getItem().detail());
                    add(row, cell);
                    if (cell.isSelected() && rows.widget().equals(focusOwner)) {
                        noteFocus(row, cell.localToScene(cell.getLayoutBounds()));
                    }
                }
            }
        });
    }

    private void describe(ContextMenu menu) {
        for (MenuItem item : menu.getItems()) {
            Node node = item.getStyleableNode();
            Bounds place = node == null || item.getText() == null ? null : node.localToScreen(node.getLayoutBounds());
            if (place != null) {
                Probe.Thing thing = new Probe.Thing("item", item.getText(), item.isDisable() ? "disabled" : "");
                probe.add(
                        thing,
                        title,
                        place.getMinX() - origin.getX(),
                        place.getMinY() - origin.getY(),
                        place.getWidth(),
                        place.getHeight());
            }
        }
    }

    private void add(String kind, String id, String text, Node node) {
        add(new Probe.Thing(kind, id, text), node);
    }

    /** Of the things that hold the keyboard, the innermost comes last. */
    private void add(Probe.Thing thing, Node node) {
        if (Nodes.isShown(node)) {
            Bounds place = node.localToScene(node.getLayoutBounds());
            probe.add(thing, title, place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
            if (Nodes.isInside(focusOwner, node)) {
                noteFocus(thing, place);
            }
        }
    }

    private void noteFocus(Probe.Thing thing, Bounds place) {
        String window = title;
        focusLine = () -> probe.add(
                thing.focused(), window, place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
    }

    private static @Nullable Window owner(@Nullable Window window) {
        return window instanceof ContextMenu menu ? owner(menu.getOwnerWindow()) : window;
    }
}
