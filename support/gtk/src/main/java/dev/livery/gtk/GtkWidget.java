package dev.livery.gtk;

import dev.livery.gtk.base.Constant;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.gdk.GdkClipboard;
import dev.livery.gtk.gdk.GdkFrameClock;
import dev.livery.gtk.gdk.GdkRGBA;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.gdk.GrapheneRect;
import dev.livery.gtk.gdk.GskTransform;
import dev.livery.gtk.glib.GLib;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.glib.GValue;
import dev.livery.gtk.pango.PangoLayout;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Any widget. */
public class GtkWidget extends GObject {
    public GtkWidget(long address) {
        super(address);
    }

    public static GtkWidget of(org.gnome.gtk.Widget proxy) {
        return new GtkWidget(proxy.handle().address());
    }

    public static boolean isInstance(GObject object) {
        return object.isA(type());
    }

    public static GtkWidget cast(GObject object) {
        return new GtkWidget(object.addressAs(type()));
    }

    private static GType type() {
        return new GType(Downcall.pointer("gtk_widget_get_type"));
    }

    public GtkAccessibleRole getAccessibleRole() {
        return Constant.of(GtkAccessibleRole.class, Downcall.integer("gtk_accessible_get_accessible_role", this));
    }

    public void resetAccessibleState(GtkAccessibleState state) {
        Downcall.call("gtk_accessible_reset_state", this, state);
    }

    public boolean hasAccessibleProperty(GtkAccessibleProperty property) {
        return Downcall.flag("gtk_test_accessible_has_property", this, property);
    }

    public void addController(GtkEventController controller) {
        Downcall.call("gtk_widget_add_controller", this, controller);
    }

    public void addCssClass(String cssClass) {
        Downcall.call("gtk_widget_add_css_class", this, cssClass);
    }

    public void allocate(int width, int height, int baseline) {
        Downcall.call("gtk_widget_allocate", this, width, height, baseline, null);
    }

    /** Takes the transform over. */
    public void allocate(int width, int height, GskTransform transform) {
        Downcall.call("gtk_widget_allocate", this, width, height, -1, transform);
    }

    public boolean childFocus(GtkDirectionType direction) {
        return Downcall.flag("gtk_widget_child_focus", this, direction);
    }

    public boolean computeBounds(GtkWidget target, GrapheneRect outBounds) {
        return Downcall.flag("gtk_widget_compute_bounds", this, target, outBounds);
    }

    public boolean contains(double x, double y) {
        return Downcall.flag("gtk_widget_contains", this, x, y);
    }

    /** The caller must release the result. */
    public PangoLayout createPangoLayout(@Nullable String text) {
        return new PangoLayout(Downcall.pointer("gtk_widget_create_pango_layout", this, text));
    }

    public GdkClipboard getClipboard() {
        return new GdkClipboard(Downcall.pointer("gtk_widget_get_clipboard", this));
    }

    public void getColor(GdkRGBA color) {
        Downcall.call("gtk_widget_get_color", this, color);
    }

    public String getCssName() {
        return Memory.string(Downcall.pointer("gtk_widget_get_css_name", this));
    }

    public @Nullable GtkWidget getFirstChild() {
        long result = Downcall.pointer("gtk_widget_get_first_child", this);
        return result == 0 ? null : new GtkWidget(result);
    }

    public @Nullable GtkWidget getFocusChild() {
        long result = Downcall.pointer("gtk_widget_get_focus_child", this);
        return result == 0 ? null : new GtkWidget(result);
    }

    public boolean getFocusable() {
        return Downcall.flag("gtk_widget_get_focusable", this);
    }

    public @Nullable GdkFrameClock getFrameClock() {
        long result = Downcall.pointer("gtk_widget_get_frame_clock", this);
        return result == 0 ? null : new GdkFrameClock(result);
    }

    public int getHeight() {
        return Downcall.integer("gtk_widget_get_height", this);
    }

    public @Nullable GtkWidget getLastChild() {
        long result = Downcall.pointer("gtk_widget_get_last_child", this);
        return result == 0 ? null : new GtkWidget(result);
    }

    public boolean getMapped() {
        return Downcall.flag("gtk_widget_get_mapped", this);
    }

    public @Nullable GtkNative getNative() {
        long result = Downcall.pointer("gtk_widget_get_native", this);
        return result == 0 ? null : new GtkNative(result);
    }

    public @Nullable GtkWidget getNextSibling() {
        long result = Downcall.pointer("gtk_widget_get_next_sibling", this);
        return result == 0 ? null : new GtkWidget(result);
    }

    public @Nullable GtkWidget getParent() {
        long result = Downcall.pointer("gtk_widget_get_parent", this);
        return result == 0 ? null : new GtkWidget(result);
    }

    public GdkClipboard getPrimaryClipboard() {
        return new GdkClipboard(Downcall.pointer("gtk_widget_get_primary_clipboard", this));
    }

    public @Nullable GtkRoot getRoot() {
        long result = Downcall.pointer("gtk_widget_get_root", this);
        return result == 0 ? null : new GtkRoot(result);
    }

    public int getScaleFactor() {
        return Downcall.integer("gtk_widget_get_scale_factor", this);
    }

    public Set<GtkStateFlags> getStateFlags() {
        return Constant.flagsOf(GtkStateFlags.class, Downcall.integer("gtk_widget_get_state_flags", this));
    }

    public GtkStyleContext getStyleContext() {
        return new GtkStyleContext(Downcall.pointer("gtk_widget_get_style_context", this));
    }

    public boolean getVisible() {
        return Downcall.flag("gtk_widget_get_visible", this);
    }

