package dev.livery.shell.internal.text;

import dev.livery.shell.text.Language;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The state in which each line starts, worked out no further than the last line asked for. States below an edit are kept:
 * once a line starts as it did before, they all hold again.
 */
public final class LineStates {
    /** A longer line stays plain, and the next starts as it did. */
    public static final int MAX_LINE_LENGTH = 20_000;

    private static final Language.Tokens UNWANTED = new Language.Tokens() {
        @Override
        public void add(int start, int end, TextStyle style) {}

        @Override
        public boolean areWanted() {
            return false;
        }
    };

    private final Language.Tokenizer tokenizer;
    private final IntFunction<? extends CharSequence> lines;
    private int[] states = new int[64];

    /** The number of states, from the first, that are right. */
    private int valid = 1;

    /** The states in this range follow from one another, but the first of them may be wrong. */
    private int keptFrom;

    private int keptTo;

    public LineStates(Language.Tokenizer tokenizer, IntFunction<? extends CharSequence> lines) {
        this.tokenizer = tokenizer;
        this.lines = lines;
    }

    public List<StyledSpan> spans(int line) {
        while (valid <= line) {
            advance();
        }
        List<StyledSpan> spans = new ArrayList<>();
        CharSequence text = lines.apply(line);
        if (text.length() <= MAX_LINE_LENGTH) {
            tokenizer.tokenize(
                    text.toString(), states[line], (start, end, style) -> spans.add(StyledSpan.of(start, end, style)));
        }
        return spans;
    }

    /** Text from within line {@code first} to within {@code lastBefore} was replaced, and now ends in {@code last}. */
    public void changed(int first, int lastBefore, int last) {
        if (keptFrom >= keptTo || keptTo <= valid) {
            keptFrom = 0;
            keptTo = valid;
        }
        valid = Math.min(valid, first + 1);
        int from = Math.max(keptFrom, lastBefore + 1);
        int count = Math.max(0, keptTo - from);
        keptFrom = from + last - lastBefore;
        keptTo = count == 0 ? 0 : keptFrom + count;
        if (count > 0 && keptFrom != from) {
            reserve(keptTo);
            System.arraycopy(states, from, states, keptFrom, count);
        }
    }

    private void advance() {
        CharSequence text = lines.apply(valid - 1);
        int state = states[valid - 1];
        if (text.length() <= MAX_LINE_LENGTH) {
            state = tokenizer.tokenize(text.toString(), state, UNWANTED);
        }
        if (valid >= keptFrom && valid < keptTo && states[valid] == state) {
            valid = keptTo;
        } else {
            reserve(valid + 1);
            states[valid++] = state;
            keptFrom = Math.max(keptFrom, valid);
        }
    }

    private void reserve(int size) {
        if (size > states.length) {
            states = Arrays.copyOf(states, Math.max(size, 2 * states.length));
        }
    }
}
