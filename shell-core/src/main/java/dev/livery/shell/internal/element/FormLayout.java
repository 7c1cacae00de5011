package dev.livery.shell.internal.element;

import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.frontend.Caption;
import dev.livery.shell.view.FormElement;
import dev.livery.shell.view.FormRow;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Places the widgets of a {@link FormElement}: for each row its label, its input and its note, of which the first and the
 * last may be missing.
 *
 * @param <W> the toolkit's widget class
 */
public final class FormLayout<W> {
    private static final int COLUMN_GAP = 12;
    private static final int ROW_GAP = 8;
    private static final int TEXT_GAP = 3;
    private static final int MIN_INPUT_WIDTH = 170;
    private static final int MAX_LABEL_WIDTH = 200;

    /** What the toolkit knows of a widget. */
    public interface Measures<W> {
        double naturalWidth(W widget);

        double naturalHeight(W widget, double width);

        double leastHeight(W widget, double width);

        boolean grows(W widget);
    }

    private record Line<W>(
            @Nullable W label, W input, @Nullable W note) {}

    private final List<Line<W>> lines = new ArrayList<>();
    private final Measures<W> measures;
    private final double zoom;
    private final double controlHeight;
    private final double labelWidth;

    public FormLayout(FormElement form, List<W> widgets, Measures<W> measures, double zoom, double controlHeight) {
        this.measures = measures;
        this.zoom = zoom;
        this.controlHeight = controlHeight;
        Iterator<W> next = widgets.iterator();
        double widest = 0;
        for (FormRow row : form.rows()) {
            W label = row.label().isEmpty() ? null : next.next();
            lines.add(new Line<>(label, next.next(), Caption.of(row).note().isEmpty() ? null : next.next()));
            widest = Math.max(widest, label == null ? 0 : measures.naturalWidth(label));
        }
        labelWidth = Math.ceil(Math.min(widest, MAX_LABEL_WIDTH * zoom));
    }

    public double naturalWidth() {
        return indent()
                + lines.stream()
                        .mapToDouble(line -> measures.naturalWidth(line.input))
                        .reduce(zoomed(MIN_INPUT_WIDTH), Math::max);
    }

    public double naturalHeight(double width) {
        return place(width, 0, false, (widget, area) -> {});
    }

    /** Returns the height with the inputs that grow at their least. */
    public double leastHeight(double width) {
        return place(width, 0, true, (widget, area) -> {});
    }

    /** Gives each widget its area. The inputs that grow share the spare height. */
    public void arrange(double width, double height, BiConsumer<W, Rect> put) {
        long growing = lines.stream().filter(line -> measures.grows(line.input)).count();
        double share = growing == 0 ? 0 : Math.floor(Math.max(0, height - leastHeight(width)) / growing);
        place(width, share, true, put);
    }

    private double place(double width, double extra, boolean shrinks, BiConsumer<W, Rect> put) {
        boolean stacked = width - indent() < zoomed(MIN_INPUT_WIDTH);
        double left = stacked ? 0 : indent();
        double room = Math.max(0, width - left);
        double y = 0;
        for (Line<W> line : lines) {
            double height = shrinks && measures.grows(line.input)
                    ? measures.leastHeight(line.input, room) + extra
                    : measures.naturalHeight(line.input, room);
            double labelEnd = y;
            if (line.label != null) {
                double wide = stacked ? room : labelWidth;
                double high = measures.naturalHeight(line.label, wide);
                // Beside a tall input, the label is level with the first line.
                double drop = stacked ? 0 : Math.max(0, Math.floor((Math.min(height, controlHeight) - high) / 2));
                put.accept(line.label, new Rect(0, y + drop, wide, high));
                labelEnd = y + drop + high;
                y = stacked ? labelEnd + zoomed(TEXT_GAP) : y;
            }
            put.accept(line.input, new Rect(left, y, room, height));
            y += height;
            if (line.note != null) {
                double high = measures.naturalHeight(line.note, room);
                put.accept(line.note, new Rect(left, y + zoomed(TEXT_GAP), room, high));
                y += zoomed(TEXT_GAP) + high;
            }
            y = Math.max(y, labelEnd) + zoomed(ROW_GAP);
        }
        return Math.max(0, y - zoomed(ROW_GAP));
    }

    private double indent() {
        return labelWidth == 0 ? 0 : labelWidth + zoomed(COLUMN_GAP);
    }

    private double zoomed(int length) {
        return Math.rint(length * zoom);
    }
}
