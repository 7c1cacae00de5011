package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkCustomLayout.Request;
import dev.livery.gtk.GtkImage;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GskTransform;
import java.lang.foreign.Arena;

/** Centres an icon, and shrinks it into the room that padding and borders leave. GTK's image never shrinks. */
final class IconFit implements GtkCustomLayout.Callbacks {
    private final GtkImage icon;
    private final boolean covers;

    private IconFit(GtkImage icon, boolean covers) {
        this.icon = icon;
        this.covers = covers;
    }

    /** Returns a widget that holds the icon and asks for no room. One that covers is cut along its longer side. */
    static GtkWidget around(GtkImage icon, boolean covers, Owner owner) {
        GtkBox holder = owner.keep(GtkBox.createWithCssName("content"));
        Accessible.role(holder, GtkAccessibleRole.PRESENTATION);
        holder.append(icon);
        owner.onClose(() -> GtkCustomLayout.uninstall(holder));
        GtkCustomLayout.install(holder, new IconFit(icon, covers));
        return holder;
    }

    @Override
    public Request measure(GtkOrientation side) {
        return new Request(0, 0);
    }

    @Override
    public void allocate(int width, int height) {
        int wide = least(GtkOrientation.HORIZONTAL);
        int tall = least(GtkOrientation.VERTICAL);
        int room = Math.max(1, covers ? Math.max(width, height) : Math.min(width, height));
        float factor = Math.min(1, (float) room / Math.max(1, Math.max(wide, tall)));
        // Whole pixels keep an icon that needs no shrinking sharp.
        int x = Math.round(width - wide * factor) / 2;
        int y = Math.round(height - tall * factor) / 2;
        icon.allocate(wide, tall, GskTransform.placing(x, y, factor));
    }

    private int least(GtkOrientation side) {
        try (Arena arena = Arena.ofConfined()) {
            IntRef minimum = new IntRef(arena);
            icon.measure(side, -1, minimum, null);
            return minimum.get();
        }
    }
}
