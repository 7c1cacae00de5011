package dev.livery.shell.fx.window;

import dev.livery.shell.Shortcut;
import java.util.ArrayList;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Cell;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** What keys do in an overlay's card. */
final class OverlayKeys {
    private final Parent card;

    OverlayKeys(Parent card) {
        this.card = card;
        card.addEventFilter(KeyEvent.KEY_PRESSED, this::goRound);
    }

    /** Returns whether the node with the keyboard keeps Enter or Escape. A field first submits its text. */
    boolean widgetTakes(Shortcut key) {
        Node owner = card.getScene() == null ? null : card.getScene().getFocusOwner();
        if (isInCell(owner) || (owner instanceof ComboBoxBase<?> choice && choice.isShowing())) {
            return true;
        }
        if (key.key().equals("Escape") || owner == null || owner.equals(card)) {
            return false;
        }
        Node input = owner instanceof Spinner<?> spinner ? spinner.getEditor() : owner;
        if (input instanceof TextField field) {
            field.fireEvent(new ActionEvent(field, field));
            return false;
        }
        return !(input instanceof CheckBox
                || input instanceof ToggleButton
                || input instanceof ComboBoxBase
                || input instanceof Slider
                || input instanceof ScrollPane);
    }

    private static boolean isInCell(@Nullable Node node) {
        return node != null
                && (node instanceof Cell
                        || node.getStyleClass().contains("lv-cell-editor")
                        || isInCell(node.getParent()));
    }

    /** Tab, and arrows on a button, go round the card; JavaFX would take them to what lies under the scrim. */
    private void goRound(KeyEvent event) {
        KeyCode code = event.getCode();
        boolean arrow =
                code.isArrowKey() && (event.getTarget() instanceof Button || event.getTarget() instanceof CheckBox);
        if (code != KeyCode.TAB && !arrow) {
            return;
        }
        List<Node> stops = new ArrayList<>();
        collectStops(card, stops);
        Node owner = card.getScene().getFocusOwner();
        boolean back = arrow ? code == KeyCode.LEFT || code == KeyCode.UP : event.isShiftDown();
        int at = stops.indexOf(owner);
        int next = at + (back ? -1 : 1);
        boolean wraps = at >= 0 && (next < 0 || next == stops.size());
        // Elsewhere the widget has its own use for Tab, or passes it to the next by itself.
        if (arrow || wraps || card.equals(owner)) {
            if (!stops.isEmpty()) {
                stops.get(Math.floorMod(next, stops.size())).requestFocus();
            }
            event.consume();
        }
    }

    private static void collectStops(Node node, List<Node> stops) {
        if (!node.isVisible() || node.isDisabled()) {
            return;
        }
        int place = stops.size();
        boolean holdsOthers = !(node instanceof Control)
                || node instanceof ScrollPane
                || node instanceof TabPane
                || node instanceof SplitPane;
        if (holdsOthers && node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> collectStops(child, stops));
        }
        if (node instanceof ScrollPane scroller) {
            // A scroller needs the keyboard only if that is the one way to see the rest.
            scroller.setFocusTraversable(stops.size() == place && overflows(scroller));
        }
        if (node.isFocusTraversable()) {
            stops.add(place, node);
        }
    }

    private static boolean overflows(ScrollPane scroller) {
        Node content = scroller.getContent();
        return content != null
                && (content.getLayoutBounds().getHeight() > scroller.getHeight()
                        || content.getLayoutBounds().getWidth() > scroller.getWidth());
    }
}
