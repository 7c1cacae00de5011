package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.LayoutNode;
import java.util.ArrayList;
import java.util.List;

/** The children of a split have its shares, as long as each then has the least size. */
record SplitSizing(LayoutNode.Split split) implements Sizing {
    @Override
    public double[] weights(double extent, double room, double minSize) {
        double[] weights = new double[split.shares().size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = split.shares().get(i);
        }
        // A pixel less, since a drag may round below the least size and must then move no other divider.
        double least = (Math.min(minSize, room / weights.length) - 1) / Math.max(1, room);
        double lacking = 0;
        double spare = 0;
        for (double weight : weights) {
            lacking += Math.max(0, least - weight);
            spare += Math.max(0, weight - least);
        }
        for (int i = 0; lacking > 0 && i < weights.length; i++) {
            weights[i] = weights[i] <= least ? least : weights[i] - (weights[i] - least) * lacking / spare;
        }
        return weights;
    }

    /** Of the shares that show, only the two neighbours' change, so that rounding moves no other divider. */
    @Override
    public Edit resized(int index, double[] sizes, double extent, double minSize) {
        double room = 0;
        for (double size : sizes) {
            room += size;
        }
        List<Double> shares = new ArrayList<>();
        for (double weight : weights(extent, room, minSize)) {
            shares.add(weight);
        }
        double position = 0;
        double earlierShares = 0;
        for (int i = 0; i < sizes.length; i++) {
            position += i <= index ? sizes[i] : 0;
            earlierShares += i < index ? shares.get(i) : 0;
        }
        double both = shares.get(index) + shares.get(index + 1);
        shares.set(index, position / room - earlierShares);
        shares.set(index + 1, both - shares.get(index));
        return new Edit.Resize(split.id(), shares);
    }

    @Override
    public String dividerId(int index) {
        return split.id() + ":" + index;
    }
}
