package dev.livery.shell.text;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The selected text, which is none when the anchor is at the caret. */
public final class Selection {
    public static final Selection START = at(Position.of(0, 0));

    private final Position anchor;
    private final Position caret;

    private Selection(Position anchor, Position caret) {
        this.anchor = anchor;
        this.caret = caret;
    }

    public static Selection of(Position anchor, Position caret) {
        return new Selection(anchor, caret);
    }

    public static Selection at(Position caret) {
        return new Selection(caret, caret);
    }

    public Position anchor() {
        return anchor;
    }

    public Position caret() {
        return caret;
    }

    public Position start() {
        return caret.isBefore(anchor) ? caret : anchor;
    }

    public Position end() {
        return caret.isBefore(anchor) ? anchor : caret;
    }

    public boolean isEmpty() {
        return anchor.equals(caret);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection that && anchor.equals(that.anchor) && caret.equals(that.caret);
    }

    @Override
    public int hashCode() {
        return Objects.hash(anchor, caret);
    }

    @Override
    public String toString() {
        return anchor + "-" + caret;
    }
}
