package dev.livery.shell.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable text, which any thread may read. Each line but the last has its own ending, so a text that ends in a line
 * break has an empty last line. A changed copy shares all but the chunks that it touches.
 */
public final class Lines {
    public static final Lines EMPTY = parse("");

    private final Chunk[] chunks;
    private final int[] firstLines;
    private final int count;
    private final int length;
    private final int longest;

    private Lines(List<Chunk> parts) {
        chunks = parts.toArray(new Chunk[0]);
        firstLines = new int[chunks.length];
        int lines = 0;
        int characters = -1;
        int most = 0;
        for (int i = 0; i < chunks.length; i++) {
            firstLines[i] = lines;
            lines += chunks[i].lines.length;
            characters += chunks[i].length;
            most = Math.max(most, chunks[i].longest);
        }
        longest = most;
        count = lines;
        length = characters;
    }

    /** Splits a file's text, and remembers how each line ended. */
    public static Lines parse(String text) {
        Chunk.Builder lines = new Chunk.Builder();
        int from = 0;
        int feed = text.indexOf('\n');
        int back = text.indexOf('\r');
        while (feed >= 0 || back >= 0) {
            boolean plain = back < 0 || (feed >= 0 && feed < back);
            LineEnding ending = plain ? LineEnding.LF : feed == back + 1 ? LineEnding.CRLF : LineEnding.CR;
            int end = plain ? feed : back;
            lines.add(LongLine.of(text.substring(from, end)), ending);
            from = end + ending.text().length();
            feed = feed >= 0 && feed < from ? text.indexOf('\n', from) : feed;
            back = back >= 0 && back < from ? text.indexOf('\r', from) : back;
        }
        lines.add(LongLine.of(text.substring(from)), LineEnding.LF);
        return new Lines(lines.build());
    }

    /** Splits text at {@code \n} alone, and gives every line one ending. */
    public static Lines of(String text, LineEnding ending) {
        Chunk.Builder lines = new Chunk.Builder();
        for (String line : text.split("\n", -1)) {
            lines.add(LongLine.of(line), ending);
        }
        return new Lines(lines.build());
    }

    public int lineCount() {
        return count;
    }

    /** Returns the length of {@link #text}. */
    public int length() {
        return length;
    }

    /** Returns a line as a string. A very long one is copied for that, which {@link #chars} avoids. */
    public String line(int index) {
        return chars(index).toString();
    }

    /** Returns a line at no cost, however long it is. */
    public CharSequence chars(int index) {
        int chunk = chunkOf(index);
        return chunks[chunk].lines[index - firstLines[chunk]];
    }

    /** Returns the length of the longest line. */
    public int maxLineLength() {
        return longest;
    }

    /** Counts the characters of a line before a position that exists. A surrogate pair counts as one. */
    public int codePointsBefore(Position position) {
        CharSequence line = chars(position.line());
        return line instanceof LongLine pieces
                ? pieces.codePointsBefore(position.column())
                : line.toString().codePointCount(0, position.column());
    }

    /** Returns what ends a line other than the last. */
    public LineEnding ending(int index) {
        int chunk = chunkOf(index);
        return chunks[chunk].endings[index - firstLines[chunk]];
    }

    public Position end() {
        return Position.of(count - 1, chars(count - 1).length());
    }

    /** Returns the nearest position that exists and does not split a surrogate pair. */
    public Position clamp(Position position) {
        if (position.line() >= count) {
            return end();
        }
        int index = Math.max(0, position.line());
        CharSequence line = chars(index);
        int column = Math.clamp(position.column(), 0, line.length());
        boolean splits = column > 0
                && column < line.length()
                && Character.isSurrogatePair(line.charAt(column - 1), line.charAt(column));
        return Position.of(index, splits ? column - 1 : column);
    }

    /** Returns the position of an index into {@link #text}, or the nearest that exists. */
    public Position positionAt(int offset) {
        int left = Math.clamp(offset, 0, length);
        int chunk = 0;
        while (left >= chunks[chunk].length) {
            left -= chunks[chunk++].length;
        }
        int line = 0;
        while (left > chunks[chunk].lines[line].length()) {
            left -= chunks[chunk].lines[line++].length() + 1;
        }
        return Position.of(firstLines[chunk] + line, left);
    }

    /** Returns the text with {@code \n} between its lines. */
    public String text() {
        if (count == 1) {
            return line(0);
        }
        StringBuilder text = new StringBuilder(length + 1);
        for (Chunk chunk : chunks) {
            for (CharSequence line : chunk.lines) {
                text.append(line.toString()).append('\n');
            }
        }
        return text.substring(0, length);
    }

