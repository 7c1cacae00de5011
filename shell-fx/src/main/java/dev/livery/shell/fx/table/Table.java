package dev.livery.shell.fx.table;

import dev.livery.shell.Shortcut;
import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Keys;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.table.TableControl;
import dev.livery.shell.internal.table.TableInput;
import dev.livery.shell.internal.table.TableSurface;
import dev.livery.shell.view.TableElement;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.TableHeaderRow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** A table view that only draws. One field is laid over the cell being edited, so it is not lost when cells are reused. */
public final class Table extends Region implements TableSurface {
    private static final int ROWS_WANTED = 10;
    private static final int WIDTH_WANTED = 300;
    /** The software renderer loses the background of a row that is much wider, so its cells paint it instead. */
    private static final int MAX_PAINTED_WIDTH = 8000;

    final TableControl<?> control;
    final RowsView rows;
    final Columns columns;
    final TextField editor = Nodes.styled(new TextField(), "lv-cell-editor");
    final Label placeholder = new Label();
    private final Context context;
    private final TableInput input;
    private final TableView<Boolean> view;
    private final Subscription restyling;
    private int wantedColumn = -1;
    private boolean pressedTitle;
    private boolean disposed;

    public Table(Context context) {
        this.context = context;
        control = new TableControl<>(this, context.pendingEdit);
        input = new TableInput(control);
        rows = new RowsView(control, this::fill);
        view = rows.view;
        columns = new Columns(view, control, context, rows.slice::first, () -> later(this::redraw));
        view.setPlaceholder(placeholder);
        view.fixedCellSizeProperty().bind(context.rowHeight);
        // Each row that moves forces a layout of every managed ancestor, which would be the whole window.
        rows.setManaged(false);
        restyling = context.theme.subscribe(this::requestLayout).and(context.rowHeight.subscribe(this::requestLayout));
        editor.setVisible(false);
        getChildren().addAll(rows, editor);
        Nodes.styled(this, "lv-table");
        Nodes.clip(this);
        listen();
    }

    public Node keyboardTarget() {
        return control.isEditing() ? editor : view;
    }

    public void show(TableElement<?> element) {
        view.setAccessibleText(element.name());
        placeholder.setText(element.placeholder());
        control.show(element);
    }

    /** Selects the current row for a menu that the keyboard asks for, and returns its cell's place. */
    public Rect prepareMenu() {
        input.askForMenu();
        layout();
        return currentCell();
    }

    /** Returns where the current cell is, which may be out of view. */
    private Rect currentCell() {
        int column = control.currentColumn();
        return control.columnCount() == 0
                ? new Rect(0, 0, 0, 0)
                : new Rect(
                        control.layout().start(column) - rows.across.getValue(),
                        rows.headerHeight() + control.currentRow() * rows.rowHeight() - rows.down.getValue(),
                        control.layout().width(column),
                        rows.rowHeight());
    }

    public void dispose() {
        disposed = true;
        control.dispose();
        view.fixedCellSizeProperty().unbind();
        restyling.unsubscribe();
    }

    @Override
    public void redraw() {
        if (!disposed) {
            showColumns();
            rows.update();
            fill();
            setNeedsLayout(true);
        }
    }

    @Override
    public void reveal(int row, int column) {
        if (row >= 0) {
            rows.reveal(row);
        }
        // The bar learns of a new width only at the next layout.
        wantedColumn = column >= 0 ? column : wantedColumn;
        setNeedsLayout(true);
    }

    @Override
    public boolean isInView(int row) {
        double top = row * rows.rowHeight() - rows.down.getValue();
        return top > -rows.rowHeight() && top < rows.viewHeight();
    }

    @Override
    public int rowsInView() {
        return (int) (rows.viewHeight() / rows.rowHeight());
    }

    @Override
    public void openEditor(String text) {
        editor.setAccessibleText(control.describe(control.currentRow(), control.currentColumn()));
        editor.setText(text);
        editor.setVisible(true);
        editor.applyCss();
        editor.requestFocus();
        editor.selectAll();
        setNeedsLayout(true);
    }

    @Override
    public String editorText() {
        return editor.getText();
    }

    @Override
    public void typeInEditor(String text) {
        editor.replaceSelection(text);
    }

    @Override
    public void closeEditor() {
        if (Nodes.holdsKeyboard(editor)) {
            view.requestFocus();
        }
        editor.setVisible(false);
    }

