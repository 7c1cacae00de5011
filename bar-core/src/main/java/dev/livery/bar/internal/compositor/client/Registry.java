package dev.livery.bar.internal.compositor.client;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A Wayland display's globals, and the names of its outputs as they come and go. */
final class Registry {
    private static final int OUTPUT_WITH_NAME = 4;
    private static final int OUTPUT_WITH_RELEASE = 3;

    interface OutputListener {
        void added(int output) throws IOException;

        void removed(int output) throws IOException;
    }

    private record Global(int name, int version) {}

    private final Wire wire;
    private final int id;
    private final Map<String, Global> globals = new HashMap<>();
    private final Map<Integer, Global> outputGlobals = new HashMap<>();
    private final Map<Integer, String> outputs = new LinkedHashMap<>();
    private final List<OutputListener> listeners = new ArrayList<>();

    Registry(Wire wire) throws IOException {
        this.wire = wire;
        id = wire.create(this::on);
        wire.send(Wire.DISPLAY, 1, id);
        wire.roundTrip();
    }

    boolean has(String kind) {
        return globals.containsKey(kind);
    }

    /** Returns the new object, or 0 if the compositor has no such global. */
    int bind(String kind, int newestVersion, Wire.Listener listener) throws IOException {
        Global global = globals.get(kind);
        return global == null ? 0 : bind(global, kind, newestVersion, listener);
    }

    /** Also tells of the outputs that there are already. */
    void watchOutputs(OutputListener listener) throws IOException {
        listeners.add(listener);
        for (int output : outputs.keySet()) {
            listener.added(output);
        }
    }

    String outputName(int output) {
        return outputs.getOrDefault(output, "");
    }

    List<String> outputNames() {
        return List.copyOf(outputs.values());
    }

    private int bind(Global global, String kind, int newestVersion, Wire.Listener listener) throws IOException {
        int object = wire.create(listener);
        wire.send(id, 0, global.name(), kind, Math.min(global.version(), newestVersion), object);
        return object;
    }

    private void on(int event, Wire.Arguments arguments) throws IOException {
        int name = arguments.number();
        if (event != 0) {
            remove(name);
            return;
        }
        String kind = arguments.text();
        Global global = new Global(name, arguments.number());
        globals.putIfAbsent(kind, global);
        if (kind.equals("wl_output")) {
            addOutput(global);
        }
    }

    private void addOutput(Global global) throws IOException {
        int output = bind(global, "wl_output", OUTPUT_WITH_NAME, (_, _) -> {});
        wire.register(output, (event, arguments) -> {
            if (event == 4) {
                outputs.replace(output, arguments.text());
            }
        });
        outputGlobals.put(output, global);
        outputs.put(output, "output-" + global.name());
        for (OutputListener listener : listeners) {
            listener.added(output);
        }
    }

    private void remove(int name) throws IOException {
        for (Map.Entry<Integer, Global> entry : Map.copyOf(outputGlobals).entrySet()) {
            int output = entry.getKey();
            if (entry.getValue().name() == name) {
                outputGlobals.remove(output);
                outputs.remove(output);
                for (OutputListener listener : listeners) {
                    listener.removed(output);
                }
                if (entry.getValue().version() >= OUTPUT_WITH_RELEASE) {
                    wire.destroy(output, 0);
                }
            }
        }
    }
}
