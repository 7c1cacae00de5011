package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkListItem;
import dev.livery.gtk.GtkListView;
import dev.livery.gtk.GtkStringList;
import dev.livery.gtk.glib.Loop;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.Keys;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.table.ListState;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.RowsElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.gnome.gdk.Gdk;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.ListScrollFlags;
import org.gnome.gtk.ListView;
import org.gnome.gtk.PolicyType;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.SignalListItemFactory;
import org.gnome.gtk.SingleSelection;
import org.gnome.gtk.StringList;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** A list view whose model is only a count: cells read their rows from the element. */
final class RowsPart extends BasePart<Element, Widget> {
    private static final int ROWS_WANTED = 10;

    private final Pane pane;
    private final StringList places = new StringList(new String[0]);
    final SingleSelection<?> selection = new SingleSelection<>();
    private final SignalListItemFactory factory = new SignalListItemFactory();
    private final ListView list = Make.widget(GtkListView.create().proxy());
    private final ScrolledWindow scroller = Make.scroller();
    final Map<GtkListItem, RowCell> cells = new HashMap<>();
    private final ListState state;
    private boolean isTree;
    private int width;

    RowsPart(RenderContext context) {
        this(context, new Pane());
    }

    private RowsPart(RenderContext context, Pane pane) {
        super(context, Element.class, pane.widget());
        this.pane = pane;
        state = new ListState(failure -> context.shell().report("Marking rows", failure));
        selection.setAutoselect(false);
        selection.setModel(places);
        signals.on(factory, "setup", setup -> {
            GtkListItem item = setup.pointer(0, GtkListItem::new);
            cells.put(item, new RowCell(item, context));
        });
        signals.on(factory, "bind", item -> fill(Objects.requireNonNull(cells.get(item.pointer(0, GtkListItem::new)))));
        signals.on(factory, "teardown", item -> cells.remove(item.pointer(0, GtkListItem::new)));
        list.setFactory(factory);
        list.setModel(selection);
        list.setTabBehavior(org.gnome.gtk.ListTabBehavior.ITEM);
        list.addCssClass("lv-rows");
        scroller.setPolicy(PolicyType.NEVER, PolicyType.AUTOMATIC);
        scroller.setChild(list);
        pane.setChildren(List.of(scroller));
        pane.wantHeight(this::wantedHeight, false);
        signals.on(Widgets.capturing(list, new GestureClick()), "released", click -> {
            if (click.integer(0) == 1) {
                click(click.decimal(1), click.decimal(2));
            }
        });
        pane.arrangeWith(this::arrange);
        onUser(selection, "notify::selected", _ -> {
            if (selection.getSelected() >= 0) {
                state.select(element().rows().get(selection.getSelected()));
            }
        });
        GestureClick forMenu = Widgets.capturing(list, new GestureClick());
        forMenu.setButton(Gdk.BUTTON_SECONDARY);
        signals.on(forMenu, "pressed", at -> {
            RowCell cell = cellAt(at.decimal(1), at.decimal(2));
            if (cell != null) {
                select(cell.position());
                cell.frame().grabFocus();
            }
        });
        signals.on(
                Widgets.capturing(list, new EventControllerKey()),
                "key-pressed",
                key -> key.answer(press(Keys.of(key))));
    }

    Element.Rows element() {
        return ListState.rows(shown());
    }

    /** Selects a row, if none is, for a menu that the keyboard asks for. */
    void prepareMenu() {
        if (selection.getSelected() < 0 && !element().rows().isEmpty()) {
            select(0);
        }
    }

    @Override
    void show(@Nullable Element previous, Element next) {
        Element.Rows before = previous == null ? null : ListState.rows(previous);
        Element.Rows element = element();
        boolean hasKeyboard = Widgets.holdsFocus(list);
        state.show(next);
        Widgets.name(list, element.name());
        List<Row> rows = element.rows();
        isTree = rows.stream().anyMatch(row -> row.expansion() != Row.Expansion.NONE);
        boolean replaced = splice(before == null ? List.of() : before.rows(), rows);
        cells.values().forEach(this::fill);
        int selected = element.selected();
        int kept = replaced ? state.indexIn(rows) : selection.getSelected();
        // A list that is filtered while it is chosen from says which row is meant.
        boolean given =
                before == null || before.selected() != selected || (replaced && (kept < 0 || !(hasKeyboard || isTree)));
        if (given && selected >= 0 && selected < rows.size()) {
            select(selected);
        } else if (kept >= 0 && kept != selection.getSelected()) {
            selection.setSelected(kept);
            if (hasKeyboard) {
                select(kept);
            }
        }
    }

