package dev.livery.bar.gtk.widget;

import static dev.livery.gtk.GtkOrientation.HORIZONTAL;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.gtk.GtkAlign;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkCustomLayout.Request;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.IntRef;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/**
 * A side of a centre box that asks for no more than its minimum, and takes what the centre leaves. GTK would move the
 * centre to give a long title its natural width.
 */
final class YieldingSide implements GtkCustomLayout.Callbacks {
    private static final IntRef MINIMUM = new IntRef(Arena.global());
    private static final IntRef NATURAL = new IntRef(Arena.global());

    private final GtkWidget child;
    private final GtkOrientation along;
    private final @Nullable CrowdedEnd crowdedEnd;
    private int minimum;

    private YieldingSide(GtkWidget child, GtkOrientation along, @Nullable CrowdedEnd crowdedEnd) {
        this.child = child;
        this.along = along;
        this.crowdedEnd = crowdedEnd;
    }

    /** Returns a holder of the child, which is put at the given end of it. */
    static GtkWidget around(GtkWidget child, GtkOrientation along, GtkAlign end, Owner owner) {
        GtkBox holder = owner.box(false, 0);
        holder.append(child);
        if (along == HORIZONTAL) {
            holder.setHexpand(true);
            child.setHalign(end);
        } else {
            holder.setVexpand(true);
            child.setValign(end);
        }
        boolean isRightRow = along == HORIZONTAL && end == GtkAlign.END && child.hasCssClass("hbox");
        CrowdedEnd crowdedEnd = isRightRow ? new CrowdedEnd(holder, child, owner) : null;
        GtkCustomLayout.install(holder, new YieldingSide(child, along, crowdedEnd));
        owner.onClose(() -> GtkCustomLayout.uninstall(holder));
        return holder;
    }

    @Override
    public Request measure(GtkOrientation side) {
        child.measure(side, -1, MINIMUM, NATURAL);
        if (side == along) {
            minimum = MINIMUM.get();
        }
        return new Request(MINIMUM.get(), side == along ? MINIMUM.get() : NATURAL.get());
    }

    @Override
    public void allocate(int width, int height) {
        if (crowdedEnd == null) {
            child.allocate(width, height, -1);
        } else {
            crowdedEnd.allocate(width, height, width <= minimum);
        }
    }
}
