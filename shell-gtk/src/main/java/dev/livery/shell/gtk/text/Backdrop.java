package dev.livery.shell.gtk.text;

import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.theme.Rgba;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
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
    private static final int PANGO_SCALE = 1024;
    private static final int TAB_WIDTH = 4;
    private static final int MIN_DIGITS = 3;
    private static final int PADDING = 8;

    private final Picture picture = Make.widget(Picture::new, "gtk_picture_new");
    private final Box gutter = Widgets.box(AccessibleRole.PRESENTATION);
    private final TextView view;
    private final boolean numbered;
    private int digitWidth;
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
    boolean fit(int lineCount) {
        int digit;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment layout = Natives.pointer("gtk_widget_create_pango_layout", view, arena.allocateFrom("0"));
            digit = size(layout, arena)[0];
            Natives.call("g_object_unref", layout);
        }
        int digits = Math.max(MIN_DIGITS, Integer.toString(lineCount).length());
        int width = numbered ? Math.ceilDiv(digits * digit, PANGO_SCALE) + 2 * PADDING : 0;
        boolean changed = digit != digitWidth || width != gutterWidth;
        if (digit != digitWidth) {
            MemorySegment tabs = Natives.pointer("pango_tab_array_new", 1, 0);
            Natives.call("pango_tab_array_set_tab", tabs, 0, 0, TAB_WIDTH * digit);
            Natives.call("gtk_text_view_set_tabs", view, tabs);
            Natives.call("pango_tab_array_free", tabs);
        }
        digitWidth = digit;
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
            MemorySegment snapshot = Natives.pointer("gtk_snapshot_new");
            MemorySegment layout = Natives.pointer("gtk_widget_create_pango_layout", view, MemorySegment.NULL);
            for (Viewport.Row row : rows) {
                boolean current = row.line() == currentLine;
                if (current) {
                    MemorySegment band = floats(arena, 0, row.top(), scene.width(), row.height());
                    Natives.call("gtk_snapshot_append_color", snapshot, color(arena, colors.currentLine()), band);
                }
                if (row.startsLine() && row.height() > 0) {
                    number(snapshot, layout, row, current ? colors.text() : colors.lineNumber(), arena);
                }
            }
            MemorySegment paintable = Natives.pointer(
                    "gtk_snapshot_free_to_paintable", snapshot, floats(arena, scene.width(), scene.height()));
            Natives.call("gtk_picture_set_paintable", picture, paintable);
            Natives.call("g_object_unref", paintable);
            Natives.call("g_object_unref", layout);
        }
    }

    private void number(MemorySegment snapshot, MemorySegment layout, Viewport.Row row, Rgba ink, Arena arena) {
        Natives.call("pango_layout_set_text", layout, arena.allocateFrom(Integer.toString(row.line() + 1)), -1);
        int[] size = size(layout, arena);
        int x = gutterWidth - PADDING - size[0] / PANGO_SCALE;
        int y = row.top() + Math.ceilDiv(row.height() - size[1] / PANGO_SCALE, 2);
        Natives.call("gtk_snapshot_save", snapshot);
        Natives.call("gtk_snapshot_translate", snapshot, floats(arena, x, y));
        Natives.call("gtk_snapshot_append_layout", snapshot, layout, color(arena, ink));
        Natives.call("gtk_snapshot_restore", snapshot);
    }

    /** Returns a layout's width and height in Pango's units. */
    private static int[] size(MemorySegment layout, Arena arena) {
        MemorySegment size = arena.allocate(ValueLayout.JAVA_INT, 2);
        Natives.call("pango_layout_get_size", layout, size, size.asSlice(Integer.BYTES));
        return size.toArray(ValueLayout.JAVA_INT);
    }

    private static MemorySegment color(Arena arena, Rgba color) {
        return floats(arena, color.red() / 255f, color.green() / 255f, color.blue() / 255f, color.alpha() / 255f);
    }

    private static MemorySegment floats(Arena arena, float... values) {
        return arena.allocateFrom(ValueLayout.JAVA_FLOAT, values);
    }
}
