package dev.livery.gallery.gtk;

import static dev.livery.gallery.gtk.Layouts.columns;
import static dev.livery.gallery.gtk.Layouts.grow;
import static dev.livery.gallery.gtk.Layouts.label;
import static dev.livery.gallery.gtk.Layouts.line;
import static dev.livery.gallery.gtk.Layouts.named;
import static dev.livery.gallery.gtk.Layouts.paragraph;
import static dev.livery.gallery.gtk.Layouts.section;
import static dev.livery.gallery.gtk.Layouts.separator;
import static dev.livery.gallery.gtk.Layouts.stack;
import static dev.livery.gallery.gtk.Layouts.styled;

import dev.livery.gallery.Samples;
import java.util.List;
import org.gnome.gtk.Align;
import org.gnome.gtk.Expander;
import org.gnome.gtk.Label;
import org.gnome.gtk.Notebook;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Paned;
import org.gnome.gtk.Separator;
import org.gnome.gtk.Stack;
import org.gnome.gtk.StackSwitcher;
import org.gnome.gtk.Widget;

/** Tabs, expanders, splitters and separators, each on a card. */
final class ContainersPage {
    private ContainersPage() {}

    static List<Widget> sections() {
        return List.of(
                columns(section("Tabs", grow(tabs(paragraph(Samples.PARAGRAPH, "padded")))), expanders()),
                columns(section("Splitters", splitters()), separators()));
    }

    static Widget tabs(Widget summary) {
        Notebook tabs = named("Details", new Notebook());
        tabs.setShowBorder(false);
        tabs.appendPage(summary, label("Summary"));
        tabs.appendPage(paragraph("Nothing has happened yet.", "padded"), label("History"));
        Widget notes = paragraph("This tab can be dragged.", "padded");
        tabs.appendPage(notes, label("Notes"));
        tabs.setTabReorderable(notes, true);
        return tabs;
    }

    static Expander expander(String title, Widget content) {
        Expander expander = named(title, new Expander(title));
        expander.setChild(styled(stack(content), "padded"));
        return expander;
    }

    private static Widget expanders() {
        Expander first = expander("General", TogglesPage.check("Open the last file at start", true));
        first.setExpanded(true);
        return section(
                "Expanders",
                first,
                expander("Appearance", paragraph(Samples.PARAGRAPH)),
                expander("Advanced", TogglesPage.check("Keep a log", false)));
    }

    private static Widget splitters() {
        Paned right = split(Orientation.VERTICAL, "Top and bottom", pane("Top"), pane("Bottom"));
        Paned whole = split(Orientation.HORIZONTAL, "Left and right", pane("Left"), right);
        whole.setSizeRequest(-1, Layouts.zoomed(190));
        whole.setPosition(160);
        right.setPosition(94);
        return styled(whole, "framed");
    }

    private static Paned split(Orientation orientation, String name, Widget start, Widget end) {
        Paned split = named(name, new Paned(orientation));
        split.setStartChild(start);
        split.setEndChild(end);
        return split;
    }

    private static Widget pane(String text) {
        return styled(new Label(text), "muted");
    }

    private static Widget separators() {
        Stack pages = grow(new Stack());
        for (int page = 1; page <= 3; page++) {
            pages.addTitled(new Label("Page " + page), null, Integer.toString(page));
        }
        StackSwitcher switcher = named("Pages", new StackSwitcher());
        switcher.setStack(pages);
        switcher.setHalign(Align.CENTER);
        return section(
                "Separators and pages",
                line(label("Left"), new Separator(Orientation.VERTICAL), label("Right")),
                separator(),
                pages,
                switcher);
    }
}