    @Override
    Widget keyboardTarget() {
        return list;
    }

    @Override
    boolean fillsRow() {
        return true;
    }

    @Override
    public void dispose() {
        list.setModel(null);
        super.dispose();
        cells.clear();
        pane.close();
    }

    /** Replaces the places between the rows that stay at either end, and returns whether there were any. */
    private boolean splice(List<Row> old, List<Row> rows) {
        int shorter = Math.min(old.size(), rows.size());
        int head = 0;
        while (head < shorter && old.get(head).id().equals(rows.get(head).id())) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && old.get(old.size() - 1 - tail)
                        .id()
                        .equals(rows.get(rows.size() - 1 - tail).id())) {
            tail++;
        }
        int removed = old.size() - head - tail;
        int added = rows.size() - head - tail;
        if (removed + added > 0) {
            GtkStringList.of(places).splice(head, removed, added, "");
            widget.queueResize();
        }
        return removed + added > 0;
    }

    private void fill(RowCell cell) {
        int position = cell.position();
        if (position >= 0 && position < element().rows().size()) {
            Row row = element().rows().get(position);
            cell.show(row, state.title(row), isTree, width);
        }
    }

    private void arrange(int wide, int high) {
        Pane.put(scroller, 0, 0, wide, high);
        if (wide != width && shown() instanceof RowsElement) {
            Loop.later(() -> cells.values().forEach(this::fill));
        }
        width = wide;
    }

    private int wantedHeight() {
        int count = element().rows().size();
        long all = Pane.naturalHeight(list, -1);
        return (int) (count <= ROWS_WANTED ? all : all * ROWS_WANTED / count);
    }

    private void select(int index) {
        state.remember(element().rows().get(index));
        list.scrollTo(index, Set.of(ListScrollFlags.SELECT, ListScrollFlags.FOCUS), null);
    }

    private @Nullable RowCell cellAt(double x, double y) {
        return cells.values().stream()
                .filter(cell -> cell.shows() && Areas.of(cell.frame(), list).contains(x, y))
                .findFirst()
                .orElse(null);
    }

    private void click(double x, double y) {
        RowCell cell = cellAt(x, y);
        if (cell != null) {
            Element.Rows element = element();
            Row row = element.rows().get(cell.position());
            boolean toggles = row.expansion() != Row.Expansion.NONE && cell.isOnArrow(list, x);
            // The row first takes the keyboard, which the action may then move elsewhere.
            Loop.later(() -> (toggles ? element.onToggle() : element.onActivate()).accept(row));
        }
    }

    private boolean press(@Nullable Shortcut key) {
        List<Row> rows = element().rows();
        Consumer<Row> action = state.actionOf(key);
        if (action != null && selection.getSelected() >= 0) {
            action.accept(rows.get(selection.getSelected()));
            return true;
        }
        if (key == null || !key.isTyping() || rows.isEmpty()) {
            return false;
        }
        int index = selection.getSelected();
        if (index < 0) {
            boolean starts = List.of("Down", "Up", "Left", "Right", "Enter").contains(key.key());
            if (starts) {
                select(0);
            }
            return starts;
        }
        Row row = rows.get(index);
        switch (key.key()) {
            case "Enter" -> element().onActivate().accept(row);
            case "Up" -> select(Math.max(0, index - 1));
            case "Down" -> select(Math.min(rows.size() - 1, index + 1));
            case "Right" -> {
                if (row.expansion() == Row.Expansion.COLLAPSED) {
                    element().onToggle().accept(row);
                } else if (index + 1 < rows.size() && rows.get(index + 1).depth() > row.depth()) {
                    select(index + 1);
                }
            }
            case "Left" -> {
                if (row.expansion() == Row.Expansion.EXPANDED) {
                    element().onToggle().accept(row);
                } else {
                    select(parentOf(index));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private int parentOf(int index) {
        List<Row> rows = element().rows();
        for (int above = index - 1; above >= 0; above--) {
            if (rows.get(above).depth() < rows.get(index).depth()) {
                return above;
            }
        }
        return index;
    }
}
