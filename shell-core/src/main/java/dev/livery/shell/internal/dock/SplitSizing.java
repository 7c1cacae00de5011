package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.LayoutNode;
import java.util.ArrayList;
import java.util.List;

/** The children of a split have its shares. */
record SplitSizing(LayoutNode.Split split) implements Sizing {
    @Override
    public double[] weights(double extent, double room, double minSize) {
        double[] weights = new double[split.shares().size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = split.shares().get(i);
        }
        return weights;
    }

    /** Only the two neighbours' shares change, so that rounding moves no other divider. */
    @Override
    public Edit resized(int index, double[] sizes, double extent) {
        List<Double> shares = new ArrayList<>(split.shares());
        double room = 0;
        double position = 0;
        double earlierShares = 0;
        for (int i = 0; i < sizes.length; i++) {
            room += sizes[i];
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
