package dev.livery.shell.editor.internal.text;

import dev.livery.shell.internal.frontend.TextModel.Position;

/** What lay from {@code start} to {@link #oldEnd} was replaced by what now lies from there to {@link #newEnd}. */
public record Change(Position start, Lines removed, Lines inserted) {
    public Position oldEnd() {
        return after(start, removed.end());
    }

    public Position newEnd() {
        return after(start, inserted.end());
    }

    /** Returns where a position of the text before is now. */
    public Position moved(Position position) {
        Position end = oldEnd();
        if (Selection.isBefore(position, end)) {
            return Selection.isBefore(start, position) ? newEnd() : position;
        }
        int lines = position.line() - end.line();
        return after(newEnd(), new Position(lines, position.column() - (lines == 0 ? end.column() : 0)));
    }

    Change inverse() {
        return new Change(start, inserted, removed);
    }

    private static Position after(Position from, Position extent) {
        return new Position(from.line() + extent.line(), extent.column() + (extent.line() == 0 ? from.column() : 0));
    }
}
