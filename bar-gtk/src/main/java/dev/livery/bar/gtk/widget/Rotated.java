package dev.livery.bar.gtk.widget;

import static dev.livery.gtk.GtkOrientation.HORIZONTAL;
import static dev.livery.gtk.GtkOrientation.VERTICAL;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.gtk.Gtk;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkCustomLayout.Request;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GskTransform;
import java.lang.foreign.Arena;

/** A label whose text is turned. The sheet styles the frame round it, so its padding and borders stay upright. */
final class Rotated implements GtkCustomLayout.Callbacks {
    private static final IntRef MINIMUM = new IntRef(Arena.global());
    private static final IntRef NATURAL = new IntRef(Arena.global());
    private static final GtkCssProvider UNSTYLED = GtkCssProvider.create();

    static {
        UNSTYLED.loadFromString("* { all: unset; }");
    }

    private final GtkWidget text;
    private final int quarters;

    private Rotated(GtkWidget text, int quarters) {
        this.text = text;
        this.quarters = quarters;
    }

    /** Takes degrees against the clock, and turns by the nearest right angle. */
    static GtkWidget around(GtkWidget text, double degrees, Owner owner) {
        int quarters = Math.floorMod(Math.round(degrees / 90), 4);
        if (quarters == 0) {
            return text;
        }
        GtkBox frame = owner.keep(GtkBox.createWithCssName("label"));
        frame.append(text);
        text.getStyleContext().addProvider(UNSTYLED, Gtk.STYLE_PROVIDER_PRIORITY_USER);
        GtkCustomLayout.install(frame, new Rotated(text, quarters));
        owner.onClose(() -> GtkCustomLayout.uninstall(frame));
        return frame;
    }

    @Override
    public Request measure(GtkOrientation side) {
        text.measure((side == HORIZONTAL) == (quarters == 2) ? HORIZONTAL : VERTICAL, -1, MINIMUM, NATURAL);
        return new Request(MINIMUM.get(), NATURAL.get());
    }

    @Override
    public void allocate(int width, int height) {
        GskTransform turn = GskTransform.turning(quarters == 1 ? 0 : width, quarters == 3 ? 0 : height, -90 * quarters);
        text.allocate(quarters == 2 ? width : height, quarters == 2 ? height : width, turn);
    }
}
