package dev.livery.shell.layout;

import java.util.List;

/** A rectangle on the desktop, in logical pixels. {@code x} and {@code y} are NaN when the desktop is to choose. */
public record Bounds(double x, double y, double width, double height, boolean maximized) {
    private static final double MAX_SIZE = 100_000;
    private static final double GRIP_WIDTH = 100;
    private static final double GRIP_HEIGHT = 24;

    public Bounds {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            x = Double.NaN;
            y = Double.NaN;
        }
    }

    /** A size with no position. */
    public static Bounds sized(double width, double height, boolean maximized) {
        return new Bounds(Double.NaN, Double.NaN, width, height, maximized);
    }

    public boolean hasPosition() {
        return !Double.isNaN(x);
    }

    /** These bounds if the title bar can be reached on one of the screens, else bounds that fit the first screen. */
    public Bounds onScreen(List<Bounds> screens) {
        if (screens.isEmpty() || screens.stream().anyMatch(this::isUsableOn)) {
            return this;
        }
        Bounds screen = screens.getFirst();
        double fittedWidth = Math.min(width, screen.width);
        double fittedHeight = Math.min(height, screen.height);
        double left = hasPosition() ? screen.x + (screen.width - fittedWidth) / 2 : Double.NaN;
        return new Bounds(left, screen.y + (screen.height - fittedHeight) / 2, fittedWidth, fittedHeight, maximized);
    }

    private boolean isUsableOn(Bounds screen) {
        if (!hasPosition()) {
            return width <= screen.width && height <= screen.height;
        }
        double shared = Math.min(x + width, screen.x + screen.width) - Math.max(x, screen.x);
        return shared >= Math.min(GRIP_WIDTH, width)
                && y >= screen.y - GRIP_HEIGHT / 2
                && y + GRIP_HEIGHT <= screen.y + screen.height
                && height <= screen.height + GRIP_HEIGHT;
    }

    boolean hasSize() {
        return isLength(width) && isLength(height);
    }

    static boolean isLength(double pixels) {
        return pixels >= 1 && pixels <= MAX_SIZE;
    }
}
