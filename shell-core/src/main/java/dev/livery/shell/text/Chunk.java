package dev.livery.shell.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A run of lines that versions of a text share. Its arrays never change. */
final class Chunk {
    private static final int MAX_LINES = 512;

    /** Each is a string or a {@link LongLine}. */
    final CharSequence[] lines;

    final LineEnding[] endings;
    final int length;
    final int longest;

    private Chunk(CharSequence[] lines, LineEnding[] endings) {
        this.lines = lines;
        this.endings = endings;
        int sum = lines.length;
        int most = 0;
        for (CharSequence line : lines) {
            sum += line.length();
            most = Math.max(most, line.length());
        }
        longest = most;
        length = sum;
    }

    /** Collects lines. */
    static final class Builder {
        private CharSequence[] lines = new CharSequence[4];
        private LineEnding[] endings = new LineEnding[4];
        private int count;

        void add(CharSequence line, LineEnding ending) {
            if (count == lines.length) {
                lines = Arrays.copyOf(lines, count * 4);
                endings = Arrays.copyOf(endings, count * 4);
            }
            lines[count] = line;
            endings[count++] = ending;
        }

        void add(Chunk chunk, int from, int to) {
            for (int i = from; i < to; i++) {
                add(chunk.lines[i], chunk.endings[i]);
            }
        }

        /** Cuts equal parts, so that adding lines one by one leaves no trail of tiny chunks. */
        List<Chunk> build() {
            int size = Math.ceilDiv(count, Math.ceilDiv(count, MAX_LINES));
            List<Chunk> chunks = new ArrayList<>();
            for (int from = 0; from < count; from += size) {
                int to = Math.min(count, from + size);
                chunks.add(new Chunk(Arrays.copyOfRange(lines, from, to), Arrays.copyOfRange(endings, from, to)));
            }
            return chunks;
        }
    }
}
