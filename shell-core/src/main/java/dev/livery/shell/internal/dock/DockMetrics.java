package dev.livery.shell.internal.dock;

/**
 * What the geometry needs to know of the theme and the screen.
 *
 * @param minSize the theme's {@code min_panel_size}
 * @param scale the pixels in one logical pixel, on which every edge falls; 1 for a toolkit that places by whole numbers
 */
public record DockMetrics(double minSize, double scale) {
    public DockMetrics {
        minSize = Math.max(1, minSize);
    }

    double snap(double length) {
        return Math.round(length * scale) / scale;
    }

    double lineWidth() {
        return Math.max(1 / scale, snap(1));
    }

    /** Limits the size that a drag gives to one of two neighbours: each keeps the least size, or else they get half. */
    double clamp(double wanted, double both) {
        double least = Math.min(minSize, both / 2);
        return snap(Math.clamp(wanted, least, both - least));
    }
}
