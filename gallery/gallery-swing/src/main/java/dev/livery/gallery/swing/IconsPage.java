package dev.livery.gallery.swing;

import static dev.livery.gallery.swing.Controls.disabled;
import static dev.livery.gallery.swing.Controls.label;
import static dev.livery.gallery.swing.Controls.labelFor;
import static dev.livery.gallery.swing.Controls.styled;
import static dev.livery.gallery.swing.Layouts.grow;
import static dev.livery.gallery.swing.Layouts.line;
import static dev.livery.gallery.swing.Layouts.scrolling;

import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.IconCatalog;
import dev.livery.gallery.IconEntry;
import dev.livery.gallery.IconListing;
import dev.livery.theme.swing.SwingIcons;
import java.awt.EventQueue;
import java.util.List;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;

/** The icon browser. */
final class IconsPage {
    private static final List<Integer> SIZES = List.of(16, 24, 32, 48);

    private final IconGrid grid = new IconGrid();
    private final JLabel summary = label("", "caption", "muted");
    private final Strip details = line();
    private final JTextField search = Controls.searchField("Search roles and names", this::filter);
    private final IconListing listing = new IconListing(EventQueue::invokeLater, this::filter, summary::setText);

    static List<JComponent> sections(GalleryModel model, AppliedTheme theme) {
        IconsPage page = new IconsPage();
        page.grid.addListSelectionListener(_ -> page.describe(page.grid.getSelectedValue()));
        page.search.addActionListener(_ -> page.grid.requestFocusInWindow());
        page.filter();
        theme.follow(page.listing::follow);
        JComponent sets = setSwitch(model, theme);
        JComponent loading = new JLabel(SwingIcons.loading());
        return List.of(
                line(grow(page.search), labelFor("_Set", sets), sets, labelFor("Spinner", loading), loading),
                grow(Strip.vertical(6, scrolling(200, page.grid), page.summary)),
                Layouts.card(page.details));
    }

    private static JComponent setSwitch(GalleryModel model, AppliedTheme theme) {
        JComboBox<String> box = new JComboBox<>();
        // A new model fires no action: a set that the theme brings is no choice of the user.
        theme.follow(applied -> {
            DefaultComboBoxModel<String> sets =
                    new DefaultComboBoxModel<>(IconCatalog.sets(applied).toArray(String[]::new));
            sets.setSelectedItem(applied.iconSet());
            box.setModel(sets);
        });
        box.addActionListener(_ -> model.select(model.switches().withIconSet(box.getItemAt(box.getSelectedIndex()))));
        return box;
    }

    private void filter() {
        IconCatalog found = listing.catalog().matching(search.getText());
        grid.show(found);
        summary.setText(found.summary());
    }

    private void describe(@Nullable IconEntry entry) {
        details.removeAll();
        if (entry == null) {
            details.add(label("No icon matches", "section-heading"));
        } else {
            String call = (entry.role() == null ? "SwingIcons.named(" : "SwingIcons.of(") + entry.literal() + ")";
            details.add(
                    grow(Strip.vertical(0, label(entry.name(), "section-heading"), label(call, "monospace", "muted"))));
            SIZES.forEach(size -> details.add(new JLabel(IconGrid.iconOf(entry).withSize(size))));
            details.add(styled(new JButton("Primary", IconGrid.iconOf(entry)), "primary"));
            details.add(disabled(new JButton("Disabled", IconGrid.iconOf(entry))));
        }
        details.revalidate();
        details.repaint();
    }
}
