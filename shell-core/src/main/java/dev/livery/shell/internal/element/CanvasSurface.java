package dev.livery.shell.internal.element;

import dev.livery.shell.internal.frontend.Style;
import dev.livery.theme.ResolvedTheme;

/** What a front-end tells of a canvas. Lengths are in the toolkit's pixels. */
public interface CanvasSurface {
    double width();

    double height();

    double textWidth(String text);

    double textHeight();

    ResolvedTheme theme();

    Style style();
}