    @Override
    public void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    @Override
    public void later(Runnable work) {
        Platform.runLater(work);
    }

    @Override
    public void report(String what, Throwable failure) {
        context.shell.report(what, failure);
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computeMinHeight(double width) {
        return 0;
    }

    @Override
    protected double computePrefWidth(double height) {
        return context.zoomed(WIDTH_WANTED);
    }

    @Override
    protected double computePrefHeight(double width) {
        return (ROWS_WANTED + 1) * rows.rowHeight();
    }

    @Override
    protected void layoutChildren() {
        rows.resize(getWidth(), getHeight());
        rows.layout();
        if (wantedColumn >= 0 && wantedColumn < control.columnCount()) {
            double x = control.layout().reveal(wantedColumn, rows.across.getValue(), rows.viewWidth());
            rows.across.setValue(rows.across.isVisible() ? Math.clamp(x, 0, rows.across.getMax()) : 0);
        }
        wantedColumn = -1;
        if (!disposed && showColumns()) {
            later(this::redraw);
            fill();
        }
        if (control.isEditing()) {
            Rect cell = currentCell();
            // Hiding the field would take the keyboard from it.
            boolean shows = cell.y() + cell.height() / 2 > rows.headerHeight() && cell.y() < getHeight();
            editor.resizeRelocate(cell.x(), shows ? cell.y() : getHeight() + 10, cell.width(), cell.height());
        }
    }

    private boolean showColumns() {
        control.layout().setZoom(context.zoom());
        Nodes.mark(this, "lv-wide", control.layout().start(control.columnCount()) > MAX_PAINTED_WIDTH);
        return columns.show(control.layout().slots(rows.across.getValue(), getWidth()));
    }

    private void fill() {
        columns.fill();
        // Screen readers follow the focus model.
        int index = control.currentRow() - rows.slice.first();
        columns.shown.stream()
                .filter(column -> column.slot.column() == control.currentColumn())
                .forEach(column -> view.getFocusModel().focus(index, column));
    }

    private void listen() {
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Shortcut key = Keys.shortcut(event);
            if (key != null && input.key(key)) {
                event.consume();
            } else if (control.isEditing()) {
                reveal(control.currentRow(), control.currentColumn());
            }
        });
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        view.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            // JavaFX would sort by itself.
            if (pressedTitle) {
                event.consume();
            }
        });
        rows.across.valueProperty().addListener((property, before, now) -> setNeedsLayout(true));
        rows.down.valueProperty().addListener((property, before, now) -> {
            if (control.isEditing()) {
                setNeedsLayout(true);
            }
        });
        // The field keeps its window's focus while another window is in front, and the edit then goes on.
        editor.focusedProperty()
                .addListener((property, before, focused) -> later(() -> {
                    if (!Nodes.holdsKeyboard(editor)) {
                        input.commit();
                    }
                }));
    }

    private void press(MouseEvent event) {
        pressedTitle = false;
        Node target = (Node) event.getTarget();
        boolean forMenu = event.getButton() == MouseButton.SECONDARY || event.isPopupTrigger();
        if (around(target, ScrollBar.class) != null || (event.getButton() != MouseButton.PRIMARY && !forMenu)) {
            return;
        }
        if (!control.isEditing()) {
            view.requestFocus();
        }
        int column = control.layout().at(event.getX() + rows.across.getValue());
        if (around(target, TableHeaderRow.class) != null) {
            boolean onEdge = target instanceof Rectangle;
            if (onEdge && event.getClickCount() != 2) {
                return;
            }
            pressedTitle = true;
            input.pressTitle(onEdge ? -1 : column, forMenu);
        } else {
            int row = (int) ((event.getY() - rows.headerHeight() + rows.down.getValue()) / rows.rowHeight());
            Cell cell = around(target, Cell.class);
            if (forMenu) {
                input.pressForMenu(row, column);
            } else if (cell != null && cell.isOnArrow(target)) {
                input.pressArrow(row);
            } else {
                input.press(row, column, event.getClickCount(), event.isShiftDown(), event.isShortcutDown());
            }
        }
        // The view would take the keyboard from a field that has just opened.
        event.consume();
    }

    private static <N extends Node> @Nullable N around(Node node, Class<N> kind) {
        for (Node step = node; step != null; step = step.getParent()) {
            if (kind.isInstance(step)) {
                return kind.cast(step);
            }
        }
        return null;
    }
}
