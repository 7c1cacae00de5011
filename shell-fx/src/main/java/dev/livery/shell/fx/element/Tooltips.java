package dev.livery.shell.fx.element;

import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * Shows the tooltip of the innermost element under the pointer. JavaFX's own would prefer the outermost, stop at each
 * control and leave out disabled nodes, whose tooltips often say why they are disabled.
 */
final class Tooltips {
    private static final String INSTALLED = "javafx.scene.control.Tooltip";

    private @Nullable Tooltip tooltip;
    private @Nullable Node host;

    Tooltips(Node pane) {
        pane.addEventFilter(MouseEvent.MOUSE_MOVED, this::moved);
        pane.addEventHandler(MouseEvent.MOUSE_EXITED, event -> clear());
    }

    /** Gives a node a tooltip, or none for an empty text. */
    static void set(Node node, String text) {
        if (!text.isEmpty()) {
            node.getProperties().put(Tooltips.class, text);
        } else if (node.hasProperties()) {
            node.getProperties().remove(Tooltips.class);
        }
    }

    void clear() {
        if (host != null) {
            Tooltip.uninstall(host, tooltip);
            host = null;
        }
    }

    private void moved(MouseEvent event) {
        Node receiver = null;
        for (Node step = innermost((Node) event.getTarget(), event); step != null; step = step.getParent()) {
            Object text = step.hasProperties() ? step.getProperties().get(Tooltips.class) : null;
            if (step.hasProperties() && step.getProperties().containsKey(INSTALLED) && !step.equals(host)) {
                break;
            }
            // A control keeps the pointer's events from its parents.
            if (receiver == null && (text != null || step instanceof Control)) {
                receiver = step.isDisabled() ? (Node) event.getTarget() : step;
            }
            if (text != null && receiver != null) {
                show(receiver, (String) text);
                return;
            }
        }
        clear();
    }

    private void show(Node receiver, String text) {
        if (tooltip == null) {
            tooltip = new Tooltip();
            tooltip.setConsumeAutoHidingEvents(false);
            tooltip.setHideOnEscape(false);
            tooltip.setWrapText(true);
            tooltip.setStyle("-fx-max-width: 36em");
        }
        if (!receiver.equals(host) || !text.equals(tooltip.getText())) {
            clear();
            host = receiver;
            tooltip.setText(text);
            Tooltip.install(receiver, tooltip);
        }
    }

    /** Goes on into the disabled nodes under the pointer, which are never an event's target. */
    private static Node innermost(Node node, MouseEvent event) {
        if (node instanceof Parent parent) {
            for (Node child : parent.getChildrenUnmodifiable()) {
                Point2D at = child.isDisabled() && child.isVisible()
                        ? child.sceneToLocal(event.getSceneX(), event.getSceneY())
                        : null;
                if (at != null && child.getLayoutBounds().contains(at)) {
                    return innermost(child, event);
                }
            }
        }
        return node;
    }
}
