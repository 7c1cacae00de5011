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
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
final class RowsPart extends BasePart<Element.Rows, Widget> {
    private static final int ROWS_WANTED = 10;

    private final Pane pane;
    private final StringList places = new StringList(new String[0]);
    final SingleSelection<?> selection = new SingleSelection<>();
    private final SignalListItemFactory factory = new SignalListItemFactory();
    private final ListView list = Make.widget(GtkListView.create().proxy());
    private final ScrolledWindow scroller = Make.scroller();
    final Map<GtkListItem, RowCell> cells = new HashMap<>();
    private boolean isTree;

    RowsPart(RenderContext context) {
        this(context, new Pane());
    }

    private RowsPart(RenderContext context, Pane pane) {
        super(context, Element.Rows.class, pane.widget());
        this.pane = pane;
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
        signals.on(
                Widgets.capturing(list, new EventControllerKey()),
                "key-pressed",
                key -> key.answer(press(Keys.of(key))));
    }

    @Override
    void show(Element.@Nullable Rows before, Element.Rows element) {
        Widgets.name(list, element.name());
        List<Row> rows = element.rows();
        isTree = rows.stream().anyMatch(row -> row.expansion() != Row.Expansion.NONE);
        boolean replaced = splice(before == null ? List.of() : before.rows(), rows);
        cells.values().forEach(this::fill);
        int selected = element.selected();
        boolean lost = replaced && selection.getSelected() < 0;
        if (selected >= 0 && selected < rows.size() && (before == null || before.selected() != selected || lost)) {
            select(selected);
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
        if (position >= 0 && position < shown().rows().size()) {
            cell.show(shown().rows().get(position), isTree);
        }
    }

    private int wantedHeight() {
        int count = shown().rows().size();
        long all = Pane.naturalHeight(list, -1);
        return (int) (count <= ROWS_WANTED ? all : all * ROWS_WANTED / count);
    }

    private void select(int index) {
        list.scrollTo(index, Set.of(ListScrollFlags.SELECT, ListScrollFlags.FOCUS), null);
    }

    private void click(double x, double y) {
        for (RowCell cell : cells.values()) {
            if (cell.shows() && Areas.of(cell.frame(), list).contains(x, y)) {
                Element.Rows element = shown();
                Row row = element.rows().get(cell.position());
                boolean toggles = row.expansion() != Row.Expansion.NONE && cell.isOnArrow(list, x);
                // The row first takes the keyboard, which the action may then move elsewhere.
                Loop.later(() -> (toggles ? element.onToggle() : element.onActivate()).accept(row));
                return;
            }
        }
    }

    private boolean press(@Nullable Shortcut key) {
        List<Row> rows = shown().rows();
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
            case "Enter" -> shown().onActivate().accept(row);
            case "Up" -> select(Math.max(0, index - 1));
            case "Down" -> select(Math.min(rows.size() - 1, index + 1));
            case "Right" -> {
                if (row.expansion() == Row.Expansion.COLLAPSED) {
                    shown().onToggle().accept(row);
                } else if (index + 1 < rows.size() && rows.get(index + 1).depth() > row.depth()) {
                    select(index + 1);
                }
            }
            case "Left" -> {
                if (row.expansion() == Row.Expansion.EXPANDED) {
                    shown().onToggle().accept(row);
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
        List<Row> rows = shown().rows();
        for (int above = index - 1; above >= 0; above--) {
            if (rows.get(above).depth() < rows.get(index).depth()) {
                return above;
            }
        }
        return index;
    }
}
