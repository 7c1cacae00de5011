package dev.livery.shell.internal.dock;

/** A rectangle in logical pixels. It contains its left and top edges, and not the other two. */
public record Rect(double x, double y, double width, double height) {
    public boolean contains(double pointX, double pointY) {
        return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
    }

    public Rect moved(double right, double down) {
        return new Rect(x + right, y + down, width, height);
    }
}