    public int getWidth() {
        return Downcall.integer("gtk_widget_get_width", this);
    }

    public boolean grabFocus() {
        return Downcall.flag("gtk_widget_grab_focus", this);
    }

    public boolean hasCssClass(String cssClass) {
        return Downcall.flag("gtk_widget_has_css_class", this, cssClass);
    }

    public boolean hasFocus() {
        return Downcall.flag("gtk_widget_has_focus", this);
    }

    public boolean isAncestor(GtkWidget ancestor) {
        return Downcall.flag("gtk_widget_is_ancestor", this, ancestor);
    }

    public boolean isFocus() {
        return Downcall.flag("gtk_widget_is_focus", this);
    }

    public boolean isSensitive() {
        return Downcall.flag("gtk_widget_is_sensitive", this);
    }

    public void measure(GtkOrientation orientation, int forSize, @Nullable IntRef minimum, @Nullable IntRef natural) {
        Downcall.call("gtk_widget_measure", this, orientation, forSize, minimum, natural, null, null);
    }

    /** Returns the innermost widget at a point that takes the pointer. */
    public @Nullable GtkWidget pick(double x, double y) {
        long result = Downcall.pointer("gtk_widget_pick", this, x, y, GtkPickFlags.DEFAULT);
        return result == 0 ? null : new GtkWidget(result);
    }

    public void queueResize() {
        Downcall.call("gtk_widget_queue_resize", this);
    }

    public void removeCssClass(String cssClass) {
        Downcall.call("gtk_widget_remove_css_class", this, cssClass);
    }

    public void setCanTarget(boolean canTarget) {
        Downcall.call("gtk_widget_set_can_target", this, canTarget);
    }

    public void setChildVisible(boolean childVisible) {
        Downcall.call("gtk_widget_set_child_visible", this, childVisible);
    }

    public void setCursorFromName(@Nullable String name) {
        Downcall.call("gtk_widget_set_cursor_from_name", this, name);
    }

    public void setFocusable(boolean focusable) {
        Downcall.call("gtk_widget_set_focusable", this, focusable);
    }

    public void setHalign(GtkAlign align) {
        Downcall.call("gtk_widget_set_halign", this, align);
    }

    public void setHexpand(boolean expand) {
        Downcall.call("gtk_widget_set_hexpand", this, expand);
    }

    public void setLayoutManager(@Nullable GtkLayoutManager layoutManager) {
        Downcall.call("gtk_widget_set_layout_manager", this, layoutManager);
    }

    public void setMarginTop(int margin) {
        Downcall.call("gtk_widget_set_margin_top", this, margin);
    }

    public void setName(String name) {
        Downcall.call("gtk_widget_set_name", this, name);
    }

    public void setOverflow(GtkOverflow overflow) {
        Downcall.call("gtk_widget_set_overflow", this, overflow);
    }

    public void setParent(GtkWidget parent) {
        Downcall.call("gtk_widget_set_parent", this, parent);
    }

    public void setSensitive(boolean sensitive) {
        Downcall.call("gtk_widget_set_sensitive", this, sensitive);
    }

    public void setSizeRequest(int width, int height) {
        Downcall.call("gtk_widget_set_size_request", this, width, height);
    }

    public void setTooltipMarkup(@Nullable String markup) {
        Downcall.call("gtk_widget_set_tooltip_markup", this, markup);
    }

    public void setTooltipText(@Nullable String text) {
        Downcall.call("gtk_widget_set_tooltip_text", this, text);
    }

    public void setValign(GtkAlign align) {
        Downcall.call("gtk_widget_set_valign", this, align);
    }

    public void setVexpand(boolean expand) {
        Downcall.call("gtk_widget_set_vexpand", this, expand);
    }

    public void setVisible(boolean visible) {
        Downcall.call("gtk_widget_set_visible", this, visible);
    }

    public void sizeAllocate(GdkRectangle allocation, int baseline) {
        Downcall.call("gtk_widget_size_allocate", this, allocation, baseline);
    }

    public void unparent() {
        Downcall.call("gtk_widget_unparent", this);
    }

    /** Returns the window that the widget is in, if it is in one. */
    public @Nullable GtkWindow window() {
        GtkRoot root = getRoot();
        return root != null && GtkWindow.isInstance(root) ? GtkWindow.cast(root) : null;
    }

    public List<String> getCssClasses() {
        return GLib.takeStrings(Downcall.pointer("gtk_widget_get_css_classes", this));
    }

    /** Call it before the widget is shown. */
    public void setAccessibleRole(GtkAccessibleRole role) {
        setProperty("accessible-role", role);
    }

    public void updateAccessibleProperty(GtkAccessibleProperty property, String text) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment properties = arena.allocateFrom(ValueLayout.JAVA_INT, property.value());
            Downcall.call("gtk_accessible_update_property_value", this, 1, properties, GValue.of(arena, text));
        }
    }

    public void updateAccessibleState(GtkAccessibleState state, GtkAccessibleTristate value) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment states = arena.allocateFrom(ValueLayout.JAVA_INT, state.value());
            Downcall.call("gtk_accessible_update_state_value", this, 1, states, GValue.of(arena, value.value()));
        }
    }

    /** Returns whether screen readers are told this text. GTK has no getter for it. */
    public boolean accessiblePropertyEquals(GtkAccessibleProperty property, String text) {
        long difference = Downcall.pointer("gtk_test_accessible_check_property", this, property, text);
        if (difference != 0) {
            GLib.takeString(difference);
        }
        return difference == 0;
    }
}
