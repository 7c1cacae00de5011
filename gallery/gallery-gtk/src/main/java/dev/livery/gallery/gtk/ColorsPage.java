package dev.livery.gallery.gtk;

import static dev.livery.gallery.gtk.Layouts.box;
import static dev.livery.gallery.gtk.Layouts.grow;
import static dev.livery.gallery.gtk.Layouts.high;
import static dev.livery.gallery.gtk.Layouts.label;
import static dev.livery.gallery.gtk.Layouts.line;
import static dev.livery.gallery.gtk.Layouts.paragraph;
import static dev.livery.gallery.gtk.Layouts.stack;
import static dev.livery.gallery.gtk.Layouts.styled;

import dev.livery.gallery.ColorRow;
import java.util.Comparator;
import java.util.List;
import org.gnome.gtk.ColumnView;
import org.gnome.gtk.ColumnViewColumn;
import org.gnome.gtk.Frame;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.SearchEntry;
import org.gnome.gtk.Widget;

/** The colour inspector. */
final class ColorsPage {
    private final SearchEntry search = InputsPage.search("Search keys, colours and origins");
    private final Rows<ColorRow> rows = new Rows<>(ColorRow::key);
    private final ColumnView table = rows.table("Colours");
    private final Frame details = new Frame();
    private List<ColorRow> all = List.of();

    private ColorsPage() {
        addColumn(rows.column("Key", ColorRow::key), 330);
        addColumn(
                rows.column(
                        "Colour",
                        ColorsPage::colorCell,
                        Comparator.comparing(row -> row.color().toString())),
                150);
        table.appendColumn(rows.column("Origin", ColorRow::origin));
        rows.onSelect(row ->
                details.setChild(row.map(ColorsPage::describe).orElseGet(() -> label("No colour matches", "muted"))));
        search.onSearchChanged(this::filter);
        search.onActivate(table::grabFocus);
    }

    static List<Widget> sections(AppliedTheme theme) {
        ColorsPage page = new ColorsPage();
        theme.follow(applied -> {
            page.all = ColorRow.allOf(applied);
            page.filter();
        });
        return List.of(page.search, grow(high(200, page.table)), styled(page.details, "card", "section"));
    }

    private void addColumn(ColumnViewColumn column, int width) {
        column.setExpand(false);
        column.setFixedWidth(width);
        table.appendColumn(column);
    }

    private void filter() {
        String words = search.getText();
        rows.show(all.stream().filter(row -> row.matches(words)).toList());
    }

    private static Widget colorCell(ColorRow row) {
        return box(
                Orientation.HORIZONTAL,
                8,
                Drawings.swatch(row.color(), 16),
                label(row.color().toString()));
    }

    private static Widget describe(ColorRow row) {
        return stack(
                line(
                        Drawings.swatch(row.color(), 22),
                        label(row.key(), "section-heading"),
                        paragraph(row.meaning(), "muted")),
                paragraph(row.chain()));
    }
}
