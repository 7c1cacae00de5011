package dev.livery.shell.gtk.base;

import dev.livery.gtk.GtkAccessibleProperty;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkAccessibleState;
import dev.livery.gtk.GtkAccessibleTristate;
import dev.livery.gtk.GtkBoxLayout;
import dev.livery.gtk.GtkFixed;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkRoot;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.Constant;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.EventController;
import org.gnome.gtk.Fixed;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.PropagationPhase;
import org.gnome.gtk.Widget;
import org.gnome.pango.EllipsizeMode;
import org.jspecify.annotations.Nullable;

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
        Fixed row = Make.widget(GtkFixed.create().proxy());
        setRole(row, role);
        row.addCssClass(styleClass);
        GtkWidget.of(row).setLayoutManager(GtkBoxLayout.create(GtkOrientation.HORIZONTAL));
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
        GtkWidget.of(widget).updateAccessibleProperty(GtkAccessibleProperty.LABEL, whole(name));
    }

    /** Sets a state that may also be undefined, such as selected or expanded. */
    public static void state(GtkWidget widget, GtkAccessibleState state, boolean on) {
        widget.updateAccessibleState(state, on ? GtkAccessibleTristate.TRUE : GtkAccessibleTristate.FALSE);
    }

    /** Adds a controller that sees events before the widget's children do. */
    public static <C extends EventController> C capturing(Widget widget, C controller) {
        controller.setPropagationPhase(PropagationPhase.CAPTURE);
        widget.addController(controller);
        return controller;
    }

    /** Returns whether the keyboard is in a widget, as far as its own window is concerned. */
    public static boolean holdsFocus(Widget widget) {
        GtkWidget focus = focusBeside(widget);
        return focus != null && (focus.equals(GtkWidget.of(widget)) || focus.isAncestor(GtkWidget.of(widget)));
    }

    /** Returns the focus of the window that a widget is in. */
    static @Nullable GtkWidget focusBeside(Widget widget) {
        GtkRoot root = GtkWidget.of(widget).getRoot();
        return root == null ? null : root.getFocus();
    }

    public static void setRole(Widget widget, AccessibleRole role) {
        GtkWidget.of(widget).setAccessibleRole(Constant.of(GtkAccessibleRole.class, role.getValue()));
    }
}
