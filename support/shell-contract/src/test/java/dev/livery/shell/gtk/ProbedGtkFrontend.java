package dev.livery.shell.gtk;

import dev.livery.probe.ProbedFrontend;
import dev.livery.shell.gtk.window.GtkProbe;
import dev.livery.shell.internal.frontend.Host;

/** The GTK front-end with its probe. */
public final class ProbedGtkFrontend extends ProbedFrontend {
    public ProbedGtkFrontend() {
        super(new GtkFrontend());
    }

    @Override
    protected Runnable watch(Host host) {
        return new GtkProbe(((GtkHost) host).windows)::rendered;
    }
}
