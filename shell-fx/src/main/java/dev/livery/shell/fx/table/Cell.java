package dev.livery.shell.fx.table;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.MarkedLabel;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.table.ColumnLayout;
import dev.livery.shell.internal.table.MarkedText;
import dev.livery.shell.internal.table.TableControl;
import dev.livery.shell.view.Column;
import dev.livery.shell.view.Row;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A cell that reads its text from the core. Only one with marks or in a tree's first column has more nodes. */
final class Cell extends TableCell<Boolean, Void> {
    private static final int INDENT = 16;
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass CENTER = PseudoClass.getPseudoClass("center");
    private static final PseudoClass END = PseudoClass.getPseudoClass("end");

    private final TableControl<?> table;
    private final Context context;
    private final Supplier<ColumnLayout.Slot> slot;
    private final IntSupplier firstRow;
    private @Nullable Content content;

    Cell(TableControl<?> table, Context context, Supplier<ColumnLayout.Slot> slot, IntSupplier firstRow) {
        this.table = table;
        this.context = context;
        this.slot = slot;
        this.firstRow = firstRow;
    }

    int row() {
        return getIndex() < 0 ? -1 : firstRow.getAsInt() + getIndex();
    }

    int column() {
        return slot.get().column();
    }

    String shownText() {
        return content != null && getGraphic() != null ? content.label.shownText() : getText();
    }

    boolean isOnArrow(Node target) {
        return content != null && content.arrow.isVisible() && Nodes.isInside(target, content.expander);
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        fill();
    }

    void fill() {
        int row = row();
        int column = column();
        MarkedText text = table.text(row, column);
        Column.Alignment alignment = slot.get().alignment();
        boolean inTree = column == 0 && table.isTree() && row >= 0 && row < table.rowCount();
        if (inTree || !text.marks().isEmpty()) {
            content = content == null ? new Content() : content;
            content.show(inTree, row);
            content.label.show(text, slot.get().lead());
            setText("");
            setGraphic(content);
        } else {
            setText(text.text());
            setGraphic(null);
        }
        pseudoClassStateChanged(CENTER, alignment == Column.Alignment.CENTER);
        pseudoClassStateChanged(END, alignment == Column.Alignment.END);
        pseudoClassStateChanged(CURRENT, row == table.currentRow() && column == table.currentColumn() && !isEmpty());
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT
                ? table.describe(row(), column())
                : super.queryAccessibleAttribute(attribute, parameters);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (content != null && getGraphic() != null) {
            double width = Math.max(0, getWidth() - snappedLeftInset() - snappedRightInset());
            content.resizeRelocate(snappedLeftInset(), 0, width, getHeight());
        }
    }

    private final class Content extends Region {
        private final Region arrow = Nodes.glyph("expand");
        private final StackPane expander = new StackPane(arrow);
        private final MarkedLabel label = new MarkedLabel();
        private double indent;

        Content() {
            expander.setAlignment(Pos.CENTER);
            getChildren().addAll(expander, label);
        }

        void show(boolean inTree, int row) {
            Row.Expansion state = inTree ? table.expansion(row) : Row.Expansion.NONE;
            expander.setVisible(inTree);
            arrow.setVisible(state != Row.Expansion.NONE);
            arrow.setRotate(state == Row.Expansion.EXPANDED ? 90 : 0);
            double next = inTree ? (table.depth(row) + 1) * context.zoomed(INDENT) + 2 : 0;
            if (next != indent) {
                indent = next;
                requestLayout();
            }
        }

        /** The cell gives it all of its room. */
        @Override
        protected double computePrefWidth(double height) {
            return 0;
        }

        @Override
        protected void layoutChildren() {
            double size = context.zoomed(INDENT);
            expander.resizeRelocate(indent - size - 2, 0, size, getHeight());
            label.resizeRelocate(indent, 0, Math.max(0, getWidth() - indent), getHeight());
        }
    }
}
