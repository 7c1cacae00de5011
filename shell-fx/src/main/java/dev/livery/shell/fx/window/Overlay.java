package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.internal.dock.OverlayGeometry;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.view.Element;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The palette or a question: a card on a scrim that covers a window and keeps the keyboard. */
final class Overlay extends Region {
    private final Context context;
    private final ElementPane card;
    private @Nullable Node earlierFocus;

    Overlay(Context context) {
        this.context = context;
        card = Nodes.styled(new ElementPane(context), "lv-overlay");
        card.setAccessibleRole(AccessibleRole.DIALOG);
        getStyleClass().add("lv-scrim");
        getChildren().add(card);
        setOnMousePressed(event -> {
            if (equals(event.getTarget())) {
                context.shell.dismissOverlay();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::keepKeyboard);
    }

    void show(Element content, Pane layers) {
        if (!layers.equals(getParent())) {
            hide();
            earlierFocus = layers.getScene().getFocusOwner();
            layers.getChildren().add(this);
            context.confineKeyboard(this);
        }
        card.show(content);
        List<String> words = new ArrayList<>();
        card.visit((element, part) -> {
            if (element instanceof Element.Label label) {
                words.add(label.text());
            }
        });
        card.setAccessibleText(String.join(". ", words));
        if (!Nodes.holdsKeyboard(card)) {
            card.takeKeyboard();
        }
    }

    void hide() {
        if (getParent() instanceof Pane layers) {
            context.confineKeyboard(null);
            if (earlierFocus != null) {
                earlierFocus.requestFocus();
                earlierFocus = null;
            }
            layers.getChildren().remove(this);
            card.clear();
        }
    }

    /** Tab, and arrows on a button, go round the card; JavaFX would take them to what lies under the scrim. */
    private void keepKeyboard(KeyEvent event) {
        KeyCode code = event.getCode();
        if (code != KeyCode.TAB && !(code.isArrowKey() && event.getTarget() instanceof Button)) {
            return;
        }
        List<Node> stops = new ArrayList<>();
        card.visit((element, part) -> {
            if (part.widget().isFocusTraversable() && !part.widget().isDisabled()) {
                stops.add(part.widget());
            }
        });
        if (!stops.isEmpty()) {
            boolean back = code == KeyCode.TAB ? event.isShiftDown() : code == KeyCode.LEFT || code == KeyCode.UP;
            int next = stops.indexOf(getScene().getFocusOwner()) + (back ? -1 : 1);
            stops.get(Math.floorMod(next, stops.size())).requestFocus();
        }
        event.consume();
    }

    @Override
    protected void layoutChildren() {
        Rect area = OverlayGeometry.card(
                getWidth(), getHeight(), context.zoom(), width -> snapSizeY(card.prefHeight(width)));
        card.resizeRelocate(snapPositionX(area.x()), snapPositionY(area.y()), area.width(), area.height());
    }
}
