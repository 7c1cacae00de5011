package dev.livery.bar.internal.compositor.client;

import dev.livery.bar.internal.compositor.model.Mode;
import dev.livery.bar.internal.compositor.model.Numbering;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The status and control protocols of river until 0.3. Each output has 32 tags, and may show several at once. */
final class RiverBackend implements Backend, Registry.OutputListener {
    static final String STATUS = "zriver_status_manager_v1";

    private static final class Status {
        int object;
        int focused;
        int occupied;
        int urgent;

        void on(int event, Wire.Arguments arguments) throws IOException {
            switch (event) {
                case 0 -> focused = arguments.number();
                case 1 -> occupied = Arrays.stream(arguments.numbers()).reduce(0, (all, tags) -> all | tags);
                case 2 -> urgent = arguments.number();
                default -> {}
            }
        }
    }

    private final Wire wire;
    private final Registry registry;
    private final ForeignToplevels toplevels;
    private final Map<Integer, Status> statuses = new LinkedHashMap<>();
    private final int seat;
    private final int manager;
    private final int control;
    private int focusedOutput;
    private String focusedTitle = "";
    private String mode = "";

    RiverBackend(Wire wire, Registry registry) throws IOException {
        this.wire = wire;
        this.registry = registry;
        seat = registry.bind("wl_seat", 1, (_, _) -> {});
        manager = registry.bind(STATUS, 3, (_, _) -> {});
        control = registry.bind("zriver_control_v1", 1, (_, _) -> {});
        toplevels = new ForeignToplevels(wire, registry, seat);
        registry.watchOutputs(this);
        if (seat != 0) {
            wire.send(manager, 2, wire.create(this::onSeat), seat);
        }
        wire.roundTrip();
    }

    @Override
    public void added(int output) throws IOException {
        Status status = new Status();
        status.object = wire.create(status::on);
        statuses.put(output, status);
        wire.send(manager, 1, status.object, output);
    }

    @Override
    public void removed(int output) throws IOException {
        Status status = statuses.remove(output);
        if (status != null) {
            wire.destroy(status.object, 0);
        }
    }

    @Override
    public Link events() {
        return wire.link;
    }

    @Override
    public boolean processEvents() throws IOException {
        return wire.dispatch();
    }

    @Override
    public Snapshot snapshot() {
        List<Workspace> tags = new ArrayList<>();
        statuses.forEach((output, status) -> {
            for (int number = 1; number <= Workspace.MAX_NUMBER; number++) {
                int bit = 1 << (number - 1);
                if (((status.focused | status.occupied | status.urgent) & bit) != 0) {
                    tags.add(new Workspace(
                            output + "/" + number,
                            number,
                            Integer.toString(number),
                            registry.outputName(output),
                            (status.focused & bit) != 0,
                            (status.occupied & bit) != 0,
                            (status.urgent & bit) != 0));
                }
            }
        });
        String output = registry.outputName(focusedOutput);
        boolean onlyTitle = !registry.has(ForeignToplevels.MANAGER) && !focusedTitle.isEmpty();
        List<Toplevel> windows = onlyTitle
                ? List.of(new Toplevel("", "", focusedTitle, "", output, true, false, false))
                : toplevels.windows();
        return new Snapshot(
                "river",
                registry.outputNames(),
                output,
                tags,
                windows,
                "",
                Numbering.PER_OUTPUT,
                mode.equals("normal") ? Mode.DEFAULT : new Mode(mode, false),
                Set.of(),
                toplevels.lastFocusedBeside(output));
    }

    @Override
    public void focus(Workspace workspace) throws IOException, RefusedException {
        if (!workspace.output().equals(registry.outputName(focusedOutput))) {
            run("focus-output", workspace.output());
        }
        run("set-focused-tags", Integer.toUnsignedString(1 << (workspace.number() - 1)));
    }

    @Override
    public void act(Toplevel window, WindowAction action) throws IOException, RefusedException {
        toplevels.act(window, action);
    }

    private void onSeat(int event, Wire.Arguments arguments) throws IOException {
        if (event == 0) {
            focusedOutput = arguments.number();
        } else if (event == 2) {
            focusedTitle = arguments.text();
        } else if (event == 3) {
            mode = arguments.text();
        }
    }

    private void run(String command, String argument) throws IOException, RefusedException {
        if (control == 0 || seat == 0) {
            throw new RefusedException("it lacks zriver_control_v1");
        }
        List<String> failures = new ArrayList<>();
        wire.send(control, 1, command);
        wire.send(control, 1, argument);
        wire.send(control, 2, seat, wire.create((event, arguments) -> {
            if (event == 1) {
                failures.add(arguments.text());
            }
        }));
        wire.roundTrip();
        if (!failures.isEmpty()) {
            throw new RefusedException(failures.getFirst());
        }
    }
}
