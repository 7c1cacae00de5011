package dev.livery.bar.internal.compositor.model;

import dev.livery.bar.spi.CompositorState;
import java.util.Comparator;
import java.util.List;

/**
 * The part of the desktop that one widget or the provider looks at.
 *
 * @param output the output whose workspace counts as focused
 * @param everywhere whether the other outputs' workspaces and windows are included
 */
public record Scope(Snapshot snapshot, String output, boolean everywhere) {
    /** A selector that names no output, as {@code focused} does not, follows the focus. */
    public static Scope of(Snapshot snapshot, String selector, boolean allOutputs) {
        boolean all = allOutputs || selector.strip().equals("*");
        return new Scope(
                snapshot,
                all ? snapshot.focusedOutput() : snapshot.output(selector).orElse(snapshot.focusedOutput()),
                all);
    }

    /** Returns the workspaces, those of this scope's own output first. */
    public List<Workspace> workspaces() {
        return snapshot.workspaces().stream()
                .filter(workspace -> everywhere || isHere(workspace.output()))
                .sorted(Comparator.comparing(workspace -> !isHere(workspace.output())))
                .toList();
    }

    public List<Toplevel> windows() {
        return snapshot.windows().stream()
                .filter(window -> everywhere || isHere(window.output()))
                .toList();
    }

    public boolean isFocused(CompositorState.Workspace workspace) {
        return workspace.shown() && isHere(workspace.output());
    }

    /** Returns whether a workspace shows on the output that has the focus, whichever this scope looks at. */
    public boolean hasKeyboard(Workspace workspace) {
        return workspace.shown()
                && (workspace.output().isEmpty() || workspace.output().equals(snapshot.focusedOutput()));
    }

    private boolean isHere(String other) {
        return other.isEmpty() || other.equals(output);
    }
}
