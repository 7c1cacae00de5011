package dev.livery.gallery.gtk;

import static dev.livery.gallery.gtk.Layouts.box;
import static dev.livery.gallery.gtk.Layouts.button;
import static dev.livery.gallery.gtk.Layouts.disabled;
import static dev.livery.gallery.gtk.Layouts.grow;
import static dev.livery.gallery.gtk.Layouts.high;
import static dev.livery.gallery.gtk.Layouts.label;
import static dev.livery.gallery.gtk.Layouts.labelFor;
import static dev.livery.gallery.gtk.Layouts.line;
import static dev.livery.gallery.gtk.Layouts.named;
import static dev.livery.gallery.gtk.Layouts.styled;
import static dev.livery.gallery.gtk.Layouts.wide;

import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.IconCatalog;
import dev.livery.gallery.IconEntry;
import dev.livery.gallery.IconListing;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.gtk.GtkIcons;
import dev.livery.theme.spi.IconRole;
import java.util.ArrayList;
import java.util.List;
import org.gnome.gtk.DropDown;
import org.gnome.gtk.Frame;
import org.gnome.gtk.GridView;
import org.gnome.gtk.Image;
import org.gnome.gtk.Label;
import org.gnome.gtk.ListTabBehavior;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.SearchEntry;
import org.gnome.gtk.StringList;
import org.gnome.gtk.Widget;
import org.gnome.pango.EllipsizeMode;

/** The icon browser. */
final class IconsPage {
    private static final List<Integer> SIZES = List.of(16, 24, 32, 48);
    private static final int TILE_ICON = 32;
    private static final int TILE_CHARACTERS = 15;

    private final SearchEntry search = wide(InputsPage.search("Search roles and names"));
    private final Rows<IconEntry> rows = new Rows<>(entry -> entry);
    private final GridView grid =
            named("Icons", styled(new GridView(rows.selection(), rows.cells(IconsPage::tile)), "icon-grid"));
    private final Label summary = label("", "caption", "muted");
    private final Frame details = styled(new Frame(), "card", "section");
    private final DropDown setSwitch = new DropDown();
    private List<String> sets = List.of();
    private final IconListing listing = new IconListing(GtkThread::later, this::filter, summary::setText);
    private boolean following;

    private IconsPage(GalleryModel model) {
        grid.setMaxColumns(8);
        grid.setTabBehavior(ListTabBehavior.ITEM);
        rows.onSelect(entry ->
                details.setChild(entry.map(IconsPage::describe).orElseGet(() -> label("No icon matches", "muted"))));
        search.onSearchChanged(this::filter);
        search.onActivate(grid::grabFocus);
        setSwitch.onNotify("selected", _ -> {
            // A set that the theme brings is no choice of the user, and must not outlast the theme.
            if (!following) {
                model.select(model.switches().withIconSet(sets.get(setSwitch.getSelected())));
            }
        });
        filter();
    }

    static List<Widget> sections(GalleryModel model, AppliedTheme theme) {
        IconsPage page = new IconsPage(model);
        theme.follow(page::showSet);
        theme.follow(page.listing::follow);
        Widget loading = Image.fromPaintable(GtkIcons.loading());
        return List.of(
                line(
                        page.search,
                        labelFor("_Set", page.setSwitch),
                        page.setSwitch,
                        labelFor("Spinner", loading),
                        loading),
                box(Orientation.VERTICAL, 6, grow(high(200, page.grid)), page.summary),
                page.details);
    }

    private void showSet(ResolvedTheme applied) {
        following = true;
        List<String> offered = IconCatalog.sets(applied);
        if (!offered.equals(sets)) {
            sets = offered;
            setSwitch.setModel(new StringList(sets.toArray(String[]::new)));
        }
        setSwitch.setSelected(sets.indexOf(applied.iconSet()));
        following = false;
    }

    private void filter() {
        IconCatalog found = listing.catalog().matching(search.getText());
        rows.show(found.entries());
        summary.setText(found.summary());
    }

    private static Widget tile(IconEntry entry) {
        Label name = new Label(entry.name());
        name.setEllipsize(EllipsizeMode.MIDDLE);
        name.setWidthChars(TILE_CHARACTERS);
        name.setMaxWidthChars(TILE_CHARACTERS);
        return box(Orientation.VERTICAL, 6, iconOf(entry, TILE_ICON), name);
    }

    private static Widget describe(IconEntry entry) {
        String method = entry.role() == null ? "GtkIcons.named(" : "GtkIcons.of(";
        Label call = label(method + entry.literal() + ")", "monospace", "muted");
        call.setEllipsize(EllipsizeMode.END);
        List<Widget> parts = new ArrayList<>();
        parts.add(wide(box(Orientation.VERTICAL, 0, label(entry.name(), "section-heading"), call)));
        SIZES.forEach(size -> parts.add(iconOf(entry, size)));
        parts.add(styled(button("Primary", iconOf(entry, -1)), "suggested-action"));
        parts.add(disabled(button("Disabled", iconOf(entry, -1))));
        return line(parts.toArray(Widget[]::new));
    }

    private static Widget iconOf(IconEntry entry, int size) {
        IconRole role = entry.role();
        Image image = Image.fromPaintable(role == null ? GtkIcons.named(entry.name()) : GtkIcons.of(role));
        image.setPixelSize(size);
        return image;
    }
}
