package dev.livery.shell.text;

/** What lay from {@link #start} to {@link #oldEnd} was replaced by what now lies from there to {@link #newEnd}. */
public final class Change {
    private final Position start;
    private final Lines removed;
    private final Lines inserted;

    private Change(Position start, Lines removed, Lines inserted) {
        this.start = start;
        this.removed = removed;
        this.inserted = inserted;
    }

    public static Change of(Position start, Lines removed, Lines inserted) {
        return new Change(start, removed, inserted);
    }

    public Position start() {
        return start;
    }

    public Lines removed() {
        return removed;
    }

    public Lines inserted() {
        return inserted;
    }

    public Position oldEnd() {
        return after(start, removed.end());
    }

    public Position newEnd() {
        return after(start, inserted.end());
    }

    /** Returns where a position of the text before is now. */
    public Position moved(Position position) {
        if (position.isBefore(start)) {
            return position;
        }
        Position end = oldEnd();
        if (position.isBefore(end)) {
            return start.isBefore(position) ? newEnd() : position;
        }
        int lines = position.line() - end.line();
        return after(newEnd(), Position.of(lines, position.column() - (lines == 0 ? end.column() : 0)));
    }

    private static Position after(Position from, Position extent) {
        return Position.of(from.line() + extent.line(), extent.column() + (extent.line() == 0 ? from.column() : 0));
    }
}
