package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.compositor.Compositor;
import dev.livery.bar.internal.compositor.model.Scope;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.States;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkWidget;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A box of items that follow the compositor. Its places are made when first needed and then kept, hidden while spare, and
 * one is only touched when its item has changed.
 */
final class CompositorRow<T> {
    /** One place, which shows one item after another. */
    interface Place<T> {
        GtkWidget widget();

        void show(T item);
    }

    private final GtkBox box;
    private final IntFunction<Place<T>> make;
    private final List<Place<T>> places = new ArrayList<>();
    private List<T> shown = List.of();
    private boolean warned;

    CompositorRow(GtkBox box, IntFunction<Place<T>> make) {
        this.box = box;
        this.make = make;
    }

    /**
     * Keeps the row showing what {@code items} makes of the widget's output, and hides it while there is no compositor.
     * Returns what asks {@code items} again.
     */
    Runnable follow(Fields spec, Surface surface, Function<Scope, List<T>> items) {
        Compositor compositor = Compositor.of(surface.services());
        String output = spec.text("output", surface.output());
        AtomicBoolean queued = new AtomicBoolean();
        Runnable update = () -> {
            queued.set(false);
            Snapshot snapshot = compositor.snapshot();
            boolean connected = !snapshot.equals(Snapshot.NONE);
            if (connected
                    && spec.has("output")
                    && !Set.of("focused", "*").contains(output)
                    && snapshot.output(output).isEmpty()) {
                warnOnce(
                        surface,
                        spec.where("output") + ": there is no output " + output + " among " + snapshot.outputs()
                                + ", so the focused one is shown");
            }
            show(items.apply(scope(spec, surface, snapshot)));
            box.setVisible(connected
                    && surface.bound(spec, "visible_bind").map(States::isTrue).orElse(spec.flag("visible", true)));
        };
        surface.owner().onClose(compositor.watch(() -> {
            if (!queued.getAndSet(true)) {
                surface.owner().later(update);
            }
        }));
        update.run();
        return update;
    }

    static Scope scope(Fields spec, Surface surface, Snapshot snapshot) {
        return Scope.of(snapshot, spec.text("output", surface.output()), spec.flag("all_outputs", false));
    }

    void show(List<T> items) {
        for (int i = 0; i < Math.max(items.size(), shown.size()); i++) {
            if (i == places.size()) {
                places.add(make.apply(i));
                box.append(places.get(i).widget());
            }
            if (i < items.size() && (i >= shown.size() || !items.get(i).equals(shown.get(i)))) {
                places.get(i).show(items.get(i));
            }
            if ((i < items.size()) != (i < shown.size())) {
                places.get(i).widget().setVisible(i < items.size());
            }
        }
        shown = items;
    }

    private void warnOnce(Surface surface, String message) {
        if (!warned) {
            warned = true;
            surface.services().messages().warn(message);
        }
    }
}
