package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkWidget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** A box whose children stay, with their focus and their open menu, for as long as their keys do. */
final class TrayRow<T> {
    private record Child<T>(Owner owner, CompositorRow.Place<T> place) {}

    private final GtkBox box;
    private final Surface surface;
    private final BiFunction<T, Surface, CompositorRow.Place<T>> make;
    private Map<String, Child<T>> children = new LinkedHashMap<>();

    TrayRow(GtkBox box, Surface surface, BiFunction<T, Surface, CompositorRow.Place<T>> make) {
        this.box = box;
        this.surface = surface;
        this.make = make;
        surface.owner()
                .onClose(() -> children.values().forEach(child -> child.owner().close()));
    }

    /** Shows the values in the map's order. */
    void show(Map<String, T> values) {
        Map<String, Child<T>> before = children;
        boolean moved = !List.copyOf(before.keySet()).equals(new ArrayList<>(values.keySet()));
        children = new LinkedHashMap<>();
        GtkWidget previous = null;
        for (Map.Entry<String, T> value : values.entrySet()) {
            Child<T> child = before.remove(value.getKey());
            if (child == null) {
                Owner owner = new Owner();
                child = new Child<>(owner, make.apply(value.getValue(), surface.ownedBy(owner)));
                box.append(child.place().widget());
            }
            children.put(value.getKey(), child);
            child.place().show(value.getValue());
            if (moved) {
                box.reorderChildAfter(child.place().widget(), previous);
            }
            previous = child.place().widget();
        }
        for (Child<T> gone : before.values()) {
            // The box's hold keeps the widget alive until it is removed.
            gone.owner().close();
            box.remove(gone.place().widget());
        }
    }

    List<GtkWidget> widgets() {
        return children.values().stream().map(child -> child.place().widget()).toList();
    }
}
