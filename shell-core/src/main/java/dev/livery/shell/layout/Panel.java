package dev.livery.shell.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A group at an edge of the main window. An empty or collapsed panel is not shown. Immutable. */
public final class Panel {
    static final int MAX_REMEMBERED = 10;
    private static final double EXTENT_STEP = 64;
    /** A smaller window shrinks a panel to this many times the least size, or else to this part of the window. */
    private static final double USEFUL_FACTOR = 1.75;

    private static final double USEFUL_SHARE = 1 / 3.0;

    /** The size that was chosen when the panel's container had this extent. */
    record Choice(double size, double extent, Map<String, ?> unknown) {}

    private final LayoutNode.Group group;
    private final boolean collapsed;
    private final ResizePolicy policy;
    final Choice initial;
    /** The user's, latest first. */
    final List<Choice> choices;

    final Map<String, ?> unknown;

    Panel(
            LayoutNode.Group group,
            boolean collapsed,
            ResizePolicy policy,
            Choice initial,
            List<Choice> choices,
            Map<String, ?> unknown) {
        this.group = group;
        this.collapsed = collapsed;
        this.policy = policy;
        this.initial = initial;
        this.choices = List.copyOf(choices.subList(0, Math.min(choices.size(), MAX_REMEMBERED)));
        this.unknown = unknown;
    }

    public LayoutNode.Group group() {
        return group;
    }

    public boolean collapsed() {
        return collapsed;
    }

    public ResizePolicy policy() {
        return policy;
    }

    /** The width, or the bottom panel's height, that it was last given, in pixels. */
    public double size() {
        return latest().size();
    }

    /**
     * The size to draw it at in a container of this extent. A size chosen at about this extent comes back, so that a
     * laptop and a large monitor each keep theirs. A small container does not shrink it below a useful size while that
     * is no more than a third. The panel, and the rest where it fits, get at least {@code minimum}.
     */
    public double sizeFor(double extent, double minimum) {
        Choice nearest = latest();
        for (Choice choice : choices) {
            if (alike(choice.extent(), extent)) {
                nearest = choice;
                break;
            }
        }
        double wanted = policy.scaled(nearest.size(), extent / nearest.extent(), minimum);
        double useful = Math.min(nearest.size(), Math.min(USEFUL_FACTOR * minimum, USEFUL_SHARE * extent));
        return Math.max(minimum, Math.min(Math.max(wanted, useful), extent - minimum));
    }

    private Choice latest() {
        return choices.isEmpty() ? initial : choices.getFirst();
    }

    private static boolean alike(double extent, double other) {
        return Math.round(extent / EXTENT_STEP) == Math.round(other / EXTENT_STEP);
    }

    Panel resized(double size, double extent) {
        List<Choice> next = new ArrayList<>(choices);
        next.removeIf(choice -> alike(choice.extent(), extent));
        next.addFirst(new Choice(size, extent, Map.of()));
        return new Panel(group, collapsed, policy, initial, next, unknown);
    }

    Panel with(LayoutNode.Group changed, boolean hidden) {
        return changed.equals(group) && hidden == collapsed
                ? this
                : new Panel(changed, hidden, policy, initial, choices, unknown);
    }

    /** Returns whether the panel takes up room: it has tabs and is not collapsed. */
    public boolean isShown() {
        return !collapsed && !group.tabs().isEmpty();
    }

    private List<Object> parts() {
        return List.of(group, collapsed, policy, initial, choices, unknown);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Panel panel && parts().equals(panel.parts()));
    }

    @Override
    public int hashCode() {
        return group.hashCode();
    }
}
