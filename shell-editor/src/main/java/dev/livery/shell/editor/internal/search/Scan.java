package dev.livery.shell.editor.internal.search;

import dev.livery.shell.text.Position;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One pass of a pattern over a text, which ends at a deadline or when its thread is interrupted. */
final class Scan {
    private static final long TIMEOUT_NANOS = 2_000_000_000L;
    private static final long NANOS_PER_CHARACTER = 500;

    private final String text;
    private final Matcher matcher;
    private int line;
    private int lineStart;
    private int lineEnd;

    Scan(Pattern pattern, String text) {
        this.text = text;
        matcher = pattern.matcher(new Watched(text));
        lineEnd = text.indexOf('\n');
    }

    /** Moves to the next match, and returns false if there is none. */
    boolean next() {
        try {
            while (matcher.find()) {
                // After an empty match, Java goes on from the middle of a surrogate pair.
                if (!splitsPair(matcher.start()) && !splitsPair(matcher.end())) {
                    return true;
                }
            }
            return false;
        } catch (StackOverflowError e) {
            throw new SearchException("The pattern repeats a group too often; try a class such as [\\s\\S]*");
        }
    }

    MatchResult match() {
        return matcher;
    }

    /** Turns an offset into a position. Offsets must not decrease from call to call. */
    Position positionOf(int offset) {
        while (lineEnd >= 0 && lineEnd < offset) {
            line++;
            lineStart = lineEnd + 1;
            lineEnd = text.indexOf('\n', lineStart);
        }
        return Position.of(line, offset - lineStart);
    }

    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new SearchException("Stopped");
        }
    }

    private boolean splitsPair(int offset) {
        return offset > 0
                && offset < text.length()
                && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    }

    /** A matcher cannot be interrupted, but it keeps reading its text. */
    private static final class Watched implements CharSequence {
        private final String text;
        private final long deadline;
        private int reads;

        Watched(String text) {
            this.text = text;
            deadline = System.nanoTime() + TIMEOUT_NANOS + NANOS_PER_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if ((++reads & 0x3fff) == 0) {
                stopIfCancelled();
                if (System.nanoTime() - deadline > 0) {
                    throw new SearchException("The pattern took too long and was stopped");
                }
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
