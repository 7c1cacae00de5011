package dev.livery.shell.text;

import dev.livery.shell.Severity;
import java.util.Objects;

/** A message about a range of a text, such as a compiler's. The range is underlined. It is immutable. */
public final class Marker {
    private final Position start;
    private final Position end;
    private final Severity severity;
    private final String message;

    private Marker(Position start, Position end, Severity severity, String message) {
        this.start = start;
        this.end = end;
        this.severity = severity;
        this.message = message;
    }

    /** An empty range underlines the character beside it. */
    public static Marker of(Position start, Position end, Severity severity, String message) {
        if (end.isBefore(start)) {
            throw new IllegalArgumentException("a marker cannot run from " + start + " to " + end);
        }
        return new Marker(
                start, end, Objects.requireNonNull(severity, "severity"), Objects.requireNonNull(message, "message"));
    }

    public Marker withRange(Position newStart, Position newEnd) {
        return of(newStart, newEnd, severity, message);
    }

    public Position start() {
        return start;
    }

    public Position end() {
        return end;
    }

    public Severity severity() {
        return severity;
    }

    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return start + "-" + end + " " + severity + " " + message;
    }
}
