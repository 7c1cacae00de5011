package dev.livery.gtk;

import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkEvent;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.pango.PangoTabArray;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Shows and edits a text buffer. */
public final class GtkTextView extends GtkWidget {
    private static final IntRef UNREAD = new IntRef(Arena.global());

    public GtkTextView(long address) {
        super(address);
    }

    public static GtkTextView create() {
        return new GtkTextView(Downcall.pointer("gtk_text_view_new"));
    }

    public static GtkTextView createWithBuffer(GtkTextBuffer buffer) {
        return new GtkTextView(Downcall.pointer("gtk_text_view_new_with_buffer", buffer));
    }

    public static GtkTextView of(org.gnome.gtk.TextView proxy) {
        return new GtkTextView(proxy.handle().address());
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GtkTextView cast(GObject object) {
        return new GtkTextView(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_text_view_get_type"));
    }

    public org.gnome.gtk.TextView proxy() {
        return new org.gnome.gtk.TextView(MemorySegment.ofAddress(address()));
    }

    public @Nullable GtkAdjustment getHadjustment() {
        long result = Downcall.pointer("gtk_scrollable_get_hadjustment", this);
        return result == 0 ? null : new GtkAdjustment(result);
    }

    public @Nullable GtkAdjustment getVadjustment() {
        long result = Downcall.pointer("gtk_scrollable_get_vadjustment", this);
        return result == 0 ? null : new GtkAdjustment(result);
    }

    public void bufferToWindowCoords(
            GtkTextWindowType win, int bufferX, int bufferY, @Nullable IntRef windowX, @Nullable IntRef windowY) {
        Downcall.call("gtk_text_view_buffer_to_window_coords", this, win, bufferX, bufferY, windowX, windowY);
    }

    public GtkTextBuffer getBuffer() {
        return new GtkTextBuffer(Downcall.pointer("gtk_text_view_get_buffer", this));
    }

    public void getCursorLocations(
            @Nullable GtkTextIter iter, @Nullable GdkRectangle strong, @Nullable GdkRectangle weak) {
        Downcall.call("gtk_text_view_get_cursor_locations", this, iter, strong, weak);
    }

    public boolean getIterAtLocation(GtkTextIter iter, int x, int y) {
        return Downcall.flag("gtk_text_view_get_iter_at_location", this, iter, x, y);
    }

    public void getIterLocation(GtkTextIter iter, GdkRectangle location) {
        Downcall.call("gtk_text_view_get_iter_location", this, iter, location);
    }

    public void getLineAtY(GtkTextIter targetIter, int y) {
        Downcall.call("gtk_text_view_get_line_at_y", this, targetIter, y, UNREAD);
    }

    public void getLineYrange(GtkTextIter iter, IntRef y, IntRef height) {
        Downcall.call("gtk_text_view_get_line_yrange", this, iter, y, height);
    }

    public void getVisibleRect(GdkRectangle visibleRect) {
        Downcall.call("gtk_text_view_get_visible_rect", this, visibleRect);
    }

    public boolean imContextFilterKeypress(GdkEvent event) {
        return Downcall.flag("gtk_text_view_im_context_filter_keypress", this, event);
    }

    public void scrollToMark(GtkTextMark mark, double withinMargin, boolean useAlign, double xalign, double yalign) {
        Downcall.call("gtk_text_view_scroll_to_mark", this, mark, withinMargin, useAlign, xalign, yalign);
    }

    public void setBuffer(@Nullable GtkTextBuffer buffer) {
        Downcall.call("gtk_text_view_set_buffer", this, buffer);
    }

    public void setTabs(PangoTabArray tabs) {
        Downcall.call("gtk_text_view_set_tabs", this, tabs);
    }

    public void windowToBufferCoords(GtkTextWindowType win, int windowX, int windowY, IntRef bufferX, IntRef bufferY) {
        Downcall.call("gtk_text_view_window_to_buffer_coords", this, win, windowX, windowY, bufferX, bufferY);
    }
}
