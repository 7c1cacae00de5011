package dev.livery.shell.fx.window;

import dev.livery.shell.Shortcut;
import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.internal.dock.OverlayGeometry;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.frontend.OverlayFocus;
import dev.livery.shell.view.Element;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The palette, a question or a dialog: a card on a scrim that covers a window and keeps the keyboard. */
final class Overlay extends Region {
    private static final double REVEAL_MARGIN = 4;

    private final Context context;
    private final ElementPane card;
    /** As an effect of the card, the shadow would be blurred again after each key. */
    private final Region shadow = Nodes.styled(new Region(), "lv-overlay-shadow");

    private final OverlayKeys keys;
    private final ChangeListener<@Nullable Node> focusListener = (property, before, owner) -> focusMoved(before, owner);
    private final ChangeListener<Bounds> viewportListener = (property, before, now) -> resized(before, now);
    private @Nullable Node earlierFocus;
    /** The scroller around a dialog's content. */
    private @Nullable ScrollPane body;

    Overlay(Context context) {
        this.context = context;
        card = Nodes.styled(new ElementPane(context), "lv-overlay");
        card.setAccessibleRole(AccessibleRole.DIALOG);
        keys = new OverlayKeys(card);
        getStyleClass().add("lv-scrim");
        shadow.backgroundProperty().bind(card.backgroundProperty());
        shadow.setCache(true);
        shadow.setMouseTransparent(true);
        getChildren().addAll(shadow, card);
        setOnMousePressed(event -> {
            if (equals(event.getTarget())) {
                context.shell.dismissOverlay();
            }
        });
    }

    void show(Element content, Pane layers) {
        if (!layers.equals(getParent())) {
            hide();
            earlierFocus = layers.getScene().getFocusOwner();
            layers.getChildren().add(this);
            context.confineKeyboard(this);
            getScene().focusOwnerProperty().addListener(focusListener);
        }
        context.call("Showing a dialog", () -> card.show(content));
        List<String> words = new ArrayList<>();
        OverlayFocus<Node> focus = new OverlayFocus<>();
        setBody(null);
        card.visit((element, part) -> {
            focus.add(element, part);
            if (element instanceof Element.Label label) {
                words.add(label.text());
            } else if (body == null && part.widget() instanceof ScrollPane scroller) {
                setBody(scroller);
            }
        });
        card.setAccessibleText(String.join(". ", words));
        if ((!Nodes.holdsKeyboard(card) || getScene().getFocusOwner().isDisabled()) && !focus.give()) {
            card.takeKeyboard();
        }
    }

    void hide() {
        if (getParent() instanceof Pane layers) {
            getScene().focusOwnerProperty().removeListener(focusListener);
            context.confineKeyboard(null);
            if (earlierFocus != null) {
                earlierFocus.requestFocus();
                earlierFocus = null;
            }
            layers.getChildren().remove(this);
            card.clear();
            setBody(null);
        }
    }

    boolean focusUnreadable() {
        return card.focusUnreadable();
    }

    boolean widgetTakes(Shortcut key) {
        return keys.widgetTakes(key);
    }

    private void setBody(@Nullable ScrollPane scroller) {
        if (body != null) {
            body.viewportBoundsProperty().removeListener(viewportListener);
        }
        body = scroller;
        if (scroller != null) {
            scroller.viewportBoundsProperty().addListener(viewportListener);
        }
    }

    /** The bounds also change as the user scrolls, which must not be undone. */
    private void resized(Bounds before, Bounds now) {
        Node owner = getScene().getFocusOwner();
        if (owner != null && Math.abs(before.getHeight() - now.getHeight()) >= 1) {
            Platform.runLater(() -> reveal(owner));
        }
    }

    private void focusMoved(@Nullable Node before, @Nullable Node owner) {
        if (owner == null) {
            return;
        }
        if (Nodes.isInside(owner, card)) {
            reveal(owner);
        } else if (before != null && Nodes.isInside(before, card) && !before.isDisabled()) {
            // Controls pass on the arrows that they have no use for, to whatever lies that way under the scrim.
            before.requestFocus();
        }
    }

    /** JavaFX's scroller does not follow the keyboard. */
    private void reveal(Node owner) {
        ScrollPane scroller = body;
        if (scroller == null || !Nodes.isInside(owner, scroller.getContent())) {
            return;
        }
        Bounds all = scroller.getContent().getLayoutBounds();
        Bounds port = scroller.getViewportBounds();
        Bounds at = scroller.getContent().sceneToLocal(owner.localToScene(owner.getLayoutBounds()));
        scroller.setVvalue(
                revealing(scroller.getVvalue(), all.getHeight(), port.getHeight(), at.getMinY(), at.getMaxY()));
        scroller.setHvalue(
                revealing(scroller.getHvalue(), all.getWidth(), port.getWidth(), at.getMinX(), at.getMaxX()));
    }

    private static double revealing(double value, double extent, double visible, double start, double end) {
        double hidden = extent - visible;
        if (hidden <= 0 || visible <= 0) {
            return value;
        }
        double offset = Math.min(Math.max(value * hidden, end + REVEAL_MARGIN - visible), start - REVEAL_MARGIN);
        return Math.clamp(offset / hidden, 0, 1);
    }

    @Override
    protected void layoutChildren() {
        Rect area = OverlayGeometry.card(getWidth(), getHeight(), context.zoom(), this::heightAt);
        card.resizeRelocate(snapPositionX(area.x()), snapPositionY(area.y()), area.width(), area.height());
        shadow.resizeRelocate(card.getLayoutX(), card.getLayoutY(), card.getWidth(), card.getHeight());
    }

    /** A scroller asks for the height that its content has at any width, which is too little for wrapped text. */
    private double heightAt(double width) {
        ScrollPane scroller = body;
        if (scroller != null && scroller.getParent() instanceof Region column) {
            double room = width
                    - card.snappedLeftInset()
                    - card.snappedRightInset()
                    - column.snappedLeftInset()
                    - column.snappedRightInset();
            Node content = scroller.getContent();
            boolean wide = content.minWidth(-1) > room;
            Node bar = scroller.lookup("ScrollPane > .scroll-bar:horizontal");
            scroller.setPrefHeight(snapSizeY(content.prefHeight(Math.max(room, content.minWidth(-1))))
                    + scroller.snappedTopInset()
                    + scroller.snappedBottomInset()
                    + (wide && bar != null ? bar.prefHeight(-1) : 0));
            scroller.setMinHeight(0);
        }
        return snapSizeY(card.prefHeight(width));
    }
}
