package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.compositor.model.Numbering;
import dev.livery.bar.internal.compositor.model.Scope;
import dev.livery.bar.internal.compositor.model.Workspace;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Rewrites;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Works out which workspaces get a tag in a workspaces widget, in which order, and where the wheel leads. */
public final class TagPlaces {
    private static final int MAX_NAMED = 64;
    private static final int USUAL_COUNT = 9;

    /**
     * One tag's workspaces: several where outputs have the same number, and one that does not exist for an empty place.
     *
     * @param elsewhere whether it is empty only because its workspace is on another output
     */
    record Place(List<Workspace> sharing, boolean persistent, boolean elsewhere) {}

    private final Fields spec;
    private final Scope scope;
    private final Map<Integer, List<Workspace>> numbered = new TreeMap<>();
    private final List<Workspace> named = new ArrayList<>();

    private TagPlaces(Fields spec, Scope scope) {
        this.spec = spec;
        this.scope = scope;
        for (Workspace workspace : scope.workspaces()) {
            // Workspaces that share a number share a tag, unless names can tell them apart.
            List<Workspace> same = numbered.getOrDefault(workspace.number(), List.of());
            if (workspace.number() == 0
                    || (showsNames(spec)
                            && !same.isEmpty()
                            && !same.getFirst().name().equals(workspace.name()))) {
                named.add(workspace);
            } else {
                numbered.computeIfAbsent(workspace.number(), _ -> new ArrayList<>())
                        .add(workspace);
            }
        }
    }

    /** Returns where one notch of the wheel leads, if anywhere. It stays on the widget's own output. */
    public static Optional<Workspace> step(Fields spec, Scope scope, boolean down) {
        List<Place> stops =
                of(spec, scope).stream().filter(place -> !place.elsewhere()).toList();
        int from = 0;
        while (from < stops.size() && stops.get(from).sharing().stream().noneMatch(scope::isFocused)) {
            from++;
        }
        if (from == stops.size()) {
            return Optional.empty();
        }
        int next = from + (down == spec.flag("wheel_reversed", false) ? -1 : 1);
        int to = spec.flag("wheel_wraps", true)
                ? Math.floorMod(next, stops.size())
                : Math.clamp(next, 0, stops.size() - 1);
        return to == from
                ? Optional.empty()
                : Optional.of(stops.get(to).sharing().getFirst());
    }

    static List<Place> of(Fields spec, Scope scope) {
        if (scope.snapshot().workspaces().isEmpty()) {
            return List.of();
        }
        TagPlaces places = new TagPlaces(spec, scope);
        List<Place> all = spec.has("persistent") ? places.persistentAndOthers() : places.counted();
        return spec.has("hide") || spec.has("only_shown") ? places.unhidden(all) : all;
    }

    private List<Place> unhidden(List<Place> places) {
        boolean onlyShown = spec.flag("only_shown", false);
        return places.stream()
                .filter(place -> !onlyShown
                        || place.persistent()
                        || place.sharing().stream().anyMatch(Workspace::shown))
                .filter(place -> spec.list("hide").stream()
                        .noneMatch(pattern -> Rewrites.matches(
                                pattern, place.sharing().getFirst().name())))
                .toList();
    }

    static boolean showsNames(Fields spec) {
        return spec.flag("show_named", spec.has("persistent"));
    }

    private List<Place> counted() {
        boolean activeOnly = spec.flag("active_only", false);
        int count = spec.whole("count", USUAL_COUNT, 1, Workspace.MAX_NUMBER);
        List<Integer> active = numbered.entrySet().stream()
                .filter(entry -> entry.getValue().stream().anyMatch(TagPlaces::isActive))
                .map(Map.Entry::getKey)
                .toList();
        Set<Integer> numbers = new LinkedHashSet<>(spec.has("count") ? List.of() : active);
        if (activeOnly) {
            numbers.addAll(active.subList(0, Math.min(count, active.size())));
        } else {
            // Workspace 10 is on the key after 9, and starts no block of its own.
            int lowest = active.isEmpty() || (!spec.has("count") && active.getFirst() == 10) ? 1 : active.getFirst();
            int before = (lowest - 1) / count * count;
            for (int number = before + 1; number <= Math.min(before + count, Workspace.MAX_NUMBER); number++) {
                numbers.add(number);
            }
        }
        List<Place> places = new ArrayList<>();
        for (int number = 1; number <= Workspace.MAX_NUMBER; number++) {
            List<Workspace> sharing = numbered.get(number);
            if (sharing == null && numbers.contains(number)) {
                absent(Workspace.absent(number, scope.output()), false).ifPresent(places::add);
            } else if (sharing != null
                    && (numbers.contains(number) || sharing.stream().anyMatch(scope::isFocused))) {
                places.add(new Place(sharing, false, false));
            }
        }
        addNamed(
                places,
                named.stream().filter(each -> !activeOnly || isActive(each)).toList());
        return places;
    }

    private List<Place> persistentAndOthers() {
        Map<Integer, Place> byNumber = new TreeMap<>();
        numbered.forEach((number, sharing) -> byNumber.put(number, new Place(sharing, false, false)));
        List<Place> byName = new ArrayList<>();
        List<Workspace> others = new ArrayList<>(named);
        for (String name : new LinkedHashSet<>(persistentNames())) {
            Workspace wanted = scope.workspaces().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseGet(() -> Workspace.absent(name, scope.output()));
            List<Workspace> sharing = numbered.get(wanted.number());
            if (others.remove(wanted)) {
                byName.add(new Place(List.of(wanted), true, false));
            } else if (sharing != null) {
                byNumber.put(wanted.number(), new Place(sharing, true, false));
            } else if (wanted.number() > 0) {
                absent(wanted, true).ifPresent(place -> byNumber.put(wanted.number(), place));
            } else {
                absent(wanted, true).ifPresent(byName::add);
            }
        }
        List<Place> places = new ArrayList<>(byNumber.values());
        places.addAll(byName);
        addNamed(places, others);
        return places;
    }

    private List<String> persistentNames() {
        Map<String, List<String>> byOutput = spec.lists("persistent");
        List<String> names = new ArrayList<>();
        byOutput.forEach((output, own) -> {
            if (scope.everywhere() || output.equalsIgnoreCase(scope.output())) {
                names.addAll(own);
            }
        });
        boolean listed = byOutput.keySet().stream().anyMatch(scope.output()::equalsIgnoreCase);
        return listed || scope.everywhere() ? names : byOutput.getOrDefault("*", List.of());
    }

    private void addNamed(List<Place> places, List<Workspace> candidates) {
        int room = showsNames(spec) ? MAX_NAMED : 0;
        for (Workspace each : candidates) {
            if (room-- > 0 || scope.isFocused(each)) {
                places.add(new Place(List.of(each), false, false));
            }
        }
    }

    /** There is no tag where a click could not lead: niri, for one, would go to its last workspace instead. */
    private Optional<Place> absent(Workspace wanted, boolean persistent) {
        Numbering numbering = scope.snapshot().numbering();
        boolean shared = numbering == Numbering.SHARED;
        boolean elsewhere = shared
                && scope.snapshot().workspaces().stream()
                        .anyMatch(each -> wanted.number() > 0
                                ? each.number() == wanted.number()
                                : each.name().equals(wanted.name()));
        return shared || (numbering == Numbering.PER_OUTPUT && wanted.number() > 0)
                ? Optional.of(new Place(List.of(wanted), persistent, elsewhere))
                : Optional.empty();
    }

    private static boolean isActive(Workspace workspace) {
        return workspace.shown() || workspace.occupied() || workspace.urgent();
    }
}
