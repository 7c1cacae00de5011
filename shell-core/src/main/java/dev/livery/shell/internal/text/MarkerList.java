package dev.livery.shell.internal.text;

import dev.livery.shell.Severity;
import dev.livery.shell.text.Change;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Marker;
import dev.livery.shell.text.Markers;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The markers of one text, by their source. */
final class MarkerList {
    private static final Comparator<Marker> IN_ORDER = Comparator.comparing(Marker::start);

    private final Map<Object, List<Marker>> bySource = new LinkedHashMap<>();

    /** Commands ask for it in every frame. */
    private @Nullable List<Marker> sorted;

    boolean isEmpty() {
        return bySource.isEmpty();
    }

    /** Returns whether the source has or had any. */
    boolean set(Object source, List<Marker> markers, Lines text) {
        sorted = null;
        if (markers.isEmpty()) {
            return bySource.remove(source) != null;
        }
        bySource.put(
                source,
                markers.stream()
                        .limit(Markers.MAX_COUNT)
                        .map(marker -> clamped(marker, text))
                        .toList());
        return true;
    }

    List<Marker> all() {
        if (sorted == null) {
            sorted = bySource.values().stream()
                    .flatMap(List::stream)
                    .sorted(IN_ORDER)
                    .toList();
        }
        return sorted;
    }

    /** Returns the markers that hold or touch a position, the most serious first. */
    List<Marker> at(Position position) {
        if (isEmpty()) {
            return List.of();
        }
        return bySource.values().stream()
                .flatMap(List::stream)
                .filter(marker ->
                        !position.isBefore(marker.start()) && !marker.end().isBefore(position))
                .sorted(Comparator.comparing(Marker::severity).reversed())
                .toList();
    }

    void follow(Change change) {
        sorted = isEmpty() ? List.of() : null;
        bySource.replaceAll((source, markers) -> markers.stream()
                .map(marker -> moved(marker, change))
                .filter(Objects::nonNull)
                .toList());
    }

    /** Returns the underlines of a line, the most serious last. */
    List<StyledSpan> spans(int line, CharSequence text) {
        List<StyledSpan> spans = new ArrayList<>();
        for (List<Marker> markers : bySource.values()) {
            for (Marker marker : markers) {
                if (marker.start().line() <= line && line <= marker.end().line() && !text.isEmpty()) {
                    addSpan(marker, line, text, spans);
                }
            }
        }
        spans.sort(Comparator.comparing(StyledSpan::style));
        return spans;
    }

    private static void addSpan(Marker marker, int line, CharSequence text, List<StyledSpan> spans) {
        int from = marker.start().line() < line ? 0 : marker.start().column();
        int to = marker.end().line() > line ? text.length() : marker.end().column();
        if (from == to && marker.start().line() == line) {
            from = from < text.length() ? from : Character.offsetByCodePoints(text, from, -1);
            to = Character.offsetByCodePoints(text, from, 1);
        }
        if (from < to) {
            spans.add(StyledSpan.of(from, to, styleOf(marker.severity())));
        }
    }

    private static TextStyle styleOf(Severity severity) {
        return switch (severity) {
            case INFO, SUCCESS -> TextStyle.INFO;
            case WARNING -> TextStyle.WARNING;
            case ERROR -> TextStyle.ERROR;
        };
    }

    private static Marker clamped(Marker marker, Lines text) {
        Selection range = Selection.of(text.clamp(marker.start()), text.clamp(marker.end()));
        return marker.withRange(range.start(), range.end());
    }

    /** What is typed at either end stays outside. Returns null if none of the marked text is left. */
    private static @Nullable Marker moved(Marker marker, Change change) {
        if (marker.end().isBefore(change.start())) {
            return marker;
        }
        Position start = moved(marker.start(), change);
        if (marker.start().equals(marker.end())) {
            return marker.withRange(start, start);
        }
        Position end = marker.end().equals(change.start()) ? marker.end() : moved(marker.end(), change);
        return start.isBefore(end) ? marker.withRange(start, end) : null;
    }

    /** A change that keeps the number of lines, such as indenting them or Replace All, is followed line by line. */
    private static Position moved(Position position, Change change) {
        Lines removed = change.removed();
        if (removed.lineCount() == 1
                || removed.lineCount() != change.inserted().lineCount()
                || Math.max(removed.maxLineLength(), change.inserted().maxLineLength()) > RowCutter.MAX_WHOLE_LINE
                || position.isBefore(change.start())
                || !position.isBefore(change.oldEnd())) {
            return change.moved(position);
        }
        int index = position.line() - change.start().line();
        Position lineStart = index == 0 ? change.start() : Position.of(position.line(), 0);
        return difference(lineStart, removed.chars(index), change.inserted().chars(index))
                .moved(position);
    }

    private static Change difference(Position start, CharSequence before, CharSequence after) {
        int most = Math.min(before.length(), after.length());
        int tail = 0;
        while (tail < most && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        int head = 0;
        while (head < most - tail && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        return Change.of(
                Position.of(start.line(), start.column() + head),
                Lines.parse(before.subSequence(head, before.length() - tail).toString()),
                Lines.parse(after.subSequence(head, after.length() - tail).toString()));
    }
}
