package dev.livery.shell.fx.window;

import dev.livery.probe.Probe;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.fx.element.FxInputProbe;
import dev.livery.shell.fx.table.FxTableProbe;
import dev.livery.shell.fx.table.Table;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.RowsElement;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.stage.Window;
import jfx.incubator.scene.control.richtext.CodeArea;
import org.jspecify.annotations.Nullable;

/** Describes the scenes to the probe after each layout pass. */
public final class FxProbe {
    private final Probe probe = new Probe();
    private final WorkbenchWindows windows;
    private boolean scheduled;

    private String title = "";
    private @Nullable Node focusOwner;
    private @Nullable Runnable focusLine;

    public FxProbe(WorkbenchWindows windows) {
        this.windows = windows;
    }

    public void watchNewWindows() {
        for (ShellWindow window : windows.fromFront()) {
            if (window.scene().getProperties().put(FxProbe.class, true) == null) {
                watch(window.scene());
            }
        }
    }

    private void watch(Scene scene) {
        scene.addPostLayoutPulseListener(() -> {
            if (!scheduled) {
                scheduled = true;
                windows.runLater(this::write);
            }
        });
        scene.focusOwnerProperty().subscribe(_ -> Platform.requestNextPulse());
        scene.getWindow().focusedProperty().subscribe(_ -> Platform.requestNextPulse());
    }

    private void write() {
        scheduled = false;
        List<ShellWindow> open = windows.fromFront();
        for (ShellWindow window : open) {
            // A frame may have come since the pulse.
            window.layers().applyCss();
            window.layers().layout();
        }
        focusLine = null;
        for (ShellWindow window : open.reversed()) {
            focusOwner = window.equals(open.getFirst()) ? window.scene().getFocusOwner() : null;
            title = Objects.requireNonNullElse(window.stage().getTitle(), "");
            add("window", window.id(), "", window.layers());
            walk(window.layers(), "");
            describeMenus(window);
        }
        if (focusLine != null) {
            focusLine.run();
        }
        probe.write();
    }

    /** Describes a node and those under it; {@code owner} is the id of the group or the tab around it. */
    private void walk(Node node, String owner) {
        if (!node.isVisible()) {
            return;
        }
        List<String> classes = node.getStyleClass();
        String id = owner;
        if (node instanceof ElementPane pane) {
            if (classes.contains("lv-overlay")) {
                add("overlay", "", "", pane);
            }
            pane.visit((element, part) -> describe(element, part.widget()));
            return;
        } else if (node instanceof GroupPane group) {
            id = group.group().id();
            add("group", id, "", group);
        } else if (node instanceof TabHandle handle) {
            id = handle.tabId();
            add("tab", id, handle.title(), handle);
            if (handle.getParent().equals(focusOwner) && classes.contains("lv-active")) {
                noteFocus(new Probe.Thing("tab", id, ""), handle);
            }
        } else if (node instanceof DividerPane divider) {
            add("divider", divider.divider().id(), "", divider);
        } else if (node instanceof MenuButton menu) {
            add("menu", menu.getId(), menu.getText(), menu);
        } else if (node instanceof Button button && classes.contains("lv-strip-button")) {
            add(button.getGraphic().getStyleClass().getLast().replace("lv-glyph-", ""), id, "", button);
        } else if (classes.contains("lv-content")) {
            add("content", id, "", node);
        } else if (classes.contains("lv-tab-close") && node.getClip() == null) {
            add("close", id, "", node);
        } else if (classes.contains("lv-drop-preview") || classes.contains("lv-drop-marker")) {
            add("preview", "", "", node);
        }
        if (node instanceof Parent parent) {
            for (Node child : parent.getChildrenUnmodifiable()) {
                walk(child, id);
            }
        }
    }

    private void describe(Element element, Node widget) {
        Probe.Thing thing = Probe.describe(element, value(widget));
        if (thing != null) {
            add(thing, widget);
        }
        if (element instanceof Element.Native && widget.lookup(".lv-editor") instanceof CodeArea area) {
            add("editor", area.getAccessibleText(), head(area), widget);
        } else if (widget instanceof Table table) {
            FxTableProbe.describe(table, this::add);
        } else if ((element instanceof Element.Rows || element instanceof RowsElement)
                && widget.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null) {
            for (int i = flow.getFirstVisibleCell().getIndex();
                    flow.getVisibleCell(i) instanceof ListCell<?> cell;
                    i++) {
                if (!cell.isEmpty() && cell.getItem() instanceof Row row) {
                    add("row", row.title(), row.detail(), cell);
                    if (cell.isSelected() && widget.equals(focusOwner)) {
                        noteFocus(new Probe.Thing("row", row.title(), ""), cell);
                    }
                }
            }
        }
    }

    private static String value(Node widget) {
        return switch (widget) {
            case TextField field -> field.getText();
            case CheckBox check -> Boolean.toString(check.isSelected());
            case ComboBox<?> choice -> Objects.toString(choice.getValue(), "");
            default -> FxInputProbe.value(widget);
        };
    }

    private static String head(CodeArea area) {
        StringBuilder head = new StringBuilder();
        for (int i = 0; i < area.getParagraphCount() && head.length() < Probe.MAX_FIELD_LENGTH; i++) {
            String line = area.getPlainText(i);
            head.append(i == 0 ? "" : "\n").append(line, 0, Math.min(line.length(), Probe.MAX_FIELD_LENGTH));
        }
        return head.toString();
    }

    private void describeMenus(ShellWindow window) {
        Point2D origin = Objects.requireNonNullElse(window.layers().localToScreen(0, 0), Point2D.ZERO);
        for (Window popup : Window.getWindows()) {
            if (popup instanceof ContextMenu menu && window.stage().equals(owner(menu))) {
                menu.getItems().forEach(item -> describe(item, origin));
            }
        }
    }

    private void describe(MenuItem item, Point2D origin) {
        Node node = item.getStyleableNode();
        Bounds place = node == null || item.getText() == null ? null : node.localToScreen(node.getLayoutBounds());
        if (place != null) {
            probe.add(
                    new Probe.Thing("item", item.getText(), item.isDisable() ? "disabled" : ""),
                    title,
                    place.getMinX() - origin.getX(),
                    place.getMinY() - origin.getY(),
                    place.getWidth(),
                    place.getHeight());
        }
    }

    private void add(String kind, String id, String text, Node node) {
        add(new Probe.Thing(kind, id, text), node);
    }

    /** Of the things that hold the keyboard, the innermost comes last. */
    private void add(Probe.Thing thing, Node node) {
        if (Nodes.isShown(node)) {
            Rect area = Nodes.areaInScene(node);
            probe.add(thing, title, area.x(), area.y(), area.width(), area.height());
            if (Nodes.isInside(focusOwner, node)) {
                noteFocus(thing, node);
            }
        }
    }

    private void noteFocus(Probe.Thing thing, Node node) {
        String window = title;
        Rect area = Nodes.areaInScene(node);
        focusLine = () -> probe.add(thing.focused(), window, area.x(), area.y(), area.width(), area.height());
    }

    private static @Nullable Window owner(@Nullable Window window) {
        return window instanceof ContextMenu menu ? owner(menu.getOwnerWindow()) : window;
    }
}