    /** Returns the text with each line's own ending. */
    public String fileText() {
        StringBuilder text = new StringBuilder(length + count);
        int left = count;
        boolean afterReturn = false;
        for (Chunk chunk : chunks) {
            for (int i = 0; i < chunk.lines.length; i++) {
                text.append(chunk.lines[i].toString());
                if (--left > 0) {
                    // CR and then LF would be read back as one ending, and the empty line between them lost.
                    boolean merges = afterReturn && chunk.lines[i].isEmpty() && chunk.endings[i] == LineEnding.LF;
                    text.append(merges ? "\r\n" : chunk.endings[i].text());
                    afterReturn = chunk.endings[i] == LineEnding.CR;
                }
            }
        }
        return text.toString();
    }

    /** Returns what lies between two positions. */
    public Lines slice(Position start, Position end) {
        Chunk.Builder lines = new Chunk.Builder();
        for (int i = start.line(); i <= end.line(); i++) {
            CharSequence line = chars(i);
            int from = i == start.line() ? start.column() : 0;
            int to = i == end.line() ? end.column() : line.length();
            boolean whole = from == 0 && to == line.length();
            lines.add(whole ? line : LongLine.of(line.subSequence(from, to).toString()), ending(i));
        }
        return new Lines(lines.build());
    }

    /** Returns a copy in which {@code piece} lies between two positions that exist. */
    public Lines replace(Position start, Position end, Lines piece) {
        int first = chunkOf(start.line());
        int last = chunkOf(end.line());
        Chunk.Builder lines = new Chunk.Builder();
        lines.add(chunks[first], 0, start.line() - firstLines[first]);
        CharSequence head = chars(start.line());
        CharSequence tail = chars(end.line());
        int breaks = piece.count - 1;
        if (breaks == 0) {
            lines.add(LongLine.join(head, start.column(), piece.chars(0), tail, end.column()), ending(end.line()));
        } else {
            lines.add(LongLine.join(head, start.column(), piece.chars(0), "", 0), piece.ending(0));
            for (int i = 1; i < breaks; i++) {
                lines.add(piece.chars(i), piece.ending(i));
            }
            lines.add(LongLine.join("", 0, piece.chars(breaks), tail, end.column()), ending(end.line()));
        }
        lines.add(chunks[last], end.line() - firstLines[last] + 1, chunks[last].lines.length);
        List<Chunk> before = Arrays.asList(chunks);
        List<Chunk> after = new ArrayList<>(before.subList(0, first));
        after.addAll(lines.build());
        after.addAll(before.subList(last + 1, chunks.length));
        return new Lines(after);
    }

    /** Returns one change that makes this text the other, and leaves the lines at both ends that are the same. */
    public Change changeTo(Lines next) {
        Position start = Position.of(sharedStart(next), 0);
        int mine = count - 1;
        int theirs = next.count - 1;
        Position oldEnd = end();
        Position newEnd = next.end();
        while (Math.min(mine, theirs) >= start.line()
                && LongLine.same(chars(mine), next.chars(theirs))
                && (mine == count - 1 || ending(mine) == next.ending(theirs))) {
            oldEnd = Position.of(mine--, 0);
            newEnd = Position.of(theirs--, 0);
        }
        return Change.of(start, slice(start, oldEnd), next.slice(start, newEnd));
    }

    /** Compares lines and endings. It passes over the chunks that the two share. */
    public boolean sameAs(Lines other) {
        return length == other.length
                && count == other.count
                && sharedStart(other) == count - 1
                && LongLine.same(chars(count - 1), other.chars(count - 1));
    }

    /** Counts the leading lines that are the same and end alike in both, which the last line never does. */
    private int sharedStart(Lines other) {
        int most = Math.min(count, other.count) - 1;
        int index = 0;
        while (index < most) {
            int mine = chunkOf(index);
            int theirs = other.chunkOf(index);
            Chunk a = chunks[mine];
            Chunk b = other.chunks[theirs];
            int i = index - firstLines[mine];
            int j = index - other.firstLines[theirs];
            if (a.equals(b) && i == j) {
                index += a.lines.length - i;
                continue;
            }
            for (; i < a.lines.length && j < b.lines.length && index < most; i++, j++, index++) {
                if (a.endings[i] != b.endings[j] || !LongLine.same(a.lines[i], b.lines[j])) {
                    return index;
                }
            }
        }
        return most;
    }

    /** Returns the endings in use, the most frequent first. */
    @SuppressWarnings("EnumOrdinal") // The counts do not leave this method.
    public List<LineEnding> endings() {
        int[] uses = new int[LineEnding.values().length];
        for (Chunk chunk : chunks) {
            for (LineEnding ending : chunk.endings) {
                uses[ending.ordinal()]++;
            }
        }
        uses[ending(count - 1).ordinal()]--;
        return Arrays.stream(LineEnding.values())
                .filter(ending -> uses[ending.ordinal()] > 0)
                .sorted((a, b) -> uses[b.ordinal()] - uses[a.ordinal()])
                .toList();
    }

    private int chunkOf(int line) {
        int found = Arrays.binarySearch(firstLines, line);
        return found >= 0 ? found : -found - 2;
    }
}
