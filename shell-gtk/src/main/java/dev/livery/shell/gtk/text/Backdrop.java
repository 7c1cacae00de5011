package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkPicture;
import dev.livery.gtk.GtkSnapshot;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GdkPaintable;
import dev.livery.gtk.gdk.GdkRGBA;
import dev.livery.gtk.gdk.GraphenePoint;
import dev.livery.gtk.gdk.GrapheneRect;
import dev.livery.gtk.gdk.GrapheneSize;
import dev.livery.gtk.pango.Pango;
import dev.livery.gtk.pango.PangoLayout;
import dev.livery.gtk.pango.PangoTabAlign;
import dev.livery.gtk.pango.PangoTabArray;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.theme.Rgba;
import java.lang.foreign.Arena;
import java.util.List;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.ContentFit;
import org.gnome.gtk.Picture;
import org.gnome.gtk.TextView;
import org.gnome.gtk.TextWindowType;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** What lies behind the text: the line numbers and the band of the caret's line. */
final class Backdrop {

    private static final int MIN_DIGITS = 3;
    private static final int PADDING = 8;

    private final Picture picture = Make.widget(GtkPicture.create().proxy());
    private final Box gutter = Widgets.box(AccessibleRole.PRESENTATION);
    private final TextView view;
    private final boolean numbered;
    private int tabDistance;
    private int gutterWidth;
    private @Nullable Scene drawn;

    private record Scene(List<Viewport.Row> rows, int current, int width, int height, int gutter, TextColors colors) {}

    Backdrop(TextView view, boolean numbered) {
        this.view = view;
        this.numbered = numbered;
        Widgets.setRole(picture, AccessibleRole.PRESENTATION);
        picture.setContentFit(ContentFit.FILL);
        picture.setCanTarget(false);
        // The view keeps this strip free of text, and still takes the wheel and clicks over it.
        view.setGutter(TextWindowType.LEFT, gutter);
    }

    Widget widget() {
        return picture;
    }

    /** Fits the gutter and the tab stops to the font, and returns whether the text must be laid out again. */
    boolean fit(int lineCount, int tabWidth) {
        int digit;
        try (Arena arena = Arena.ofConfined()) {
            PangoLayout layout = GtkWidget.of(view).createPangoLayout("0");
            digit = size(layout, arena)[0];
            layout.unref();
        }
        int digits = Math.max(MIN_DIGITS, Integer.toString(lineCount).length());
        int width = numbered ? Math.ceilDiv(digits * digit, Pango.SCALE) + 2 * PADDING : 0;
        boolean changed = tabWidth * digit != tabDistance || width != gutterWidth;
        if (tabWidth * digit != tabDistance) {
            PangoTabArray tabs = PangoTabArray.create(1, false);
            tabs.setTab(0, PangoTabAlign.LEFT, tabWidth * digit);
            GtkTextView.of(view).setTabs(tabs);
            tabs.free();
        }
        tabDistance = tabWidth * digit;
        gutterWidth = width;
        gutter.setSizeRequest(width, -1);
        return changed;
    }

    void draw(List<Viewport.Row> rows, int currentLine, TextColors colors) {
        Scene scene = new Scene(rows, currentLine, picture.getWidth(), picture.getHeight(), gutterWidth, colors);
        if (!numbered || scene.equals(drawn)) {
            return;
        }
        drawn = scene;
        try (Arena arena = Arena.ofConfined()) {
            GtkSnapshot snapshot = GtkSnapshot.create();
            PangoLayout layout = GtkWidget.of(view).createPangoLayout(null);
            for (Viewport.Row row : rows) {
                boolean current = row.line() == currentLine;
                if (current) {
                    GrapheneRect band = new GrapheneRect(arena, 0, row.top(), scene.width(), row.height());
                    snapshot.appendColor(color(arena, colors.currentLine()), band);
                }
                if (row.number() > 0 && row.height() > 0) {
                    number(snapshot, layout, row, current ? colors.text() : colors.lineNumber(), arena);
                }
            }
            GdkPaintable paintable = snapshot.freeToPaintable(new GrapheneSize(arena, scene.width(), scene.height()));
            GtkPicture.of(picture).setPaintable(paintable);
            if (paintable != null) {
                paintable.unref();
            }
            layout.unref();
        }
    }

    private void number(GtkSnapshot snapshot, PangoLayout layout, Viewport.Row row, Rgba ink, Arena arena) {
        layout.setText(Integer.toString(row.number()));
        int[] size = size(layout, arena);
        int x = gutterWidth - PADDING - size[0] / Pango.SCALE;
        int y = row.top() + Math.ceilDiv(row.firstHeight() - size[1] / Pango.SCALE, 2);
        snapshot.save();
        snapshot.translate(new GraphenePoint(arena, x, y));
        snapshot.appendLayout(layout, color(arena, ink));
        snapshot.restore();
    }

    /** Returns a layout's width and height in Pango's units. */
    private static int[] size(PangoLayout layout, Arena arena) {
        IntRef width = new IntRef(arena);
        IntRef height = new IntRef(arena);
        layout.getSize(width, height);
        return new int[] {width.get(), height.get()};
    }

    static GdkRGBA color(Arena arena, Rgba color) {
        return new GdkRGBA(arena, color.red() / 255f, color.green() / 255f, color.blue() / 255f, color.alpha() / 255f);
    }
}
