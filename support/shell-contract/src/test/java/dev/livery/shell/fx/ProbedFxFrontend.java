package dev.livery.shell.fx;

import dev.livery.probe.ProbedFrontend;
import dev.livery.shell.fx.window.FxProbe;
import dev.livery.shell.internal.frontend.Host;

/** The JavaFX front-end with its probe. */
public final class ProbedFxFrontend extends ProbedFrontend {
    public ProbedFxFrontend() {
        super(new FxFrontend());
    }

    @Override
    protected Runnable watch(Host host) {
        return new FxProbe(((FxHost) host).windows())::watchNewWindows;
    }
}
