package dev.livery.gallery.gtk;

import static dev.livery.gallery.gtk.Layouts.box;
import static dev.livery.gallery.gtk.Layouts.disabled;
import static dev.livery.gallery.gtk.Layouts.iconButton;
import static dev.livery.gallery.gtk.Layouts.label;
import static dev.livery.gallery.gtk.Layouts.line;
import static dev.livery.gallery.gtk.Layouts.named;
import static dev.livery.gallery.gtk.Layouts.spacer;
import static dev.livery.gallery.gtk.Layouts.stack;
import static dev.livery.gallery.gtk.Layouts.styled;
import static dev.livery.gallery.gtk.Layouts.wide;

import dev.livery.gallery.Glyph;
import dev.livery.gallery.Samples;
import java.util.List;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Button;
import org.gnome.gtk.HeaderBar;
import org.gnome.gtk.ListBox;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Overflow;
import org.gnome.gtk.Separator;
import org.gnome.gtk.Widget;

/** A small file manager's window, drawn inside the page. */
final class WindowsPage {
    private WindowsPage() {}

    static List<Widget> sections() {
        Widget status = styled(line(wide(label("4 folders")), label("12.4 GB free")), "status-bar");
        Widget behind = frame(styled(titleBar("An inactive window"), "inactive"), label("", "padded"));
        return List.of(frame(titleBar("Files"), Menus.bar(), toolBar(), body(), status), behind);
    }

    private static Widget frame(Widget... parts) {
        Box frame = styled(box(Orientation.VERTICAL, 0, parts), "window-frame");
        frame.setOverflow(Overflow.HIDDEN);
        frame.setVexpand(false);
        return frame;
    }

    private static Widget titleBar(String title) {
        HeaderBar bar = styled(new HeaderBar(), "titlebar");
        bar.setShowTitleButtons(false);
        bar.setTitleWidget(label(title, "title"));
        Button close = iconButton("Close", Glyph.CLOSE);
        close.setValign(Align.CENTER);
        bar.packEnd(close);
        return bar;
    }

    private static Widget toolBar() {
        Box bar = line(
                iconButton("New", Glyph.PLUS),
                iconButton("Open", Glyph.FOLDER),
                iconButton("Save", Glyph.SAVE),
                new Separator(Orientation.VERTICAL),
                iconButton("Undo", Glyph.UNDO),
                disabled(iconButton("Redo", Glyph.REDO)),
                spacer(),
                InputsPage.search("Search"));
        bar.setSpacing(0);
        return styled(bar, "toolbar");
    }

    private static Widget body() {
        ListBox places = named("Places", styled(new ListBox(), "navigation-sidebar"));
        Samples.FOLDERS.forEach(folder -> places.append(label(folder)));
        places.selectRow(places.getRowAtIndex(1));
        Widget sidebar = styled(stack(places), "sidebar");
        sidebar.setSizeRequest(Layouts.zoomed(180), Layouts.zoomed(220));
        Widget target = wide(Menus.contextTarget("Right-click here for a context menu"));
        target.setHalign(Align.CENTER);
        target.setValign(Align.CENTER);
        return box(Orientation.HORIZONTAL, 0, sidebar, target);
    }
}
