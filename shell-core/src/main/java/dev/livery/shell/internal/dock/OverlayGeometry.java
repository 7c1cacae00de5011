package dev.livery.shell.internal.dock;

import java.util.function.DoubleUnaryOperator;

/** The place of the card that holds the palette or a question. */
public final class OverlayGeometry {
    private static final double WIDTH = 560;
    private static final double MARGIN = 16;
    private static final double MAX_TOP = 88;

    private OverlayGeometry() {}

    /** Centres the card near the top of a window; {@code heightAt} gives the height that it would like at a width. */
    public static Rect card(double windowWidth, double windowHeight, double zoom, DoubleUnaryOperator heightAt) {
        double width = Math.clamp(windowWidth - 2 * MARGIN, 0, Math.rint(WIDTH * zoom));
        double top = Math.min(Math.rint(MAX_TOP * zoom), Math.floor(windowHeight / 8));
        double height = Math.max(0, Math.min(heightAt.applyAsDouble(width), windowHeight - top - MARGIN));
        return new Rect(Math.floor((windowWidth - width) / 2), top, width, height);
    }
}
