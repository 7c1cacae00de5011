package dev.livery.shell.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How every editor of a workbench draws its text. */
public final class EditorOptions {
    /** No wrapping, the theme's size of text, and tab stops four characters apart. */
    public static final EditorOptions DEFAULT = new EditorOptions(false, 1, 4);

    private static final double MIN_ZOOM = 0.25;
    private static final double MAX_ZOOM = 8;
    private static final int MAX_TAB_WIDTH = 32;

    private final boolean wraps;
    private final double zoom;
    private final int tabWidth;

    private EditorOptions(boolean wraps, double zoom, int tabWidth) {
        this.wraps = wraps;
        this.zoom = zoom;
        this.tabWidth = tabWidth;
    }

    /** Sets whether a line that is wider than the editor goes on below. */
    public EditorOptions withWrap(boolean wrap) {
        return new EditorOptions(wrap, zoom, tabWidth);
    }

    /** Sets the size of the text as a multiple of the theme's, from 0.25 to 8. */
    public EditorOptions withZoom(double factor) {
        if (!(factor >= MIN_ZOOM && factor <= MAX_ZOOM)) {
            throw new IllegalArgumentException(
                    "the zoom must be from " + MIN_ZOOM + " to " + MAX_ZOOM + ", not " + factor);
        }
        return new EditorOptions(wraps, factor, tabWidth);
    }

    /** Sets the distance between tab stops in characters, from 1 to 32. */
    public EditorOptions withTabWidth(int characters) {
        if (characters < 1 || characters > MAX_TAB_WIDTH) {
            throw new IllegalArgumentException(
                    "the tab width must be from 1 to " + MAX_TAB_WIDTH + ", not " + characters);
        }
        return new EditorOptions(wraps, zoom, characters);
    }

    public boolean wraps() {
        return wraps;
    }

    public double zoom() {
        return zoom;
    }

    public int tabWidth() {
        return tabWidth;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EditorOptions that
                && wraps == that.wraps
                && Double.compare(zoom, that.zoom) == 0
                && tabWidth == that.tabWidth;
    }

    @Override
    public int hashCode() {
        return Objects.hash(wraps, zoom, tabWidth);
    }

    @Override
    public String toString() {
        return "EditorOptions[wraps=" + wraps + ", zoom=" + zoom + ", tabWidth=" + tabWidth + "]";
    }
}
