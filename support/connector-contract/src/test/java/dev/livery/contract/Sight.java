package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Screenshot;
import dev.livery.theme.Rgba;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A specimen's window on the screen, and where its parts lie. */
record Sight(Screenshot window, Map<Part, Rectangle> bounds) {
    /** Toolkits round differently when they blend. */
    private static final int TOLERANCE = 2;

    static boolean alike(Rgba one, Rgba other) {
        return Math.abs(one.red() - other.red()) <= TOLERANCE
                && Math.abs(one.green() - other.green()) <= TOLERANCE
                && Math.abs(one.blue() - other.blue()) <= TOLERANCE;
    }

    Rgba background() {
        return at(4, window.height() - 4);
    }

    int height(Part part) {
        return bounds.get(part).height;
    }

    /** Returns the colour halfway down a part, at a fraction of its width. */
    Rgba fill(Part part, double across) {
        Rectangle box = bounds.get(part);
        return at(box.x + (int) (box.width * across), box.y + box.height / 2);
    }

    /** Returns the colour of a part's top row, clear of its corners. */
    Rgba edge(Part part) {
        Rectangle box = bounds.get(part);
        return at(box.x + box.width * 3 / 4, box.y);
    }

    /** Returns the colours down a part, at a fraction of its width. */
    List<Rgba> column(Part part, double across) {
        Rectangle box = bounds.get(part);
        return IntStream.range(box.y, box.y + box.height)
                .mapToObj(y -> at(box.x + (int) (box.width * across), y))
                .toList();
    }

    int count(Part part, Rgba color) {
        return (int) pixels(part).stream().filter(pixel -> alike(pixel, color)).count();
    }

    /** Returns how many of a part's columns hold a colour. */
    int widthOf(Part part, Rgba color) {
        Rectangle box = bounds.get(part);
        return (int) IntStream.range(box.x, box.x + box.width)
                .filter(x -> IntStream.range(box.y, box.y + box.height).anyMatch(y -> alike(at(x, y), color)))
                .count();
    }

    List<Rgba> pixels(Part part) {
        Rectangle box = bounds.get(part);
        return IntStream.range(0, box.width * box.height)
                .mapToObj(index -> at(box.x + index % box.width, box.y + index / box.width))
                .toList();
    }

    private Rgba at(int x, int y) {
        assertThat(new Rectangle(window.width(), window.height()).contains(x, y))
                .as("%d, %d lies in the window", x, y)
                .isTrue();
        return Rgba.rgb(window.rgb(x, y));
    }
}
