package dev.livery.bar.internal.compositor.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The desktop at one moment.
 *
 * @param name {@code sway}, {@code hyprland}, {@code niri}, {@code river} or {@code unknown}
 * @param outputs their names, in alphabetical order
 * @param windows the oldest first
 * @param keyboardLayout empty if the compositor does not tell
 * @param scratchpad the ids of the windows that are put away there
 * @param lastFocused by output, the id of the window there that has the focus or gets it back with the output
 */
public record Snapshot(
        String name,
        List<String> outputs,
        String focusedOutput,
        List<Workspace> workspaces,
        List<Toplevel> windows,
        String keyboardLayout,
        Numbering numbering,
        Mode mode,
        Set<String> scratchpad,
        Map<String, String> lastFocused) {
    /** What there is while no compositor answers. */
    public static final Snapshot NONE = new Snapshot("unknown", List.of(), "", List.of(), List.of(), "");

    public Snapshot {
        outputs = outputs.stream()
                .filter(output -> !output.isEmpty())
                .distinct()
                .sorted()
                .toList();
        workspaces = List.copyOf(workspaces);
        windows = List.copyOf(windows);
        keyboardLayout = Toplevel.oneLine(keyboardLayout);
        scratchpad = Set.copyOf(scratchpad);
        lastFocused = Map.copyOf(lastFocused);
    }

    /** Describes a desktop in its usual mode, with nothing put away. */
    public Snapshot(
            String name,
            List<String> outputs,
            String focusedOutput,
            List<Workspace> workspaces,
            List<Toplevel> windows,
            String keyboardLayout) {
        this(
                name,
                outputs,
                focusedOutput,
                workspaces,
                windows,
                keyboardLayout,
                Numbering.SHARED,
                Mode.DEFAULT,
                Set.of(),
                Map.of());
    }

    /** Returns the window of an output that has the focus, or else the one that last had it. */
    public Optional<Toplevel> windowOn(String output) {
        Toplevel last = null;
        for (Toplevel window : windows) {
            if (window.focused()
                    && (window.output().isEmpty() || window.output().equals(output))) {
                return Optional.of(window);
            }
            last = window.id().equals(lastFocused.get(output)) ? window : last;
        }
        return Optional.ofNullable(last);
    }

    /** Finds an output by its name, in any case, or by its index from 0. */
    public Optional<String> output(String selector) {
        String wanted = selector.strip();
        for (int i = 0; i < outputs.size(); i++) {
            if (outputs.get(i).equalsIgnoreCase(wanted) || Integer.toString(i).equals(wanted)) {
                return Optional.of(outputs.get(i));
            }
        }
        return Optional.empty();
    }
}
