package dev.livery.shell.layout;

import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.LayoutNode.Split;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Operations on a window's tree. A subtree that they leave alone stays the same object. */
final class Trees {
    /** How deep splits may nest. */
    static final int MAX_DEPTH = 32;

    private Trees() {}

    /** Every node, in reading order. */
    static List<LayoutNode> nodes(LayoutNode root) {
        List<LayoutNode> nodes = new ArrayList<>();
        collect(root, nodes);
        return nodes;
    }

    private static void collect(LayoutNode node, List<LayoutNode> nodes) {
        nodes.add(node);
        if (node instanceof Split split) {
            for (LayoutNode child : split.children()) {
                collect(child, nodes);
            }
        }
    }

    static List<Group> groups(LayoutNode root) {
        List<Group> groups = new ArrayList<>();
        for (LayoutNode node : nodes(root)) {
            if (node instanceof Group group) {
                groups.add(group);
            }
        }
        return groups;
    }

    static int depth(LayoutNode node) {
        int depth = 0;
        if (node instanceof Split split) {
            for (LayoutNode child : split.children()) {
                depth = Math.max(depth, 1 + depth(child));
            }
        }
        return depth;
    }

    /** Puts a node in place of the one with its id. */
    static LayoutNode replace(LayoutNode node, LayoutNode changed) {
        if (node.id().equals(changed.id())) {
            return changed;
        }
        return node instanceof Split split ? map(split, child -> replace(child, changed)) : node;
    }

    /** Gives half of a group's space to a new one. */
    static LayoutNode insert(LayoutNode node, String targetId, Side side, Group added, String newSplitId) {
        Axis axis = side == Side.LEFT || side == Side.RIGHT ? Axis.HORIZONTAL : Axis.VERTICAL;
        boolean before = side == Side.LEFT || side == Side.TOP;
        if (!(node instanceof Split split)) {
            return node.id().equals(targetId)
                    ? Split.of(newSplitId, axis, before ? added : node, before ? node : added)
                    : node;
        }
        int at = split.children().stream().map(LayoutNode::id).toList().indexOf(targetId);
        if (at < 0 || split.axis() != axis) {
            return map(split, child -> insert(child, targetId, side, added, newSplitId));
        }
        List<LayoutNode> children = new ArrayList<>(split.children());
        List<Double> shares = new ArrayList<>(split.shares());
        children.add(before ? at : at + 1, added);
        shares.set(at, shares.get(at) / 2);
        shares.add(at, shares.get(at));
        return new Split(split.id(), axis, children, shares, split.unknown);
    }

    /** The tree without empty groups, or null if it has no tab. A neighbour takes the space, so other dividers stay. */
    static @Nullable LayoutNode prune(LayoutNode node) {
        if (!(node instanceof Split split)) {
            return ((Group) node).tabs().isEmpty() ? null : node;
        }
        List<LayoutNode> children = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        double freed = 0;
        for (int i = 0; i < split.children().size(); i++) {
            LayoutNode child = prune(split.children().get(i));
            freed += split.shares().get(i);
            if (child != null) {
                children.add(child);
                shares.add(0.0);
            }
            if (!shares.isEmpty()) {
                shares.add(shares.removeLast() + freed);
                freed = 0;
            }
        }
        if (children.size() < 2) {
            return children.isEmpty() ? null : children.getFirst();
        }
        return with(split, children, shares);
    }

    private static Split map(Split split, UnaryOperator<LayoutNode> change) {
        return with(split, split.children().stream().map(change).toList(), split.shares());
    }

    private static Split with(Split split, List<LayoutNode> children, List<Double> shares) {
        return children.equals(split.children())
                ? split
                : new Split(split.id(), split.axis(), children, shares, split.unknown);
    }
}
