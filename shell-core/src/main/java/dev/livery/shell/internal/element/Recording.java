package dev.livery.shell.internal.element;

import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.view.ColorRole;
import dev.livery.shell.view.Drawing;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.internal.connector.DerivedColor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns one call of a painter into marks. Upright lines and rectangles are put on whole pixels, to be sharp. */
final class Recording implements Drawing {
    private static final int MAX_POINTS = 200_000;
    /** Toolkits draw in floats or in fixed point, which fail far beyond any canvas. */
    private static final double MAX_COORDINATE = 1_000_000;

    private static final Pattern CONTROLS = Pattern.compile("\\R|\\p{Cntrl}");

    /** Its area is in the painter's pixels. */
    record Target(Rect area, String label, Runnable action) {}

    final List<Mark> marks = new ArrayList<>();
    final List<Target> targets = new ArrayList<>();
    boolean readPointer;

    private final CanvasSurface surface;
    private final double zoom;
    private final double pointerX;
    private final double pointerY;
    private final int chosen;
    private Rgba color;
    private double lineWidth = 1;
    private int points;

    /** The pointer is in the painter's pixels, and {@code chosen} is the index of the target that has the keyboard. */
    Recording(CanvasSurface surface, double pointerX, double pointerY, int chosen) {
        this.surface = surface;
        this.pointerX = pointerX;
        this.pointerY = pointerY;
        this.chosen = chosen;
        zoom = surface.theme().zoom();
        color = colorOf(surface, ColorRole.TEXT);
    }

    @Override
    public double width() {
        return surface.width() / zoom;
    }

    @Override
    public double height() {
        return surface.height() / zoom;
    }

    @Override
    public void setColor(ColorRole role) {
        color = colorOf(surface, role);
    }

    @Override
    public void setColor(ColorRole role, double opacity) {
        color = colorOf(surface, role).withAlpha(Math.clamp(opacity, 0, 1));
    }

    @Override
    public void setColor(Rgba next) {
        color = Objects.requireNonNull(next, "color");
    }

    @Override
    public void setLineWidth(double width) {
        if (!(width > 0 && width <= MAX_COORDINATE)) {
            throw new IllegalArgumentException("a line cannot be " + width + " wide");
        }
        lineWidth = width;
    }

    @Override
    public void line(double x1, double y1, double x2, double y2) {
        if (!Double.isFinite(x1 + y1 + x2 + y2)) {
            return;
        }
        double thickness = Math.max(1, Math.rint(lineWidth * zoom));
        double half = Math.floor(thickness / 2);
        if (x1 == x2) {
            Rect span = snap(x1, y1, 0, y2 - y1);
            add(new Mark.Rectangle(new Rect(span.x() - half, span.y(), thickness, span.height()), color), 1);
        } else if (y1 == y2) {
            Rect span = snap(x1, y1, x2 - x1, 0);
            add(new Mark.Rectangle(new Rect(span.x(), span.y() - half, span.width(), thickness), color), 1);
        } else {
            polyline(new double[] {x1, x2}, new double[] {y1, y2});
        }
    }

    @Override
    public void polyline(double[] xs, double[] ys) {
        shape(path(xs, ys), lineWidth * zoom, xs.length);
    }

    @Override
    public void fillPolygon(double[] xs, double[] ys) {
        String path = path(xs, ys);
        if (xs.length > 2 && IntStream.range(0, xs.length).allMatch(i -> Double.isFinite(xs[i] + ys[i]))) {
            shape(path + "Z", 0, xs.length);
        }
    }

    @Override
    public void fillRect(double x, double y, double width, double height) {
        if (Double.isFinite(x + y + width + height) && width != 0 && height != 0) {
            Rect area = snap(x, y, width, height);
            // A bar that is too small for a pixel must not look like none.
            add(
                    new Mark.Rectangle(
                            new Rect(area.x(), area.y(), Math.max(1, area.width()), Math.max(1, area.height())), color),
                    1);
        }
    }

    @Override
    public void strokeRect(double x, double y, double width, double height) {
        if (Double.isFinite(x + y + width + height)) {
            Rect area = snap(x, y, width, height);
            double thickness = Math.max(1, Math.rint(lineWidth * zoom));
            double left = area.x() + thickness / 2;
            double top = area.y() + thickness / 2;
            double right = area.x() + area.width() - thickness / 2;
            double bottom = area.y() + area.height() - thickness / 2;
            shape("M" + left + " " + top + "H" + right + "V" + bottom + "H" + left + "Z", thickness, 1);
        }
    }

