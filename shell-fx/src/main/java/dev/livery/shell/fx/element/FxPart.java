package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.frontend.Caption;
import dev.livery.shell.internal.frontend.Decoration;
import dev.livery.shell.internal.frontend.Edits;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.view.Element;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The part for one kind of element.
 *
 * @param <E> the kind
 * @param <N> the class of its node
 */
abstract class FxPart<E extends Element, N extends Region> implements Part<Node> {
    final N node;
    final Context context;
    private final Class<E> kind;
    private @Nullable E element;
    private boolean updating;
    private @Nullable Edits edits;
    private @Nullable Caption caption;
    private Decoration decoration = Decoration.NONE;
    private boolean inRow;
    private boolean grows;
    /** The node's least and preferred width from before a wrapper gave it one. */
    private double @Nullable [] ownWidths;

    FxPart(Class<E> kind, N node, Context context) {
        this.kind = kind;
        this.node = node;
        this.context = context;
    }

    abstract void show(@Nullable E before, E now);

    /** Tells whether a column stretches this to its width. */
    boolean fillsWidth() {
        return true;
    }

    /** Tells whether the element itself is enabled; a wrapper can disable it too. */
    boolean isEnabled() {
        return true;
    }

    /** Returns the tooltip to show unless a wrapper gives one. */
    String ownTooltip() {
        return "";
    }

    /** Returns what screen readers are told after the name, in place of a form's note. */
    String ownDescription() {
        return "";
    }

    /** Returns the node that takes the keyboard, and that screen readers are told about. */
    Node accessibleNode() {
        return node;
    }

    /** Lets go of whatever outlives the part. */
    void release() {}

    final boolean isDisposed() {
        return element == null;
    }

    final E element() {
        return Objects.requireNonNull(element);
    }

    /** Calls the element back for something that the user did. The echoes of an update are not passed on. */
    final void fire(Function<E, String> what, Consumer<E> callback) {
        if (!updating && element != null) {
            E target = element;
            context.call(what.apply(target), () -> callback.accept(target));
        }
    }

    /** Reports an input's new value, after which the input is shown what the model made of it. */
    final void change(Function<E, String> what, Consumer<E> callback) {
        if (!updating && edits != null) {
            edits.edited();
            fire(what, callback);
        }
    }

    final Decoration decoration() {
        return decoration;
    }

    /** See {@link Edits#isAsked}. */
    final boolean isAsked() {
        return edits == null || edits.isAsked();
    }

    final boolean growsDown() {
        return grows && !inRow;
    }

    /** Returns the label that a form shows beside the part, or an empty text. */
    final String formLabel() {
        return caption == null ? "" : caption.label();
    }

    /** Tells screen readers what the part itself has to say, or else what its form or its tooltip says. */
    final void describe() {
        String note = caption == null || caption.note().isEmpty() ? decoration.tooltip() : caption.note();
        accessibleNode().setAccessibleHelp(ownDescription().isEmpty() ? note : ownDescription());
    }

    @Override
    public final void attach(Edits link) {
        edits = link;
    }

    @Override
    public void caption(@Nullable Node label, Caption next) {
        caption = next;
        if (label instanceof Label text) {
            text.setLabelFor(accessibleNode());
        }
        Nodes.mark(node, "lv-invalid", next.invalid());
        describe();
    }

    @Override
    public void decorate(Decoration next) {
        if (!next.equals(decoration)) {
            decoration = next;
            describe();
            showState();
            fitWidth();
        }
    }

    @Override
    public final Node widget() {
        return node;
    }

    @Override
    public final void update(@Nullable Element before, Element now) {
        E last = element;
        element = kind.cast(now);
        updating = true;
        try {
            show(last, element);
            showState();
        } finally {
            updating = false;
        }
    }

    @Override
    public void place(boolean inRow, boolean grows) {
        HBox.setHgrow(node, grows ? Priority.ALWAYS : Priority.NEVER);
        VBox.setVgrow(node, grows ? Priority.ALWAYS : Priority.NEVER);
        this.inRow = inRow;
        this.grows = grows;
        fitWidth();
    }

    @Override
    public boolean focus() {
        Node target = accessibleNode();
        boolean takes = target.isFocusTraversable() && !target.isDisabled();
        if (takes) {
            context.focus(target);
        }
        return takes;
    }

    /** A scene holds on to nodes that have left it, and through an element's callbacks would hold a plugin's classes. */
    @Override
    public final void dispose() {
        element = null;
        edits = null;
        release();
    }

    final void showState() {
        node.setDisable(!decoration.enabled() || !isEnabled());
        Tooltips.set(node, decoration.tooltip().isEmpty() ? ownTooltip() : decoration.tooltip());
    }

    /** In a column, a node with a width still shrinks with a narrow panel. */
    private void fitWidth() {
        double width = context.zoomed(decoration.width());
        if (width > 0) {
            if (ownWidths == null) {
                ownWidths = new double[] {node.getMinWidth(), node.getPrefWidth()};
            }
            node.setMinWidth(inRow ? width : 0);
            node.setPrefWidth(width);
        } else if (ownWidths != null) {
            node.setMinWidth(ownWidths[0]);
            node.setPrefWidth(ownWidths[1]);
            ownWidths = null;
        }
        node.setMaxWidth((inRow ? grows : fillsWidth() && width == 0) ? Double.MAX_VALUE : Region.USE_PREF_SIZE);
    }
}
