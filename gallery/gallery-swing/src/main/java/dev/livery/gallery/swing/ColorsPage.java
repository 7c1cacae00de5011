package dev.livery.gallery.swing;

import static dev.livery.gallery.swing.Controls.label;
import static dev.livery.gallery.swing.Controls.paragraph;
import static dev.livery.gallery.swing.Layouts.grow;
import static dev.livery.gallery.swing.Layouts.line;
import static dev.livery.gallery.swing.Layouts.scrolling;
import static dev.livery.gallery.swing.Layouts.stack;

import dev.livery.gallery.ColorRow;
import dev.livery.gallery.swing.RowTable.Column;
import dev.livery.theme.Rgba;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;

/** The colour inspector. */
final class ColorsPage {
    private final RowTable<ColorRow> table = new RowTable<>(
            "Colours",
            List.of(
                    new Column<>("Key", String.class, ColorRow::key),
                    new Column<>("Colour", Rgba.class, ColorRow::color),
                    new Column<>("Origin", String.class, ColorRow::origin)));
    private final JLabel key = label("", "section-heading");
    private final JLabel meaning = label("", "muted");
    private final JTextArea chain = paragraph("");
    private final JTextField search = Controls.searchField("Search keys, colours and origins", this::filter);
    private List<ColorRow> rows = List.of();

    private ColorsPage() {
        int[] widths = {330, 150, 440};
        for (int column = 0; column < widths.length; column++) {
            table.getColumnModel().getColumn(column).setPreferredWidth(widths[column]);
            table.getColumnModel().getColumn(column).setCellRenderer(new Cell());
        }
        key.setIconTextGap(12);
        table.getSelectionModel().addListSelectionListener(_ -> describe(table.selected()));
    }

    static List<JComponent> sections(AppliedTheme theme) {
        ColorsPage page = new ColorsPage();
        theme.follow(applied -> {
            page.rows = ColorRow.allOf(applied);
            page.filter();
        });
        JComponent details = Layouts.card(stack(line(page.key, grow(page.meaning)), page.chain));
        return List.of(page.search, scrolling(200, page.table), details);
    }

    /** Keeps the selected key selected, also under another theme. */
    private void filter() {
        String selected = key.getText();
        List<ColorRow> found =
                rows.stream().filter(row -> row.matches(search.getText())).toList();
        table.setRows(found);
        if (!found.isEmpty()) {
            table.select(Math.max(0, found.stream().map(ColorRow::key).toList().indexOf(selected)));
        }
        describe(table.selected());
    }

    private void describe(@Nullable ColorRow row) {
        key.setText(row == null ? "No colour matches" : row.key());
        key.setIcon(row == null ? null : new Swatch(row.color(), 22, 8));
        meaning.setText(row == null ? "" : row.meaning());
        chain.setText(row == null ? "" : row.chain());
    }

    private static final class Cell extends DefaultTableCellRenderer {
        Cell() {
            putClientProperty("html.disable", true);
            setIconTextGap(8);
        }

        @Override
        protected void setValue(@Nullable Object value) {
            super.setValue(value);
            setIcon(value instanceof Rgba color ? new Swatch(color, 16, 8) : null);
        }
    }
}
