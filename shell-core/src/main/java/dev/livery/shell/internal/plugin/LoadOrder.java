package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.plugin.Descriptor.Dependency;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Puts plugins after those that they depend on, and says which can have no turn. */
final class LoadOrder {
    /** Each plugin that is neither damaged, a duplicate nor in a cycle. */
    final List<PluginCandidate> order = new ArrayList<>();

    /** Why each of the others is left out. */
    final Map<PluginCandidate, String> refused = new HashMap<>();

    private final Map<String, PluginCandidate> byId = new TreeMap<>();
    private final Set<PluginCandidate> placed = new HashSet<>();

    LoadOrder(List<PluginCandidate> all) {
        for (PluginCandidate found : all) {
            PluginCandidate first = found.fault.isEmpty() ? byId.putIfAbsent(found.id(), found) : null;
            if (!found.fault.isEmpty()) {
                refused.put(found, found.fault);
            } else if (first != null) {
                refused.put(
                        found,
                        "it is a duplicate: " + (first.builtIn != null ? "a built-in plugin" : first.location)
                                + " has the id " + found.id() + " too");
            }
        }
        for (PluginCandidate found : byId.values()) {
            List<String> cycle = path(found, found, true);
            if (!cycle.isEmpty()) {
                refused.put(found, "it is in a cycle of dependencies: " + String.join(" needs ", cycle));
            }
        }
        all.stream().filter(found -> found.builtIn != null).forEach(this::place);
        byId.values().forEach(this::place);
    }

    /** Returns why the plugin cannot start while those that {@code runs} accepts are running, or empty. */
    String obstacle(PluginCandidate found, Predicate<PluginCandidate> runs) {
        for (Dependency dependency : found.descriptor.dependencies()) {
            String unmet = dependency.required() ? unmet(dependency, runs) : "";
            if (!unmet.isEmpty()) {
                return "it needs " + dependency + ", " + unmet;
            }
        }
        return "";
    }

    /** Returns why a dependency is of no use, or empty. */
    String unmet(Dependency dependency, Predicate<PluginCandidate> runs) {
        PluginCandidate other = byId.get(dependency.id());
        if (other == null) {
            return "which is missing";
        }
        if (!dependency.range().admits(other.descriptor.version())) {
            return "but the version found is " + other.version();
        }
        return runs.test(other) ? "" : "which is not running";
    }

    /** Returns the dependencies that the plugin gets: those that fit, run and come before it. */
    List<PluginCandidate> parents(PluginCandidate found, Predicate<PluginCandidate> runs) {
        return found.descriptor.dependencies().stream()
                .filter(dependency -> unmet(dependency, runs).isEmpty())
                .map(dependency -> Objects.requireNonNull(byId.get(dependency.id())))
                .filter(other -> order.indexOf(other) < order.indexOf(found))
                .toList();
    }

    private void place(PluginCandidate found) {
        if (refused.containsKey(found) || !placed.add(found)) {
            return;
        }
        for (Dependency dependency : found.descriptor.dependencies()) {
            PluginCandidate other = byId.get(dependency.id());
            // An optional dependency that leads back here gives way, so that it costs nobody their turn.
            if (other != null
                    && (dependency.required() || path(other, found, false).isEmpty())) {
                place(other);
            }
        }
        order.add(found);
    }

    /** Returns the ids along a shortest chain of dependencies, with both ends, or nothing. */
    private List<String> path(PluginCandidate from, PluginCandidate to, boolean requiredOnly) {
        Map<PluginCandidate, PluginCandidate> reachedFrom = new HashMap<>();
        Deque<PluginCandidate> waiting = new ArrayDeque<>(List.of(from));
        while (!waiting.isEmpty() && !reachedFrom.containsKey(to)) {
            PluginCandidate next = waiting.remove();
            for (Dependency dependency : next.descriptor.dependencies()) {
                PluginCandidate other = byId.get(dependency.id());
                if (other != null
                        && (dependency.required() || !requiredOnly)
                        && reachedFrom.putIfAbsent(other, next) == null) {
                    waiting.add(other);
                }
            }
        }
        List<String> ids = new ArrayList<>();
        for (PluginCandidate step = reachedFrom.get(to);
                step != null;
                step = step.equals(from) ? null : reachedFrom.get(step)) {
            ids.addFirst(step.id());
        }
        if (!ids.isEmpty()) {
            ids.add(to.id());
        }
        return ids;
    }
}
