package dev.livery.shell.gtk.base;

import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.gnome.gobject.Value;
import org.gnome.gtk.AccessibleProperty;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.AccessibleState;
import org.gnome.gtk.Box;
import org.gnome.gtk.EventController;
import org.gnome.gtk.Fixed;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.PropagationPhase;
import org.gnome.gtk.Widget;
import org.gnome.pango.EllipsizeMode;
import org.javagi.gobject.types.Types;

/** Small things that many widgets need. */
public final class Widgets {
    private Widgets() {}

    /** Makes a horizontal box. */
    public static Box box(AccessibleRole role, String... classes) {
        Box box = Make.box(Orientation.HORIZONTAL, 0);
        if (role != AccessibleRole.GENERIC) {
            setRole(box, role);
        }
        for (String name : classes) {
            box.addCssClass(name);
        }
        return box;
    }

    /** Makes a row at which the Tab key can stop. A box cannot be one, as it only passes the focus to its children. */
    public static Widget focusableRow(AccessibleRole role, String styleClass, Widget... children) {
        Fixed row = Make.widget(Fixed::new, "gtk_fixed_new");
        setRole(row, role);
        row.addCssClass(styleClass);
        Natives.call(
                "gtk_widget_set_layout_manager",
                row,
                Natives.pointer("gtk_box_layout_new", Orientation.HORIZONTAL.getValue()));
        for (Widget child : children) {
            child.setParent(row);
        }
        return row;
    }

    public static Box column(String... classes) {
        Box box = box(AccessibleRole.GENERIC, classes);
        box.setOrientation(Orientation.VERTICAL);
        return box;
    }

    /** Makes a label of one line that is shortened to fit. */
    public static Label label(String... classes) {
        Label label = Make.label();
        label.setXalign(0);
        label.setEllipsize(EllipsizeMode.END);
        for (String name : classes) {
            label.addCssClass(name);
        }
        return label;
    }

    /** Returns text that survives as a C string, which would end at a NUL. */
    public static String whole(String text) {
        return text.replace('\0', '\uFFFD');
    }

    public static void toggle(Widget widget, String name, boolean on) {
        if (on) {
            widget.addCssClass(name);
        } else {
            widget.removeCssClass(name);
        }
    }

    /** Sets the name that screen readers speak. */
    public static void name(Widget widget, String name) {
        Value value = new Value().init(Types.STRING);
        value.setString(whole(name));
        widget.updateProperty(new AccessibleProperty[] {AccessibleProperty.LABEL}, new Value[] {value});
        value.unset();
    }

    /** Sets a state that may also be undefined, such as selected or expanded. */
    public static void state(MemorySegment widget, AccessibleState state, boolean on) {
        try (Arena arena = Arena.ofConfined()) {
            Value value = new Value(arena).init(Types.INT);
            value.setInt(on ? 1 : 0);
            Natives.call(
                    "gtk_accessible_update_state_value",
                    widget,
                    1,
                    arena.allocateFrom(ValueLayout.JAVA_INT, state.getValue()),
                    value);
        }
    }

    /** Adds a controller that sees events before the widget's children do. */
    public static <C extends EventController> C capturing(Widget widget, C controller) {
        controller.setPropagationPhase(PropagationPhase.CAPTURE);
        widget.addController(controller);
        return controller;
    }

    /** Returns whether the keyboard is in a widget, as far as its own window is concerned. */
    public static boolean holdsFocus(Widget widget) {
        MemorySegment root = Natives.pointer("gtk_widget_get_root", widget);
        MemorySegment focus = Natives.isNull(root) ? root : Natives.pointer("gtk_root_get_focus", root);
        return !Natives.isNull(focus)
                && (focus.address() == widget.handle().address()
                        || Natives.integer("gtk_widget_is_ancestor", focus, widget) != 0);
    }

    public static void setRole(Widget widget, AccessibleRole role) {
        set(widget.handle(), "accessible-role", role.getValue());
    }

    /** Sets a property that is a number or an enumeration. */
    public static void set(MemorySegment object, String property, int number) {
        try (Arena arena = Arena.ofConfined()) {
            Value value = new Value(arena).init(Types.INT);
            value.setInt(number);
            Natives.call("g_object_set_property", object, arena.allocateFrom(property), value);
        }
    }

    public static void set(MemorySegment object, String property, String text) {
        try (Arena arena = Arena.ofConfined()) {
            Value value = new Value(arena).init(Types.STRING);
            value.setString(text);
            Natives.call("g_object_set_property", object, arena.allocateFrom(property), value);
            value.unset();
        }
    }
}
