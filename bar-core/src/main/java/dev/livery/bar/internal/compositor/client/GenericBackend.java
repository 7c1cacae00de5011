package dev.livery.bar.internal.compositor.client;

import dev.livery.bar.internal.compositor.model.Mode;
import dev.livery.bar.internal.compositor.model.Numbering;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Any other compositor, through whichever of the common Wayland protocols it has. */
final class GenericBackend implements Backend {
    /** Since 0.4 river leaves tags to a window manager, and has neither its status nor its control protocol. */
    private static final String RIVER = "river_window_manager_v1";

    private final Wire wire;
    private final Registry registry;
    private final ForeignToplevels toplevels;
    private final ExtWorkspaces workspaces;
    private String focusedOutput = "";

    GenericBackend(Wire wire, Registry registry) throws IOException {
        this.wire = wire;
        this.registry = registry;
        if (Stream.of(ForeignToplevels.MANAGER, ForeignToplevels.LIST, ExtWorkspaces.MANAGER)
                .noneMatch(registry::has)) {
            throw new IOException("it has neither ext-workspace nor a foreign-toplevel protocol");
        }
        toplevels = new ForeignToplevels(wire, registry, registry.bind("wl_seat", 1, (_, _) -> {}));
        workspaces = new ExtWorkspaces(wire, registry);
        wire.roundTrip();
    }

    boolean isRiver() {
        return registry.has(RIVER);
    }

    @Override
    public Link events() {
        return wire.link;
    }

    @Override
    public boolean processEvents() throws IOException {
        return wire.dispatch();
    }

    /** No protocol says which output has the focus, so it is taken to be that of the window that last had it. */
    @Override
    public Snapshot snapshot() {
        List<Toplevel> windows = toplevels.windows();
        List<String> outputs = registry.outputNames();
        focusedOutput = Stream.of(
                        windows.stream().filter(Toplevel::focused).map(Toplevel::output),
                        Stream.of(focusedOutput),
                        outputs.stream())
                .flatMap(names -> names)
                .filter(outputs::contains)
                .findFirst()
                .orElse("");
        return new Snapshot(
                isRiver() ? "river" : "unknown",
                outputs,
                focusedOutput,
                workspaces.workspaces(),
                windows,
                "",
                registry.has(ExtWorkspaces.MANAGER) ? Numbering.LISTED : Numbering.NONE,
                Mode.DEFAULT,
                Set.of(),
                toplevels.lastFocusedBeside(focusedOutput));
    }

    @Override
    public void focus(Workspace workspace) throws IOException, RefusedException {
        workspaces.focus(workspace);
    }

    @Override
    public void act(Toplevel window, WindowAction action) throws IOException, RefusedException {
        toplevels.act(window, action);
    }
}
