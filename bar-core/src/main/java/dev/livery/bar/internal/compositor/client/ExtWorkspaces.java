package dev.livery.bar.internal.compositor.client;

import dev.livery.bar.internal.compositor.model.Workspace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Workspaces by ext-workspace. It has no numbers: a workspace's is its name if that is one, and else its place. */
final class ExtWorkspaces {
    static final String MANAGER = "ext_workspace_manager_v1";
    private static final int ACTIVE = 1;
    private static final int URGENT = 2;
    private static final int HIDDEN = 4;

    private final Wire wire;
    private final Registry registry;
    private final int manager;
    private final Map<Integer, Handle> handles = new LinkedHashMap<>();
    private final Map<Integer, Set<Integer>> outputsByGroup = new HashMap<>();
    private List<Workspace> settled = List.of();
    private long serial;

    private final class Handle {
        final String key = Long.toString(++serial);
        String name = "";
        /** The most significant first. */
        int[] coordinates = {};

        int state;
        int group;
    }

    ExtWorkspaces(Wire wire, Registry registry) throws IOException {
        this.wire = wire;
        this.registry = registry;
        manager = registry.bind(MANAGER, 1, (event, arguments) -> {
            switch (event) {
                case 0 -> addGroup(arguments.number());
                case 1 -> addWorkspace(arguments.number());
                case 2 -> settle();
                default -> throw new IOException("it stopped reporting workspaces");
            }
        });
    }

    List<Workspace> workspaces() {
        return settled;
    }

    void focus(Workspace workspace) throws IOException, Backend.RefusedException {
        for (Map.Entry<Integer, Handle> entry : handles.entrySet()) {
            if (entry.getValue().key.equals(workspace.key())) {
                wire.send(entry.getKey(), 1);
                wire.send(manager, 0);
                return;
            }
        }
        throw new Backend.RefusedException("it has no workspace " + workspace.name());
    }

    private void addGroup(int group) throws IOException {
        Set<Integer> outputs = new HashSet<>();
        outputsByGroup.put(group, outputs);
        wire.register(group, (event, arguments) -> {
            switch (event) {
                case 1 -> outputs.add(arguments.number());
                case 2 -> outputs.remove(arguments.number());
                case 3, 4 -> {
                    Handle handle = handles.get(arguments.number());
                    if (handle != null && (event == 3 || handle.group == group)) {
                        handle.group = event == 3 ? group : 0;
                    }
                }
                case 5 -> {
                    outputsByGroup.remove(group);
                    wire.destroy(group, 1);
                }
                default -> {}
            }
        });
    }

    private void addWorkspace(int object) throws IOException {
        Handle handle = new Handle();
        handles.put(object, handle);
        wire.register(object, (event, arguments) -> {
            switch (event) {
                case 1 -> handle.name = arguments.text();
                case 2 -> {
                    int[] given = arguments.numbers();
                    handle.coordinates = IntStream.range(0, given.length)
                            .map(i -> given[given.length - 1 - i])
                            .toArray();
                }
                case 3 -> handle.state = arguments.number();
                case 5 -> {
                    handles.remove(object);
                    wire.destroy(object, 0);
                }
                default -> {}
            }
        });
    }

    private void settle() {
        List<Handle> listed = handles.values().stream()
                .filter(handle -> (handle.state & HIDDEN) == 0)
                .sorted((one, other) -> Arrays.compareUnsigned(one.coordinates, other.coordinates))
                .toList();
        // Beside workspaces that carry their numbers, a place would take another's.
        Set<Integer> numbered = listed.stream()
                .filter(ExtWorkspaces::isNumber)
                .map(handle -> handle.group)
                .collect(Collectors.toSet());
        Map<Integer, Integer> places = new HashMap<>();
        List<Workspace> all = new ArrayList<>();
        for (Handle handle : listed) {
            int place = places.merge(handle.group, 1, Integer::sum);
            int number = isNumber(handle) ? Integer.parseInt(handle.name) : numbered.contains(handle.group) ? 0 : place;
            List<String> outputs = outputsByGroup.getOrDefault(handle.group, Set.of()).stream()
                    .map(registry::outputName)
                    .filter(name -> !name.isEmpty())
                    .toList();
            all.add(new Workspace(
                    handle.key,
                    number,
                    handle.name.isEmpty() ? Integer.toString(place) : handle.name,
                    outputs.size() == 1 ? outputs.getFirst() : "",
                    (handle.state & ACTIVE) != 0,
                    true,
                    (handle.state & URGENT) != 0));
        }
        settled = all;
    }

    private static boolean isNumber(Handle handle) {
        return handle.name.matches("[0-9]{1,9}");
    }
}
