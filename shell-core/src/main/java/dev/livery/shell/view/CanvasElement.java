package dev.livery.shell.view;

import java.util.function.Consumer;

/** An area that a function paints: after each refresh, and when its size or the theme changes. */
public final class CanvasElement implements Element.Other {
    private final String name;
    private final Consumer<Drawing> painter;
    private final int height;

    CanvasElement(String name, Consumer<Drawing> painter, int height) {
        this.name = name;
        this.painter = painter;
        this.height = height;
    }

    /** Sets the height in pixels that it has unless it grows; 160 at first. */
    public CanvasElement withHeight(int pixels) {
        return new CanvasElement(name, painter, Checks.between("the height", pixels, 1, 2000));
    }

    public String name() {
        return name;
    }

    public Consumer<Drawing> painter() {
        return painter;
    }

    public int height() {
        return height;
    }
}
