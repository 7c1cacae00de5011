package dev.livery.shell.editor.internal.search;

import dev.livery.shell.text.LineEnding;
import dev.livery.shell.text.Lines;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Works out a replacement from one version of a text, away from the toolkit's thread. */
final class Replacement {
    /** The most characters that a replacement may add. */
    static final int MAX_GROWTH = 64_000_000;

    /** A text with every match replaced. */
    record All(Lines lines, int count) {}

    private final Lines lines;
    private final String text;
    private final Template template;
    private final Scan scan;
    private final StringBuilder result = new StringBuilder();
    private int line;

    Replacement(Query query, String replacement, Lines lines) {
        Pattern pattern = query.compile();
        this.lines = lines;
        text = lines.text();
        template = new Template(replacement, pattern, query.regex());
        scan = new Scan(pattern, text);
    }

    /** Returns what takes the place of one match. */
    String of(int index) {
        for (int i = 0; i <= index; i++) {
            scan.next();
        }
        return template.expand(scan.match(), MAX_GROWTH);
    }

    /** Replaces every match. The lines between them keep their own endings, and new lines get {@code ending}. */
    All all(LineEnding ending) {
        return some(ending, index -> true);
    }

    /** Replaces the matches whose numbers are chosen. */
    All some(LineEnding ending, IntPredicate chosen) {
        int from = 0;
        int count = 0;
        for (int index = 0; scan.next(); index++) {
            if (!chosen.test(index)) {
                continue;
            }
            count++;
            keep(from, scan.match().start());
            from = scan.match().end();
            line = scan.positionOf(from).line();
            for (char c : template.expand(scan.match(), MAX_GROWTH + from - result.length())
                    .toCharArray()) {
                append(c, ending);
            }
        }
        keep(from, text.length());
        return new All(count == 0 ? lines : Lines.parse(result.toString()), count);
    }

    private void keep(int from, int to) {
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            append(c, c == '\n' ? lines.ending(line++) : LineEnding.LF);
        }
    }

    private void append(char c, LineEnding ending) {
        if (c != '\n') {
            result.append(c);
        } else if (ending == LineEnding.LF && !result.isEmpty() && result.charAt(result.length() - 1) == '\r') {
            // CR and then LF would be read as one ending, and the empty line between them lost.
            result.append("\r\n");
        } else {
            result.append(ending.text());
        }
    }
}
