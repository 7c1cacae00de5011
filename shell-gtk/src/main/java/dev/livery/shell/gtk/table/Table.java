package dev.livery.shell.gtk.table;

import dev.livery.gtk.GtkAccessibleProperty;
import dev.livery.gtk.GtkAdjustment;
import dev.livery.gtk.GtkColumnView;
import dev.livery.gtk.GtkEntry;
import dev.livery.gtk.GtkEventSequenceState;
import dev.livery.gtk.GtkGesture;
import dev.livery.gtk.GtkSelectionModel;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Keys;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.table.PendingEdit;
import dev.livery.shell.internal.table.TableControl;
import dev.livery.shell.internal.table.TableInput;
import dev.livery.shell.internal.table.TableSurface;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.TableElement;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.gnome.gdk.Gdk;
import org.gnome.gdk.ModifierType;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Entry;
import org.gnome.gtk.EventControllerFocus;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.Label;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.Widget;
import org.javagi.base.Out;

/**
 * A column view that only draws. The scrolled window around it holds the keyboard, and one field is laid over the cell
 * being edited, so neither is lost when GTK reuses a row's widgets.
 */
public final class Table implements TableSurface, AutoCloseable {
    private static final int ROWS_WANTED = 10;
    private static final int USUAL_ROW_HEIGHT = 30;
    /** Within this distance of a title's edge, GTK resizes the column. */
    private static final int GRIP = 5;

    final TableControl<?> control;
    final Columns columns;
    final Entry editor = Make.widget(GtkEntry.create().proxy());
    final Label placeholder = Widgets.label("lv-table-placeholder");
    private final TableInput input;
    private final Look look;
    private final BiConsumer<String, Throwable> reporter;
    private final Pane pane = new Pane("lv-table");
    /** The theme stripes a "columnview" by position, so GTK would restyle all 200 rows whenever it reuses one. */
    private final GtkColumnView view = GtkColumnView.createWithCssName("lv-columns");

    private final Widget viewWidget = Make.widget(view.proxy());
    private final ScrolledWindow scroller = Make.scroller();
    private final GtkSelectionModel model;
    private final GtkAdjustment across;
    private final GtkAdjustment down;
    private final Signals signals = new Signals();
    private int rows;
    /** Whether a scroll has been asked for that the adjustment does not show yet. */
    private boolean scrolling;

    private boolean scheduled;
    private boolean closed;

    public Table(Look look, PendingEdit pending, BiConsumer<String, Throwable> reporter) {
        this.look = look;
        this.reporter = reporter;
        control = new TableControl<>(this, pending);
        input = new TableInput(control);
        columns = new Columns(view, control, look, this::moved);
        model = GtkSelectionModel.create(control::isSelected);
        view.setModel(model);
        view.setReorderable(false);
        viewWidget.setCanFocus(false);
        Widgets.setRole(scroller, AccessibleRole.GROUP);
        scroller.setChild(viewWidget);
        across = new GtkAdjustment(scroller.getHadjustment().handle().address());
        down = new GtkAdjustment(scroller.getVadjustment().handle().address());
        placeholder.setXalign(0.5f);
        placeholder.setCanTarget(false);
        editor.addCssClass("lv-cell-editor");
        editor.setWidthChars(1);
        editor.setVisible(false);
        pane.setChildren(List.of(scroller, placeholder, editor));
        pane.wantHeight(() -> (ROWS_WANTED + 1) * look.zoomed(USUAL_ROW_HEIGHT), false);
        pane.arrangeWith(this::arrange);
        listen();
    }

    public Widget widget() {
        return pane.widget();
    }

    public Widget keyboardTarget() {
        return control.isEditing() ? editor : scroller;
    }

    public void show(TableElement<?> element) {
        Widgets.name(scroller, element.name());
        Widgets.name(viewWidget, element.name());
        placeholder.setLabel(Widgets.whole(element.placeholder()));
        control.show(element);
    }

    /** Selects the current row for a menu that the keyboard asks for, and returns its cell's place. */
    public Rect prepareMenu() {
        input.askForMenu();
        return currentCell();
    }

    /** Returns where the current cell is in {@link #widget}, which may be out of view. */
    private Rect currentCell() {
        int column = control.currentColumn();
        return control.columnCount() == 0
                ? new Rect(0, 0, 0, 0)
                : new Rect(
                        control.layout().start(column) - across.getValue(),
                        headerHeight() + control.currentRow() * rowHeight() - down.getValue(),
                        control.layout().width(column),
                        rowHeight());
    }

    @Override
    public void close() {
        closed = true;
        control.dispose();
        signals.close();
        view.setModel(null);
        model.close();
        columns.close();
        pane.close();
    }

    @Override
    public void redraw() {
        if (closed) {
            return;
        }
        showColumns();
        rows = control.rowCount();
        model.setCount(rows);
        model.selectionChanged();
        columns.fill();
        placeholder.setVisible(rows == 0);
        GtkWidget.of(scroller)
                .updateAccessibleProperty(
                        GtkAccessibleProperty.DESCRIPTION,
                        rows == 0
                                ? Widgets.whole(control.placeholder())
                                : control.describe(control.currentRow(), control.currentColumn()));
        if (control.isEditing()) {
            pane.widget().queueAllocate();
        }
    }

    @Override
    public void reveal(int row, int column) {
        double top = row * rowHeight() - down.getValue();
        // GTK would tie the scroll position to a row that shows already, and then shift it when rows are added.
        if (row >= 0 && row < rows && (scrolling || top < 0 || top + rowHeight() > down.getPageSize())) {
            scrolling = true;
            view.scrollTo(row);
        }
        if (column >= 0 && across.getPageSize() > 0) {
            across.setValue(control.layout().reveal(column, across.getValue(), across.getPageSize()));
        }
    }

