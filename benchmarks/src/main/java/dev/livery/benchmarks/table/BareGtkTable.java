package dev.livery.benchmarks.table;

import dev.livery.gtk.GtkColumnView;
import dev.livery.gtk.GtkColumnViewColumn;
import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkInscription;
import dev.livery.gtk.GtkListItem;
import dev.livery.gtk.GtkSignalListItemFactory;
import dev.livery.gtk.GtkStringList;
import dev.livery.gtk.GtkStyleContext;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.Signals;
import dev.livery.theme.gtk.GtkLibrary;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.gnome.glib.MainContext;
import org.gnome.gtk.ColumnView;
import org.gnome.gtk.CssProvider;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.MultiSelection;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.StringList;
import org.gnome.gtk.Window;

/** GTK's column view with its own models and its quickest cells, called through the same thin bindings as the workbench's. */
public final class BareGtkTable {
    private BareGtkTable() {}

    public static void main(String[] arguments) {
        GtkLibrary.require();
        Gtk.init();
        CssProvider sheet = new CssProvider();
        sheet.loadFromString(
                "columnview > listview > row > cell { padding: 0 8px; min-height: " + Sample.ROW_HEIGHT + "px; }");
        GtkStyleContext.addProviderForDisplay(
                GdkDisplay.requireDefault(), GtkCssProvider.of(sheet), Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
        StringList rows = new StringList(new String[0]);
        GtkStringList.of(rows).splice(0, 0, Sample.ROWS, "");
        GtkColumnView table = GtkColumnView.create();
        Signals signals = new Signals();
        for (int i = 0; i < Sample.COLUMNS; i++) {
            table.appendColumn(column(i, signals));
        }
        ColumnView view = table.proxy();
        view.setModel(new MultiSelection<>(rows));
        ScrolledWindow scroller = new ScrolledWindow();
        scroller.setChild(view);
        Window window = new Window();
        window.setTitle(Sample.BARE_TITLE);
        window.setDefaultSize(Sample.WIDTH, Sample.HEIGHT);
        window.setChild(scroller);
        window.present();
        Sample.followOrders(_ -> {});
        while (window.getVisible()) {
            MainContext.default_().iteration(true);
        }
    }

    private static GtkColumnViewColumn column(int index, Signals signals) {
        Map<GtkListItem, GtkInscription> labels = new HashMap<>();
        GtkSignalListItemFactory factory = GtkSignalListItemFactory.create();
        signals.on(factory, "setup", setup -> {
            GtkListItem item = setup.pointer(0, GtkListItem::new);
            labels.put(item, GtkInscription.create());
            item.setChild(labels.get(item));
        });
        signals.on(factory, "bind", bind -> {
            GtkListItem item = bind.pointer(0, GtkListItem::new);
            Objects.requireNonNull(labels.get(item)).setText(Sample.cell(item.getPosition(), index));
        });
        GtkColumnViewColumn column = GtkColumnViewColumn.create(factory);
        column.setTitle("Column " + index);
        column.setFixedWidth(Sample.COLUMN_WIDTH);
        return column;
    }
}
