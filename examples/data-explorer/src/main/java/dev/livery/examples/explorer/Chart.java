package dev.livery.examples.explorer;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.view.ColorRole;
import dev.livery.shell.view.Drawing;
import dev.livery.shell.view.Drawing.Alignment;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewContext;
import dev.livery.theme.Subscription;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The chart of the filter's column, over the rows that pass it. */
final class Chart {
    private static final int MAX_ROWS_AT_ONCE = 5000;

    private final ViewContext context;
    private final Consumer<Bar> clicked;
    private Subscription counting = () -> {};
    private List<Bar> bars = List.of();
    private String title = "";

    Chart(ViewContext context, Consumer<Bar> clicked) {
        this.context = context;
        this.clicked = clicked;
    }

    /** Counts anew. A large file gets a task, which replaces the one before. */
    void show(Sheet sheet, Filter filter) {
        Header.Field field = sheet.header.fields().get(filter.column());
        title = (field.numeric() ? "Histogram of " : "Commonest values of ") + field.name();
        counting.close();
        if (sheet.rows.size() <= MAX_ROWS_AT_ONCE) {
            bars = count(sheet, filter, () -> false);
        } else {
            bars = List.of();
            counting = context.runTask(
                    BackgroundTask.of("Counting " + field.name(), task -> count(sheet, filter, task::isCancelled))
                            .onDone(counted -> bars = counted));
        }
    }

    Element content() {
        return Ui.column(
                Ui.label(title).as("body-strong"),
                Ui.canvas(title, this::paint).withHeight(32).grow());
    }

    private static List<Bar> count(Sheet sheet, Filter filter, BooleanSupplier cancelled) {
        Stream<String> cells = sheet.rows.stream()
                .takeWhile(row -> !cancelled.getAsBoolean())
                .filter(filter)
                .map(row -> row.cell(filter.column()));
        boolean numeric = sheet.header.isNumeric(filter.column());
        return numeric ? Bar.histogram(cells, filter.numbers()) : Bar.commonest(cells);
    }

    private void paint(Drawing drawing) {
        double most = bars.stream().mapToLong(Bar::count).max().orElse(0);
        if (most > 0 && bars.getFirst().value().isEmpty()) {
            paintHistogram(drawing, most);
        } else {
            paintValues(drawing, most);
        }
    }

    private void paintValues(Drawing drawing, double most) {
        double height = drawing.textHeight() + 6;
        double left = drawing.textWidth(Long.toString((long) most)) + 8;
        for (int i = 0; i < bars.size() && (i + 1) * height <= drawing.height(); i++) {
            Bar bar = bars.get(i);
            double y = i * height;
            drawing.setColor(ColorRole.ACCENT, target(drawing, bar, 0, y, drawing.width(), height) ? 0.55 : 0.3);
            drawing.fillRect(left, y + 1, (drawing.width() - left) * bar.count() / most, height - 2);
            drawing.setColor(ColorRole.TEXT);
            drawing.text(Long.toString(bar.count()), left - 6, y + height / 2, Alignment.RIGHT);
            drawing.text(bar.label(), left + 6, y + height / 2, Alignment.LEFT);
        }
    }

    private void paintHistogram(Drawing drawing, double most) {
        double line = drawing.textHeight() + 4;
        double floor = drawing.height() - line;
        double width = Math.min(drawing.width() / bars.size(), 5 * line);
        double free = 0;
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double x = i * width;
            double height = (floor - line) * bar.count() / most;
            drawing.setColor(ColorRole.ACCENT, target(drawing, bar, x, 0, width, floor) ? 1 : 0.7);
            drawing.fillRect(x, floor - height, width - 2, height);
            drawing.setColor(ColorRole.TEXT);
            if (bar.count() > 0 && drawing.textWidth(Long.toString((long) most)) < width) {
                drawing.text(Long.toString(bar.count()), x + width / 2, floor - height - line / 2, Alignment.CENTER);
            }
            if (x >= free && x + drawing.textWidth(bar.least()) <= drawing.width()) {
                drawing.setColor(ColorRole.MUTED_TEXT);
                drawing.text(bar.least(), x, floor + line / 2, Alignment.LEFT);
                free = x + drawing.textWidth(bar.least()) + 8;
            }
        }
    }

    private boolean target(Drawing drawing, Bar bar, double x, double y, double width, double height) {
        return drawing.target(x, y, width, height, bar.label() + ": " + bar.count(), () -> clicked.accept(bar));
    }
}
