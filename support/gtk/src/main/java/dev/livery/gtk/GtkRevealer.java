package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import org.jspecify.annotations.Nullable;

/** Shows and hides its child gradually. */
public final class GtkRevealer extends GtkWidget {
    public GtkRevealer(long address) {
        super(address);
    }

    public static GtkRevealer create() {
        return new GtkRevealer(Downcall.pointer("gtk_revealer_new"));
    }

    public void setChild(@Nullable GtkWidget child) {
        Downcall.call("gtk_revealer_set_child", this, child);
    }

    public void setRevealChild(boolean revealChild) {
        Downcall.call("gtk_revealer_set_reveal_child", this, revealChild);
    }

    public void setTransitionDuration(int duration) {
        Downcall.call("gtk_revealer_set_transition_duration", this, duration);
    }

    public void setTransitionType(GtkRevealerTransitionType transition) {
        Downcall.call("gtk_revealer_set_transition_type", this, transition);
    }
}
