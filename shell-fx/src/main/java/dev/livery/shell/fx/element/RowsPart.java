package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.IconSlot;
import dev.livery.shell.fx.base.Keys;
import dev.livery.shell.fx.base.MarkedLabel;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.table.ListState;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A list or tree, of which only the rows in sight have nodes. */
final class RowsPart extends FxPart<Element, ListView<Row>> {
    private static final int PREFERRED_ROWS = 10;
    private static final int MIN_DETAIL_LENGTH = 60;
    private static final int GAP = 6;
    private static final int INDENT = 16;

    private final Set<RowCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final ListState state;
    private boolean isTree;

    RowsPart(Context context) {
        super(Element.class, Nodes.styled(new RowList(), "lv-rows"), context);
        state = new ListState(failure -> context.shell.report("Marking rows", failure));
        Nodes.focusRowWithList(node);
        node.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (row != null) {
                fire(list -> row.title(), list -> state.select(row));
            }
        });
        node.setCellFactory(list -> new RowCell());
        node.fixedCellSizeProperty().bind(context.rowHeight);
        node.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        node.focusedProperty().addListener((property, before, focused) -> {
            if (focused && !node.isHover() && node.getSelectionModel().isEmpty()) {
                node.getSelectionModel().selectFirst();
            }
        });
    }

    @Override
    void show(@Nullable Element previous, Element list) {
        Element.Rows before = previous == null ? null : ListState.rows(previous);
        Element.Rows rows = ListState.rows(list);
        state.show(list);
        node.setAccessibleText(rows.name());
        if (!node.getItems().equals(rows.rows())) {
            isTree = rows.rows().stream().anyMatch(row -> row.expansion() != Row.Expansion.NONE);
            node.getSelectionModel().clearSelection();
            node.getItems().setAll(rows.rows());
            node.requestLayout();
            int kept = state.indexIn(rows.rows());
            // A list that is filtered while it is chosen from says which row is meant.
            boolean chosenFrom = !node.isFocused() && rows.selected() >= 0 && !isTree;
            if (chosenFrom || (kept < 0 && rows.selected() >= 0)) {
                select(rows.selected());
            } else if (kept >= 0) {
                node.getSelectionModel().select(kept);
            }
        }
        if (before == null || before.selected() != rows.selected()) {
            select(rows.selected());
        }
        // The marks may have changed where the rows have not.
        cells.forEach(RowCell::showTitle);
    }

    @Override
    void release() {
        node.fixedCellSizeProperty().unbind();
        state.show(null);
    }

    private void select(int index) {
        if (index >= 0 && index < node.getItems().size()) {
            state.remember(node.getItems().get(index));
            node.getSelectionModel().select(index);
            reveal(index);
        }
    }

    /** Scrolls as little as shows a row; a list's own {@code scrollTo} would put it at the top. */
    private void reveal(int index) {
        if (index > 0 && node.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getHeight() > 0) {
            double row = node.getFixedCellSize();
            double range = node.getItems().size() * row - flow.getHeight();
            if (range > 0) {
                double top = Math.max(flow.getPosition() * range, (index + 1) * row - flow.getHeight());
                flow.setPosition(Math.min(top, index * row) / range);
            }
        } else {
            node.scrollTo(index);
        }
    }

    private void keyPressed(KeyEvent event) {
        Row row = node.getSelectionModel().getSelectedItem();
        Consumer<Row> action = state.actionOf(Keys.shortcut(event));
        if (row != null && action != null) {
            event.consume();
            fire(list -> row.title(), list -> action.accept(row));
            return;
        }
        if (row == null || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        int index = node.getSelectionModel().getSelectedIndex();
        switch (event.getCode()) {
            case ENTER -> activate(row);
            case RIGHT -> {
                if (row.expansion() == Row.Expansion.COLLAPSED) {
                    toggle(row);
                } else if (row.expansion() == Row.Expansion.EXPANDED) {
                    select(index + 1);
                }
            }
            case LEFT -> {
                if (row.expansion() == Row.Expansion.EXPANDED) {
                    toggle(row);
                } else {
                    while (index >= 0 && node.getItems().get(index).depth() >= row.depth()) {
                        index--;
                    }
                    select(index);
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void activate(Row row) {
        fire(rows -> row.title(), rows -> ListState.rows(rows).onActivate().accept(row));
    }

    private void toggle(Row row) {
        fire(rows -> row.title(), rows -> ListState.rows(rows).onToggle().accept(row));
    }

    private static final class RowList extends ListView<Row> {
        @Override
        protected double computePrefHeight(double width) {
            int rows = Math.clamp(getItems().size(), 1, PREFERRED_ROWS);
            return snappedTopInset() + rows * getFixedCellSize() + snappedBottomInset();
        }
    }

    private final class RowCell extends ListCell<Row> {
        private final Region arrow = Nodes.glyph("expand");
        private final StackPane expander = new StackPane(arrow);
        private final IconSlot icon = new IconSlot();
        private final MarkedLabel title = new MarkedLabel("lv-row-title");
        private final Label detail = Nodes.styled(new Label(), "lv-row-detail");
        private final HBox line = new HBox(GAP, expander, icon, title);
        private final Pane both = new Pane(line, detail);

        RowCell() {
            // Rows are shortened to the list's width and never scroll sideways.
            setPrefWidth(0);
            setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            line.setManaged(false);
            detail.setManaged(false);
            line.setAlignment(Pos.CENTER_LEFT);
            setOnMouseClicked(this::clicked);
            cells.add(this);
        }

        void showTitle() {
            if (getItem() != null) {
                title.show(state.title(getItem()), 0);
            }
        }

        @Override
        protected void updateItem(@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(empty || row == null ? null : both);
            if (!empty && row != null) {
                double indent = context.zoomed(INDENT);
                expander.setMinWidth(indent);
                line.setSpacing(context.zoomed(GAP));
                line.setPadding(new Insets(0, 0, 0, Math.max(0, row.depth()) * indent));
                Nodes.show(expander, isTree);
                arrow.setVisible(row.expansion() != Row.Expansion.NONE);
                arrow.setRotate(row.expansion() == Row.Expansion.EXPANDED ? 90 : 0);
                icon.show(row.icon());
                showTitle();
                detail.setText(row.detail());
                requestLayout();
                String expansion =
                        arrow.isVisible() ? ", " + row.expansion().name().toLowerCase(Locale.ROOT) : "";
                setAccessibleText(row.title() + (row.detail().isEmpty() ? "" : ", " + row.detail()) + expansion);
            }
        }

        @Override
        protected void layoutChildren() {
            double width = getWidth() - snappedLeftInset() - snappedRightInset();
            // The detail gives way to the title, and goes when only a stub of it would be left.
            double whole = snapSizeX(detail.prefWidth(-1));
            boolean kept = getItem() != null && ListState.keepsDetail(getItem());
            double room = kept ? whole : Math.min(whole, width - line.prefWidth(-1) - GAP);
            detail.setVisible(room >= Math.min(whole, MIN_DETAIL_LENGTH));
            both.resizeRelocate(snappedLeftInset(), 0, width, getHeight());
            line.resize(kept ? Math.max(0, width - whole - GAP) : width, getHeight());
            detail.resizeRelocate(width - room, 0, Math.max(0, room), getHeight());
        }

        private void clicked(MouseEvent event) {
            Row row = getItem();
            if (row == null || event.getButton() != MouseButton.PRIMARY) {
                return;
            }
            if (arrow.isVisible() && Nodes.isInside((Node) event.getTarget(), expander)) {
                toggle(row);
            } else {
                activate(row);
            }
        }
    }
}
