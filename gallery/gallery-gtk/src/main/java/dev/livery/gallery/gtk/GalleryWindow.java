package dev.livery.gallery.gtk;

import static dev.livery.gallery.gtk.Layouts.box;
import static dev.livery.gallery.gtk.Layouts.grow;
import static dev.livery.gallery.gtk.Layouts.label;
import static dev.livery.gallery.gtk.Layouts.named;
import static dev.livery.gallery.gtk.Layouts.paragraph;
import static dev.livery.gallery.gtk.Layouts.scrolled;
import static dev.livery.gallery.gtk.Layouts.styled;
import static dev.livery.gallery.gtk.Layouts.wide;

import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.Glyph;
import dev.livery.gallery.Page;
import dev.livery.gallery.Status;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.gtk.GtkTheme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.gnome.gdk.Display;
import org.gnome.gtk.AccessibleAnnouncementPriority;
import org.gnome.gtk.Box;
import org.gnome.gtk.CssProvider;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.Label;
import org.gnome.gtk.ListBox;
import org.gnome.gtk.ListTabBehavior;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.PolicyType;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.SelectionMode;
import org.gnome.gtk.Viewport;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;
import org.gnome.pango.EllipsizeMode;

/** The frame around the pages: navigation, switches and status. */
final class GalleryWindow implements AutoCloseable {
    static final int WIDTH = 1200;
    static final int HEIGHT = 820;
    private static final List<Page> PAGES = List.of(Page.values());

    private final GalleryModel model;
    private final GtkTheme theme;
    private final CssProvider layout = new CssProvider();
    private final Display display = Objects.requireNonNull(Display.getDefault());
    private final ListBox navigation = named("Pages", styled(new ListBox(), "navigation-sidebar"));
    private final ScrolledWindow viewport = grow(new ScrolledWindow());
    private final Map<Page, Widget> builtPages = new EnumMap<>(Page.class);
    private final Widget root;

    GalleryWindow(GalleryModel model) {
        this.model = model;
        theme = GtkTheme.apply(model);
        follow(applied -> Layouts.setZoom(applied.zoom()));
        layout.loadFromString(stylesheet());
        Gtk.styleContextAddProviderForDisplay(display, layout, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
        ScrolledWindow switches = scrolled(new SwitchBar(model, this::follow).widget());
        switches.setPolicy(PolicyType.AUTOMATIC, PolicyType.NEVER);
        Box main = box(Orientation.VERTICAL, 0, switches, problemBanner(), viewport, statusBar());
        root = styled(box(Orientation.HORIZONTAL, 0, sidebar(), main), "background");
        turnTo(Page.OVERVIEW);
    }

    static void showUntilClosed(GalleryModel model) {
        try (GalleryWindow gallery = new GalleryWindow(model)) {
            Window window = new Window();
            window.setTitle("Livery gallery");
            window.setDefaultSize(Layouts.zoomed(WIDTH), Layouts.zoomed(HEIGHT));
            window.setChild(gallery.root);
            Layouts.closeOn("<Control>q", window);
            window.present();
            GtkThread.runUntil(() -> !window.getVisible());
        }
    }

    Widget root() {
        return root;
    }

    void turnTo(Page page) {
        navigation.selectRow(navigation.getRowAtIndex(PAGES.indexOf(page)));
    }

    @Override
    public void close() {
        Gtk.styleContextRemoveProviderForDisplay(display, layout);
        theme.close();
    }

    private void follow(Consumer<ResolvedTheme> listener) {
        listener.accept(theme.theme());
        theme.onChange(listener);
    }

    private Widget build(Page page) {
        List<Widget> sections = switch (page) {
            case OVERVIEW -> OverviewPage.sections();
            case BUTTONS -> ButtonsPage.sections();
            case INPUTS -> InputsPage.sections();
            case TOGGLES -> TogglesPage.sections();
            case RANGES -> RangesPage.sections();
            case DATA -> DataPage.sections();
            case CONTAINERS -> ContainersPage.sections();
            case WINDOWS -> WindowsPage.sections();
            case POPUPS -> PopupsPage.sections();
            case TEXT -> TextPage.sections();
            case ICONS -> IconsPage.sections(model, this::follow);
            case COLORS -> ColorsPage.sections(this::follow);
        };
        Box heading = box(Orientation.VERTICAL, 2, label(page.title(), "dialog-title"), label(page.summary(), "muted"));
        Box content = styled(box(Orientation.VERTICAL, 16, heading), "page");
        sections.forEach(content::append);
        return content;
    }

    private Widget sidebar() {
        for (Page page : PAGES) {
            navigation.append(box(Orientation.HORIZONTAL, 8, Drawings.glyph(Glyph.of(page)), label(page.title())));
        }
        navigation.setSelectionMode(SelectionMode.BROWSE);
        navigation.setTabBehavior(ListTabBehavior.ITEM);
        Viewport sheet = new Viewport();
        viewport.setChild(sheet);
        navigation.onRowSelected(row -> {
            if (row != null) {
                sheet.setChild(builtPages.computeIfAbsent(PAGES.get(row.getIndex()), this::build));
                viewport.getVadjustment().setValue(0);
            }
        });
        ScrolledWindow pages = scrolled(navigation);
        pages.setPolicy(PolicyType.NEVER, PolicyType.AUTOMATIC);
        pages.setVexpand(true);
        return styled(
                box(Orientation.VERTICAL, 0, label("Livery", "section-heading", "brand"), pages),
                "sidebar",
                "navigation");
    }

    private Widget problemBanner() {
        Label banner = paragraph("", "problem");
        banner.setVisible(false);
        model.onProblem(problem -> GtkThread.later(() -> {
            banner.setText(problem);
            banner.setVisible(!problem.isEmpty());
            if (!problem.isEmpty()) {
                banner.announce(problem, AccessibleAnnouncementPriority.HIGH);
            }
        }));
        return banner;
    }

    private Widget statusBar() {
        Label summary = wide(label("", "caption"));
        summary.setEllipsize(EllipsizeMode.END);
        follow(applied -> summary.setText(Status.of(applied)));
        String version = Gtk.getMajorVersion() + "." + Gtk.getMinorVersion() + "." + Gtk.getMicroVersion();
        return styled(
                box(Orientation.HORIZONTAL, 0, summary, label("GTK " + version, "caption", "muted")), "status-bar");
    }

    private static String stylesheet() {
        try (InputStream css = Objects.requireNonNull(GalleryWindow.class.getResourceAsStream("gallery.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
