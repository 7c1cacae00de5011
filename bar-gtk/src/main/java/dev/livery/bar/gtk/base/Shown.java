package dev.livery.bar.gtk.base;

import dev.livery.gtk.GtkWidget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes a value on only when it differs from the last, since GTK lays a widget out again whenever it is set. */
public final class Shown<T> implements Consumer<T> {
    private final Consumer<T> show;
    private @Nullable T last;

    public Shown(Consumer<T> show) {
        this.show = show;
    }

    /** Returns what keeps exactly the given style classes on a widget, beside those that it has for good. */
    public static Shown<List<String>> classes(GtkWidget widget) {
        List<String> added = new ArrayList<>();
        return new Shown<>(names -> {
            added.forEach(widget::removeCssClass);
            added.clear();
            for (String name : names) {
                if (!name.isEmpty() && !widget.hasCssClass(name)) {
                    widget.addCssClass(name);
                    added.add(name);
                }
            }
        });
    }

    @Override
    public void accept(T value) {
        if (!value.equals(last)) {
            last = value;
            show.accept(value);
        }
    }
}
