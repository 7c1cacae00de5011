package dev.livery.bar.internal.compositor.client;

import dev.livery.bar.internal.compositor.model.Toplevel;
import dev.livery.bar.internal.compositor.model.WindowAction;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Windows by wlr-foreign-toplevel-management, or else by ext-foreign-toplevel-list, which only lists them. */
final class ForeignToplevels {
    static final String MANAGER = "zwlr_foreign_toplevel_manager_v1";
    static final String LIST = "ext_foreign_toplevel_list_v1";
    private static final int MINIMIZED = 1;
    private static final int ACTIVATED = 2;
    private static final int SET_MINIMIZED = 2;
    private static final int UNSET_MINIMIZED = 3;
    private static final int ACTIVATE = 4;
    private static final int CLOSE = 5;
    private static final int DESTROY = 7;

    private final Wire wire;
    private final Registry registry;
    private final int seat;
    private final Map<Integer, Handle> handles = new LinkedHashMap<>();
    private long serial;
    private long activations;

    ForeignToplevels(Wire wire, Registry registry, int seat) throws IOException {
        this.wire = wire;
        this.registry = registry;
        this.seat = seat;
        boolean managed = registry.has(MANAGER);
        registry.bind(managed ? MANAGER : LIST, managed ? 3 : 1, (event, arguments) -> {
            if (event == 0) {
                Handle handle = new Handle(arguments.number());
                handles.put(handle.object, handle);
                wire.register(handle.object, managed ? handle::onManaged : handle::onListed);
            }
        });
    }

    List<Toplevel> windows() {
        return handles.values().stream()
                .flatMap(handle -> Stream.ofNullable(handle.settled))
                .toList();
    }

    /** Returns by output the id of the window that last had the focus there. The focused output has it now, or none. */
    Map<String, String> lastFocusedBeside(String focusedOutput) {
        Map<String, Handle> latest = new HashMap<>();
        for (Handle handle : handles.values()) {
            if (handle.activated > 0 && !handle.outputs.isEmpty() && !handle.is(MINIMIZED)) {
                latest.merge(
                        registry.outputName(handle.home),
                        handle,
                        (one, other) -> one.activated > other.activated ? one : other);
            }
        }
        latest.remove(focusedOutput);
        Map<String, String> ids = new HashMap<>();
        latest.forEach((output, handle) -> ids.put(output, handle.id));
        return ids;
    }

    void act(Toplevel window, WindowAction action) throws IOException, Backend.RefusedException {
        if (!registry.has(MANAGER) || seat == 0) {
            throw new Backend.RefusedException("it lacks " + MANAGER);
        }
        for (Handle handle : handles.values()) {
            if (handle.id.equals(window.id())) {
                handle.act(action);
            }
        }
    }

    private final class Handle {
        final int object;
        /** Objects' ids are used again at once, so a late click could otherwise close the wrong window. */
        String id = Long.toString(++serial);

        String title = "";
        String appId = "";
        int[] states = {};
        final Set<Integer> outputs = new LinkedHashSet<>();
        /** A window on a hidden workspace has left every output, and still belongs to the last. */
        int home;
        /** When it last had the focus, by the count of activations, or 0. */
        long activated;

        @Nullable
        Toplevel settled;

        Handle(int object) {
            this.object = object;
        }

        void onManaged(int event, Wire.Arguments arguments) throws IOException {
            switch (event) {
                case 0 -> title = arguments.text();
                case 1 -> appId = arguments.text();
                case 2 -> outputs.add(arguments.number());
                case 3 -> outputs.remove(arguments.number());
                case 4 -> states = arguments.numbers();
                case 5 -> settle();
                case 6 -> end(DESTROY);
                default -> {}
            }
        }

        void onListed(int event, Wire.Arguments arguments) throws IOException {
            switch (event) {
                case 0 -> end(0);
                case 1 -> settle();
                case 2 -> title = arguments.text();
                case 3 -> appId = arguments.text();
                case 4 -> id = arguments.text();
                default -> {}
            }
        }

        void act(WindowAction action) throws IOException {
            switch (action) {
                case CLOSE -> wire.send(object, CLOSE);
                case MINIMIZE -> wire.send(object, SET_MINIMIZED);
                case ACTIVATE, RESTORE -> {
                    if (is(MINIMIZED)) {
                        wire.send(object, UNSET_MINIMIZED);
                    }
                    wire.send(object, ACTIVATE, seat);
                }
            }
        }

        private void settle() {
            outputs.removeIf(output -> registry.outputName(output).isEmpty());
            home = outputs.stream().findFirst().orElse(home);
            activated = is(ACTIVATED) ? ++activations : activated;
            settled =
                    new Toplevel(id, appId, title, "", registry.outputName(home), is(ACTIVATED), false, is(MINIMIZED));
        }

        private boolean is(int state) {
            return Arrays.stream(states).anyMatch(each -> each == state);
        }

        private void end(int destructor) throws IOException {
            handles.remove(object);
            wire.destroy(object, destructor);
        }
    }
}
