package dev.livery.shell.internal.element;

import dev.livery.shell.internal.dock.Rect;
import dev.livery.theme.Rgba;

/** One thing that a painter drew, in the toolkit's pixels. */
public sealed interface Mark {
    record Rectangle(Rect area, Rgba color) implements Mark {}

    /**
     * A path as SVG writes it, with round joins and ends.
     *
     * @param lineWidth 0 to fill it
     */
    record Shape(String path, double lineWidth, Rgba color) implements Mark {}

    /** A line of text, by its top left corner. */
    record Text(String text, double x, double y, Rgba color) implements Mark {}
}
