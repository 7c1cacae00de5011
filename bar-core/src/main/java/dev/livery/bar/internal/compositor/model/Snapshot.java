package dev.livery.bar.internal.compositor.model;

import java.util.List;
import java.util.Optional;

/**
 * The desktop at one moment.
 *
 * @param name {@code sway}, {@code hyprland}, {@code niri}, {@code river} or {@code unknown}
 * @param outputs their names, in alphabetical order
 * @param windows the oldest first
 * @param keyboardLayout empty if the compositor does not tell
 */
public record Snapshot(
        String name,
        List<String> outputs,
        String focusedOutput,
        List<Workspace> workspaces,
        List<Toplevel> windows,
        String keyboardLayout) {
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
