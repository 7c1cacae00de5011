package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Region;
import java.util.List;
import java.util.Locale;

/** Panels take their sizes and the centre takes the rest; when that is too little, all shrink together. */
record PanelSizing(Layout layout, List<Region> regions) implements Sizing {
    @Override
    public double[] weights(double extent, double room, double minSize) {
        double[] weights = new double[regions.size()];
        double rest = room;
        for (int i = 0; i < weights.length; i++) {
            if (regions.get(i) != Region.CENTER) {
                weights[i] = layout.panel(regions.get(i)).sizeFor(extent, minSize);
                rest -= weights[i];
            }
        }
        weights[regions.indexOf(Region.CENTER)] = Math.max(rest, minSize);
        return weights;
    }

    @Override
    public Edit resized(int index, double[] sizes, double extent, double minSize) {
        int panel = panelBeside(index);
        return new Edit.ResizePanel(regions.get(panel), sizes[panel], extent);
    }

    @Override
    public String dividerId(int index) {
        return regions.get(panelBeside(index)).name().toLowerCase(Locale.ROOT);
    }

    private int panelBeside(int divider) {
        return regions.get(divider) == Region.CENTER ? divider + 1 : divider;
    }
}
