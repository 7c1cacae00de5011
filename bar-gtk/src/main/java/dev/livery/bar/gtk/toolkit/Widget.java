package dev.livery.bar.gtk.toolkit;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;
import org.javagi.base.Proxy;
import org.jspecify.annotations.Nullable;

/** Any widget. */
public class Widget implements Proxy {
    private final MemorySegment handle;

    public enum Align implements InOrder {
        FILL,
        START,
        END,
        CENTER,
        BASELINE_FILL,
        BASELINE_CENTER
    }

    public enum Overflow implements InOrder {
        VISIBLE,
        HIDDEN
    }

    public Widget(MemorySegment handle) {
        this.handle = handle;
    }

    @Override
    public MemorySegment handle() {
        return handle;
    }

    public void addCssClass(String name) {
        Natives.call("gtk_widget_add_css_class", this, name);
    }

    public void removeCssClass(String name) {
        Natives.call("gtk_widget_remove_css_class", this, name);
    }

    public boolean hasCssClass(String name) {
        return Natives.integer("gtk_widget_has_css_class", this, name) != 0;
    }

    public void setVisible(boolean visible) {
        Natives.call("gtk_widget_set_visible", this, visible);
    }

    public boolean getVisible() {
        return Natives.integer("gtk_widget_get_visible", this) != 0;
    }

    public boolean getMapped() {
        return Natives.integer("gtk_widget_get_mapped", this) != 0;
    }

    public void setSensitive(boolean sensitive) {
        Natives.call("gtk_widget_set_sensitive", this, sensitive);
    }

    public void setCanTarget(boolean canTarget) {
        Natives.call("gtk_widget_set_can_target", this, canTarget);
    }

    public void setFocusable(boolean focusable) {
        Natives.call("gtk_widget_set_focusable", this, focusable);
    }

    public boolean grabFocus() {
        return Natives.integer("gtk_widget_grab_focus", this) != 0;
    }

    public boolean isFocus() {
        return Natives.integer("gtk_widget_is_focus", this) != 0;
    }

    public void setCursorFromName(String name) {
        Natives.call("gtk_widget_set_cursor_from_name", this, name);
    }

    public void setHalign(Align align) {
        Natives.call("gtk_widget_set_halign", this, align);
    }

    public void setValign(Align align) {
        Natives.call("gtk_widget_set_valign", this, align);
    }

    public void setHexpand(boolean expand) {
        Natives.call("gtk_widget_set_hexpand", this, expand);
    }

    public void setVexpand(boolean expand) {
        Natives.call("gtk_widget_set_vexpand", this, expand);
    }

    public void setMarginTop(int pixels) {
        Natives.call("gtk_widget_set_margin_top", this, pixels);
    }

    public void setOverflow(Overflow overflow) {
        Natives.call("gtk_widget_set_overflow", this, overflow);
    }

    public void setSizeRequest(int width, int height) {
        Natives.call("gtk_widget_set_size_request", this, width, height);
    }

    public int getWidth() {
        return Natives.integer("gtk_widget_get_width", this);
    }

    public int getHeight() {
        return Natives.integer("gtk_widget_get_height", this);
    }

    public int getScaleFactor() {
        return Natives.integer("gtk_widget_get_scale_factor", this);
    }

    public boolean contains(double x, double y) {
        return Natives.integer("gtk_widget_contains", this, x, y) != 0;
    }

    public void queueResize() {
        Natives.call("gtk_widget_queue_resize", this);
    }

    public void unparent() {
        Natives.call("gtk_widget_unparent", this);
    }

    public void setTooltipText(@Nullable String text) {
        Natives.call("gtk_widget_set_tooltip_text", this, text == null ? MemorySegment.NULL : text);
    }

    public boolean hasRole(AccessibleRole role) {
        return Natives.integer("gtk_accessible_get_accessible_role", this) == role.getValue();
    }
}
