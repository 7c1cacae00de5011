package dev.livery.shell.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line that is kept in pieces, so that an edit copies a piece and not the line. It is immutable. */
final class LongLine implements CharSequence {
    /** A line up to this length is a string. */
    private static final int MAX_PIECE = 8192;

    private final Piece[] pieces;
    /** Where each piece starts, and then where the last ends. */
    private final int[] starts;

    /** Threads may race to join the pieces, and get equal strings. */
    private @Nullable String joined;

    /** No surrogate pair lies across two pieces. */
    private record Piece(String text, int codePoints) {}

    private LongLine(List<Piece> parts) {
        pieces = parts.toArray(new Piece[0]);
        starts = new int[pieces.length + 1];
        for (int i = 0; i < pieces.length; i++) {
            starts[i + 1] = starts[i] + pieces[i].text().length();
        }
    }

    /** Returns text in the form in which a line is kept. */
    static CharSequence of(String text) {
        if (text.length() <= MAX_PIECE) {
            return text;
        }
        List<Piece> parts = new ArrayList<>();
        cut(text, parts);
        return new LongLine(parts);
    }

    /** Returns {@code head} up to a column, then {@code middle}, and then {@code tail} from a column. */
    static CharSequence join(CharSequence head, int to, CharSequence middle, CharSequence tail, int from) {
        List<Piece> parts = new ArrayList<>();
        // The pieces beside the edit are cut anew with it, so that deleting leaves no trail of tiny ones.
        int headStart = 0;
        if (head instanceof LongLine line) {
            int kept = line.pieceAt(Math.max(0, to - MAX_PIECE / 4));
            parts.addAll(Arrays.asList(line.pieces).subList(0, kept));
            headStart = line.starts[kept];
        }
        int tailEnd = tail.length();
        List<Piece> after = List.of();
        if (tail instanceof LongLine line) {
            int kept = line.pieceAt(from + MAX_PIECE / 4) + 1;
            after = Arrays.asList(line.pieces).subList(kept, line.pieces.length);
            tailEnd = line.starts[kept];
        }
        String text = head.subSequence(headStart, to).toString() + middle + tail.subSequence(from, tailEnd);
        if (parts.isEmpty() && after.isEmpty()) {
            return of(text);
        }
        cut(text, parts);
        parts.addAll(after);
        return new LongLine(parts);
    }

    /** Compares two lines. It passes over the pieces that they share. */
    static boolean same(CharSequence one, CharSequence other) {
        if (one.length() != other.length()) {
            return false;
        }
        if (!(one instanceof LongLine mine && other instanceof LongLine theirs)) {
            return one.toString().contentEquals(other);
        }
        for (int i = 0; i < mine.pieces.length; i++) {
            if (!mine.pieces[i].text().equals(theirs.subSequence(mine.starts[i], mine.starts[i + 1]))) {
                return false;
            }
        }
        return true;
    }

    int codePointsBefore(int column) {
        int last = pieceAt(column);
        int count = pieces[last].text().codePointCount(0, column - starts[last]);
        for (int i = 0; i < last; i++) {
            count += pieces[i].codePoints();
        }
        return count;
    }

    @Override
    public int length() {
        return starts[pieces.length];
    }

    @Override
    public char charAt(int index) {
        int piece = pieceAt(Objects.checkIndex(index, length()));
        return pieces[piece].text().charAt(index - starts[piece]);
    }

    @Override
    public String subSequence(int from, int to) {
        Objects.checkFromToIndex(from, to, length());
        int first = pieceAt(from);
        if (to <= starts[first + 1]) {
            return pieces[first].text().substring(from - starts[first], to - starts[first]);
        }
        List<String> parts = new ArrayList<>();
        for (int i = first; starts[i] < to; i++) {
            int end = Math.min(to, starts[i + 1]);
            parts.add(pieces[i].text().substring(Math.max(0, from - starts[i]), end - starts[i]));
        }
        return String.join("", parts);
    }

    @Override
    public String toString() {
        String text = joined;
        if (text == null) {
            text = subSequence(0, length());
            joined = text;
        }
        return text;
    }

    /** Returns the last piece for a column at the end or beyond. */
    private int pieceAt(int column) {
        int found = Arrays.binarySearch(starts, 0, pieces.length, column);
        return found >= 0 ? found : -found - 2;
    }

    private static void cut(String text, List<Piece> parts) {
        int from = 0;
        for (int left = Math.ceilDiv(text.length(), MAX_PIECE); left > 0; left--) {
            int to = from + (text.length() - from) / left;
            to += to < text.length() && Character.isLowSurrogate(text.charAt(to)) ? 1 : 0;
            parts.add(new Piece(text.substring(from, to), text.codePointCount(from, to)));
            from = to;
        }
    }
}