    @Override
    public void fillOval(double x, double y, double width, double height) {
        shape(oval(x, y, width, height), 0, 1);
    }

    @Override
    public void strokeOval(double x, double y, double width, double height) {
        shape(oval(x, y, width, height), lineWidth * zoom, 1);
    }

    @Override
    public void text(String text, double x, double y, Alignment alignment) {
        if (Double.isFinite(x + y) && !text.isEmpty()) {
            double shift = switch (alignment) {
                case LEFT -> 0;
                case CENTER -> textWidth(text) / 2;
                case RIGHT -> textWidth(text);
            };
            double top = Math.rint(scaled(y - textHeight() / 2));
            add(new Mark.Text(oneLine(text), Math.rint(scaled(x - shift)), top, color), 1);
        }
    }

    @Override
    public double textWidth(String text) {
        return surface.textWidth(oneLine(text)) / zoom;
    }

    @Override
    public double textHeight() {
        return surface.textHeight() / zoom;
    }

    @Override
    public double pointerX() {
        readPointer = true;
        return pointerX;
    }

    @Override
    public double pointerY() {
        readPointer = true;
        return pointerY;
    }

    @Override
    public boolean target(double x, double y, double width, double height, String label, Runnable action) {
        Rect area = new Rect(Math.min(x, x + width), Math.min(y, y + height), Math.abs(width), Math.abs(height));
        count(1);
        targets.add(new Target(area, Objects.requireNonNull(label), Objects.requireNonNull(action)));
        return targets.size() - 1 == chosen || area.contains(pointerX, pointerY);
    }

    private static Rgba colorOf(CanvasSurface surface, ColorRole role) {
        ResolvedTheme theme = surface.theme();
        Style style = surface.style();
        return switch (role) {
            case TEXT -> style.color("text_0", theme);
            case MUTED_TEXT -> style.color("text_2", theme);
            case LINE -> style.color("border", theme);
            case BACKGROUND -> style.color("workbench", theme);
            case ACCENT, SERIES_1 -> style.color("accent", theme);
            case SUCCESS -> style.color("success", theme);
            case WARNING -> style.color("warning", theme);
            case DANGER -> style.color("danger", theme);
            default ->
                DerivedColor.valueOf(role.name().replace("SERIES", "CHART")).of(theme);
        };
    }

    private static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    private String path(double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException("there are " + xs.length + " xs and " + ys.length + " ys");
        }
        StringBuilder path = new StringBuilder();
        boolean joins = false;
        for (int i = 0; i < Math.min(xs.length, MAX_POINTS); i++) {
            boolean finite = Double.isFinite(xs[i] + ys[i]);
            if (finite) {
                path.append(joins ? 'L' : 'M').append(scaled(xs[i])).append(' ').append(scaled(ys[i]));
            }
            joins = finite;
        }
        return path.toString();
    }

    private String oval(double x, double y, double width, double height) {
        if (!Double.isFinite(x + y + width + height) || width == 0 || height == 0) {
            return "";
        }
        String arc = "A" + scaled(Math.abs(width) / 2) + " " + scaled(Math.abs(height) / 2) + " 0 0 1 ";
        String left = scaled(x) + " " + scaled(y + height / 2);
        return "M" + left + arc + scaled(x + width) + " " + scaled(y + height / 2) + arc + left + "Z";
    }

    private Rect snap(double x, double y, double width, double height) {
        double left = Math.rint(scaled(Math.min(x, x + width)));
        double top = Math.rint(scaled(Math.min(y, y + height)));
        return new Rect(
                left,
                top,
                Math.rint(scaled(Math.max(x, x + width))) - left,
                Math.rint(scaled(Math.max(y, y + height))) - top);
    }

    /** Two decimals keep a number free of an exponent. */
    private double scaled(double length) {
        return Math.rint(Math.clamp(length * zoom, -MAX_COORDINATE, MAX_COORDINATE) * 100) / 100;
    }

    private void shape(String path, double stroke, int size) {
        if (!path.isEmpty()) {
            add(new Mark.Shape(path, stroke, color), size);
        }
    }

    private void add(Mark mark, int size) {
        count(size);
        marks.add(mark);
    }

    private void count(int size) {
        points += size;
        if (points > MAX_POINTS) {
            throw new IllegalStateException("a canvas takes at most " + MAX_POINTS + " shapes and points");
        }
    }
}
