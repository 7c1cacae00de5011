package dev.livery.shell.fx.base;

import dev.livery.shell.internal.dock.Rect;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** Small things done to nodes all over the front-end. */
public final class Nodes {
    private Nodes() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** Adds or removes a class. Any change restyles the node's whole subtree, so none is made in vain. */
    public static void mark(Node node, String styleClass, boolean on) {
        if (!on) {
            node.getStyleClass().remove(styleClass);
        } else if (!node.getStyleClass().contains(styleClass)) {
            node.getStyleClass().add(styleClass);
        }
    }

    /** Gives a node a class in place of the one that it had for the same purpose; an empty class is none. */
    public static void setClass(Node node, String purpose, String styleClass) {
        Object before = node.getProperties().put(purpose, styleClass);
        if (!styleClass.equals(before)) {
            node.getStyleClass().remove(before);
            if (!styleClass.isEmpty()) {
                node.getStyleClass().add(styleClass);
            }
        }
    }

    /** Makes a list equal to another, leaving alone the nodes that stay in order, which so keep style and focus. */
    public static void setChildren(List<Node> children, List<? extends Node> wanted) {
        if (!children.equals(wanted)) {
            children.retainAll(new HashSet<>(wanted));
            for (int i = 0; i < wanted.size(); i++) {
                Node node = wanted.get(i);
                if (i == children.size() || !children.get(i).equals(node)) {
                    children.remove(node);
                    children.add(i, node);
                }
            }
        }
    }

    public static boolean isInside(@Nullable Node node, Node ancestor) {
        for (Node step = node; step != null; step = step.getParent()) {
            if (step.equals(ancestor)) {
                return true;
            }
        }
        return false;
    }

    public static boolean isShown(Node node) {
        for (Node step = node; step != null; step = step.getParent()) {
            if (!step.isVisible()) {
                return false;
            }
        }
        return node.getScene() != null;
    }

    public static boolean holdsKeyboard(Node node) {
        return node.getScene() != null && isInside(node.getScene().getFocusOwner(), node);
    }

    /** Gives a list a focused row only while it has the keyboard; otherwise it would match {@code :focus-within}. */
    public static void focusRowWithList(ListView<?> list) {
        list.focusedProperty()
                .addListener((property, before, focused) -> list.getFocusModel()
                        .focus(focused ? list.getSelectionModel().getSelectedIndex() : -1));
        list.getFocusModel().focusedIndexProperty().addListener((property, before, index) -> {
            if (index.intValue() >= 0 && !list.isFocused()) {
                list.getFocusModel().focus(-1);
            }
        });
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void place(Node node, Rect area) {
        node.resizeRelocate(area.x(), area.y(), area.width(), area.height());
    }

    public static Rect areaInScene(Node node) {
        Bounds area = node.localToScene(node.getLayoutBounds());
        return new Rect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    }

    public static void clip(Region region) {
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(region.widthProperty());
        clip.heightProperty().bind(region.heightProperty());
        region.setClip(clip);
    }

    /** Gives a node a tooltip, which is made when the pointer first comes; an empty text shows none. */
    public static void tip(Node node, Supplier<String> text) {
        node.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            String now = text.get();
            Tooltip tooltip = (Tooltip) node.getProperties().computeIfAbsent(Tooltip.class, key -> new Tooltip());
            tooltip.setText(now);
            tooltip.setConsumeAutoHidingEvents(false);
            tooltip.setHideOnEscape(false);
            Tooltip.uninstall(node, tooltip);
            if (!now.isEmpty()) {
                Tooltip.install(node, tooltip);
            }
        });
    }

    /** Returns a small shape in the colour of the text around it; the front-end's stylesheet draws it. */
    public static Region glyph(String name) {
        Region glyph = styled(new Region(), "lv-glyph", "lv-glyph-" + name);
        glyph.setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        glyph.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        glyph.setMouseTransparent(true);
        return glyph;
    }
}
