package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.internal.frontend.Reconciler;
import dev.livery.shell.view.Element;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Shows a tree of elements over its whole area. */
public final class ElementPane extends StackPane {
    private final Reconciler<Node> tree;
    private final Context context;
    private final Tooltips tooltips = new Tooltips(this);
    private @Nullable ContextMenus menus;
    private @Nullable Node lastFocus;

    /** Makes a pane for a part of the frame. */
    public ElementPane(Context context) {
        this(context, null);
    }

    /** Makes a pane for a tab's view. */
    public ElementPane(Context context, @Nullable String tabId) {
        this.context = context;
        tree = new Reconciler<>(
                "fx",
                element -> Parts.create(element, context),
                root -> getChildren().setAll(root),
                Platform::runLater,
                force -> context.shell.refresh(tabId, force));
        addEventFilter(KeyEvent.ANY, event -> tree.settle());
        setAlignment(Pos.TOP_LEFT);
        setMinWidth(0);
    }

    /** Shows an element, or takes no room if it is null. */
    public void show(@Nullable Element element) {
        if (element == null) {
            clear();
        } else {
            tree.show(element);
            if (menus == null && tree.hasHadMenu()) {
                menus = new ContextMenus(this, tree, context);
            }
        }
    }

    public void clear() {
        tooltips.clear();
        if (menus != null) {
            menus.close();
        }
        getChildren().clear();
        tree.clear();
        lastFocus = null;
    }

    /** Notes, in the pane around a node, that the node has the keyboard. */
    public static void remember(@Nullable Node focused) {
        for (Node step = focused == null ? null : focused.getParent(); step != null; step = step.getParent()) {
            if (step instanceof ElementPane pane) {
                pane.lastFocus = focused;
            }
        }
    }

    /** Moves the keyboard to where it last was, or to the first thing that takes it, or else to the pane itself. */
    public void takeKeyboard() {
        if (lastFocus != null
                && Nodes.isInside(lastFocus, this)
                && Nodes.isShown(lastFocus)
                && !lastFocus.isDisabled()) {
            context.focus(lastFocus);
        } else if (!tree.focus()) {
            context.focus(this);
        }
    }

    public boolean focusUnreadable() {
        return tree.focusUnreadable();
    }

    public void visit(BiConsumer<Element, Part<Node>> visitor) {
        tree.visit(visitor);
    }

    @Override
    protected void layoutChildren() {
        // Content that needs more room is cut off at the far edges, not at all four.
        for (Node child : getChildren()) {
            double width = getWidth() - snappedLeftInset() - snappedRightInset();
            double height = getHeight() - snappedTopInset() - snappedBottomInset();
            child.resizeRelocate(
                    snappedLeftInset(),
                    snappedTopInset(),
                    Math.min(width, child.maxWidth(-1)),
                    Math.min(height, child.maxHeight(width)));
        }
    }
}