    @Override
    public boolean isInView(int row) {
        double top = row * rowHeight() - down.getValue();
        return top > -rowHeight() && top < down.getPageSize();
    }

    @Override
    public int rowsInView() {
        return (int) (down.getPageSize() / rowHeight());
    }

    @Override
    public void openEditor(String text) {
        Widgets.name(editor, control.describe(control.currentRow(), control.currentColumn()));
        editor.setText(text);
        editor.setVisible(true);
        editor.grabFocus();
    }

    @Override
    public String editorText() {
        return editor.getText();
    }

    @Override
    public void typeInEditor(String text) {
        editor.deleteSelection();
        int caret = editor.getPosition();
        editor.insertText(text, -1, new Out<>(caret));
        editor.setPosition(caret + 1);
    }

    @Override
    public void closeEditor() {
        if (Widgets.holdsFocus(editor)) {
            scroller.grabFocus();
        }
        editor.setVisible(false);
    }

    @Override
    public void copy(String text) {
        view.getClipboard().setText(text);
    }

    @Override
    public void later(Runnable work) {
        Loop.later(work);
    }

    @Override
    public void report(String what, Throwable failure) {
        reporter.accept(what, failure);
    }

    private void listen() {
        signals.on(across, "value-changed", _ -> moved());
        signals.on(across, "changed", _ -> moved());
        signals.on(down, "value-changed", _ -> {
            scrolling = false;
            if (control.isEditing()) {
                moved();
            }
        });
        GestureClick click = Widgets.capturing(viewWidget, new GestureClick());
        click.setButton(0);
        signals.on(click, "pressed", at -> press(click, at.integer(0), at.decimal(1), at.decimal(2)));
        signals.on(Widgets.capturing(pane.widget(), new EventControllerKey()), "key-pressed", pressed -> {
            Shortcut key = Keys.of(pressed);
            boolean taken = key != null && input.key(key);
            if (!taken && control.isEditing()) {
                reveal(control.currentRow(), control.currentColumn());
            }
            pressed.answer(taken);
        });
        EventControllerFocus focus = new EventControllerFocus();
        editor.addController(focus);
        // The field keeps its window's focus while another window is in front, and the edit then goes on.
        signals.on(
                focus,
                "leave",
                _ -> later(() -> {
                    if (!closed && !Widgets.holdsFocus(editor)) {
                        input.commit();
                    }
                }));
    }

    private void press(GestureClick click, int clicks, double x, double y) {
        int button = click.getCurrentButton();
        boolean forMenu = button == Gdk.BUTTON_SECONDARY;
        if (button != Gdk.BUTTON_PRIMARY && !forMenu) {
            return;
        }
        if (!control.isEditing()) {
            scroller.grabFocus();
        }
        double along = x + across.getValue();
        int column = control.layout().at(along);
        if (y < headerHeight()) {
            if (forMenu || control.layout().at(along - GRIP) == control.layout().at(along + GRIP)) {
                input.pressTitle(column, forMenu);
                if (!forMenu) {
                    // GTK would turn the indicator by itself.
                    GtkGesture.of(click).setState(GtkEventSequenceState.CLAIMED);
                }
            }
            return;
        }
        int row = (int) ((y - headerHeight() + down.getValue()) / rowHeight());
        double indent = along - control.depth(row) * look.zoomed(Cell.INDENT);
        Set<ModifierType> held = click.getCurrentEventState();
        if (forMenu) {
            input.pressForMenu(row, column);
        } else if (column == 0
                && control.expansion(row) != Row.Expansion.NONE
                && indent >= 0
                && indent < look.zoomed(Cell.PADDING + Cell.INDENT + 2)) {
            input.pressArrow(row);
        } else {
            input.press(
                    row,
                    column,
                    clicks,
                    held.contains(ModifierType.SHIFT_MASK),
                    held.contains(ModifierType.CONTROL_MASK) || held.contains(ModifierType.META_MASK));
        }
    }

    /** GTK tells of these while it lays out, when no widget may change. */
    private void moved() {
        if (!scheduled) {
            scheduled = true;
            later(() -> {
                scheduled = false;
                if (!closed && showColumns()) {
                    columns.fill();
                }
                if (!closed && control.isEditing()) {
                    pane.widget().queueAllocate();
                }
            });
        }
    }

    private boolean showColumns() {
        control.layout().setZoom(look.zoom());
        return columns.show(control.layout().slots(across.getValue(), across.getPageSize()));
    }

    private void arrange(int width, int height) {
        Pane.put(scroller, 0, 0, width, height);
        Pane.put(placeholder, 0, headerHeight(), width, Math.max(0, height - headerHeight()));
        if (control.isEditing()) {
            Rect cell = currentCell();
            // Hiding the field would take the keyboard from it.
            boolean shows = cell.y() + cell.height() / 2 > headerHeight() && cell.y() < height;
            Pane.put(editor, (int) cell.x(), shows ? (int) cell.y() : height + 10, (int) cell.width(), (int)
                    cell.height());
        }
    }

    private int headerHeight() {
        return columns.header().getHeight();
    }

    /** Every row is as high as any other. */
    private double rowHeight() {
        for (Columns.Shown column : columns.shown) {
            for (Cell cell : column.cells.values()) {
                GtkWidget row = cell.frame().getParent();
                if (row != null && row.getMapped() && row.getHeight() > 0) {
                    return row.getHeight();
                }
            }
        }
        return look.zoomed(USUAL_ROW_HEIGHT);
    }
}
