package dev.livery.shell.gtk.base;

import java.util.ArrayList;
import java.util.List;
import org.gnome.gtk.Widget;

/** Some of a widget's style classes, replaced together. */
public final class StyleClasses {
    private List<String> current = List.of();

    /** Sets these in place of the last; an empty name is none. */
    public void set(Widget widget, String... names) {
        List<String> next = new ArrayList<>(List.of(names));
        next.remove("");
        if (!next.equals(current)) {
            current.forEach(widget::removeCssClass);
            next.forEach(widget::addCssClass);
            current = next;
        }
    }
}
