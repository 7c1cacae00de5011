package dev.livery.shell.internal.table;

import dev.livery.shell.Shortcut;
import dev.livery.shell.view.Row;
import dev.livery.theme.Platform;

/** What the keys and the pointer do in a table. */
public final class TableInput {
    private static final int WIDTH_STEP = 16;

    private final TableControl<?> table;
    private final Selection<?> selection;

    public TableInput(TableControl<?> table) {
        this.table = table;
        selection = table.selection;
    }

    /** Ends an edit in progress, and returns false if its text was refused. */
    public boolean commit() {
        return table.editor.commit();
    }

    /**
     * The first button went down. The row is -1 below the last, and the column is -1 beside the last.
     *
     * @param adds whether Ctrl, or Command on macOS, is held
     */
    public void press(int row, int column, int clicks, boolean extend, boolean adds) {
        if (!commit()) {
            return;
        }
        boolean again = clicks == 2 && !extend && !adds && row == table.currentRow() && table.has(row);
        table.act(() -> {
            pointAt(column);
            if (!table.has(row)) {
                if (!extend && !adds) {
                    selection.clear();
                }
            } else if (extend) {
                selection.extendTo(row, adds);
            } else if (adds) {
                selection.toggle(row);
            } else {
                selection.selectOnly(row);
            }
        });
        if (again && column >= 0) {
            editOrActivate();
        } else if (again) {
            table.activate();
        }
    }

    /** The button of the context menu went down: the row under it is selected, unless it is already. */
    public void pressForMenu(int row, int column) {
        if (commit()) {
            table.act(() -> {
                pointAt(column);
                if (!table.has(row)) {
                    selection.clear();
                } else if (selection.contains(row)) {
                    selection.moveTo(row, false);
                } else {
                    selection.selectOnly(row);
                }
            });
        }
    }

    /** The keyboard asks for the context menu, which is then the current row's. */
    public void askForMenu() {
        pressForMenu(table.currentRow(), -1);
        if (table.columnCount() > 0) {
            reveal();
        }
    }

    /** A click on a title sorts ascending, then descending, then not at all. */
    public void pressTitle(int column, boolean forMenu) {
        if (column < 0 || !commit()) {
            return;
        }
        if (forMenu) {
            table.act(() -> pointAt(column));
        } else {
            sort(column, table.sort().column() == column);
        }
    }

    public void pressArrow(int row) {
        if (commit() && table.expansion(row) != Row.Expansion.NONE) {
            table.setExpanded(row, table.expansion(row) == Row.Expansion.COLLAPSED);
            table.act(() -> {});
        }
    }

    /** Returns whether the table took a key; while a cell is edited, most are left to its field. */
    public boolean key(Shortcut key) {
        if (table.isEditing()) {
            return editKey(key);
        }
        if (table.columnCount() == 0) {
            return false;
        }
        boolean mod = Platform.current() == Platform.MACOS ? key.meta() : key.ctrl();
        if (key.alt()) {
            return !mod && !key.shift() && columnKey(key.key());
        }
        if (!table.has(table.currentRow())) {
            return false;
        }
        int row = table.currentRow();
        int page = Math.max(1, table.surface.rowsInView() - 1);
        switch (key.key()) {
            case "Up" -> move(selection.isOnItsRow() ? row - 1 : row, key.shift(), mod);
            case "Down" -> move(selection.isOnItsRow() ? row + 1 : row, key.shift(), mod);
            case "PageUp" -> move(row - page, key.shift(), false);
            case "PageDown" -> move(row + page, key.shift(), false);
            case "Home" -> move(0, key.shift(), false);
            case "End" -> move(table.rowCount() - 1, key.shift(), false);
            case "Left" -> sideways(-1, mod, key.shift());
            case "Right" -> sideways(1, mod, key.shift());
            case "Space" -> {
                table.act(() -> selection.toggle(row));
                reveal();
            }
            case "Enter" -> {
                settle();
                if (mod) {
                    table.activate();
                } else {
                    editOrActivate();
                }
            }
            default -> {
                return otherKey(key, mod);
            }
        }
        return true;
    }

    private boolean otherKey(Shortcut key, boolean mod) {
        switch ((mod ? "Mod+" : "") + (key.shift() ? "Shift+" : "") + key.key()) {
            case "Mod+A" -> table.act(selection::selectAll);
            case "Mod+C", "Mod+Insert" -> table.copy();
            case "F2" -> {
                settle();
                if (isEditable()) {
                    table.edit();
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean editKey(Shortcut key) {
        switch (key.key()) {
            case "Escape" -> table.editor.close();
            case "Enter" -> {
                if (key.alt() || key.shift()) {
                    table.editor.breakLine();
                } else {
                    commit();
                }
            }
            case "Tab" -> {
                if (commit()) {
                    sideways(key.shift() ? -1 : 1, false, true);
                }
            }
            case "Up", "Down", "PageUp", "PageDown" -> {
                if (commit()) {
                    key(key);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean columnKey(String key) {
        int column = table.currentColumn();
        switch (key) {
            case "Up", "Down" -> sort(column, key.equals("Down"));
            case "Left", "Right" -> table.layout().widen(column, key.equals("Left") ? -WIDTH_STEP : WIDTH_STEP);
            default -> {
                return false;
            }
        }
        table.surface.redraw();
        table.surface.reveal(-1, column);
        return true;
    }

    /** Asking for the order that the table has brings back the model's own. */
    private void sort(int column, boolean descending) {
        if (table.column(column).isSortable()) {
            boolean undoes = table.sort().column() == column && table.sort().isDescending() == descending;
            table.sortBy(undoes ? -1 : column, descending);
        }
    }

    private void move(int target, boolean extend, boolean keepsSelection) {
        int row = Math.clamp(target, 0, table.rowCount() - 1);
        table.act(() -> {
            if (extend) {
                selection.extendTo(row, keepsSelection);
            } else if (keepsSelection) {
                selection.moveTo(row, true);
            } else {
                selection.selectOnly(row);
            }
        });
        reveal();
    }

    private void sideways(int step, boolean toTheEnd, boolean skipsTree) {
        settle();
        int row = table.currentRow();
        boolean inTree = table.isTree() && table.currentColumn() == 0 && !toTheEnd && !skipsTree && table.has(row);
        Row.Expansion toggled = step > 0 ? Row.Expansion.COLLAPSED : Row.Expansion.EXPANDED;
        if (inTree && table.expansion(row) == toggled) {
            pressArrow(row);
        } else if (inTree && step < 0 && table.parentOf(row) >= 0) {
            move(table.parentOf(row), false, false);
        } else {
            int target = table.currentColumn() + step * (toTheEnd ? table.columnCount() : 1);
            table.act(() -> selection.setColumn(Math.clamp(target, 0, table.columnCount() - 1)));
        }
        reveal();
    }

    /** Selects the row that the cursor stands on, if it has not been chosen yet, and shows it. */
    private void settle() {
        if (!selection.isOnItsRow()) {
            table.act(() -> selection.selectOnly(table.currentRow()));
        }
        reveal();
    }

    private void editOrActivate() {
        if (isEditable()) {
            reveal();
            table.edit();
        } else {
            table.activate();
        }
    }

    private boolean isEditable() {
        return table.column(table.currentColumn()).editAction().isPresent();
    }

    private void pointAt(int column) {
        if (column >= 0) {
            selection.setColumn(column);
        }
    }

    private void reveal() {
        table.surface.reveal(table.currentRow(), table.currentColumn());
    }
}
