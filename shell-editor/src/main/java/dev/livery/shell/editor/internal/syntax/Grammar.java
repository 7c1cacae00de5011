package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.Language;
import dev.livery.shell.text.TextStyle;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.jspecify.annotations.Nullable;

/**
 * A token maker, and corrections for what it misreads or does not know. A correction that hides or paints acts on its
 * pattern's first group, or on the whole match if there are no groups. So {@code skip|(target)} passes over some text.
 */
final class Grammar implements Language.Tokenizer {
    /** The rest of a line is read again after each, so more would cost the square of its length. */
    private static final int MAX_PASSAGES_IN_A_LINE = 100;

    private static final PassageStates STATES = new PassageStates();

    private record Paint(Pattern pattern, TextStyle style) {}

    private record Delimiters(Pattern start, String end, TextStyle style) {}

    private record Opening(int start, int end, Passage.Delimited passage) {}

    private record Introduction(Pattern pattern, Function<MatchResult, Passage> passage) {}

    private final Lexer lexer;
    private final List<Pattern> hidden = new ArrayList<>();
    private final List<Paint> paints = new ArrayList<>();
    private final List<Delimiters> delimiters = new ArrayList<>();
    private @Nullable Introduction introduction;
    private boolean lineByLine;

    Grammar(Supplier<TokenMaker> makers) {
        lexer = new Lexer(makers);
    }

    /** Gives types of the maker's tokens another style than usual, or none. */
    Grammar style(@Nullable TextStyle style, int... types) {
        for (int type : types) {
            lexer.setStyle(type, style);
        }
        return this;
    }

    /** Shows the maker letters in place of some text. */
    Grammar hide(String pattern) {
        hidden.add(Pattern.compile(pattern));
        return this;
    }

    /** Styles what starts outside comments and strings. */
    Grammar paint(TextStyle style, String pattern) {
        paints.add(new Paint(Pattern.compile(pattern), style));
        return this;
    }

    /** Hides and paints. */
    Grammar token(TextStyle style, String pattern) {
        return hide(pattern).paint(style, pattern);
    }

    Grammar keywords(String words) {
        return paint(TextStyle.KEYWORD, "(?<![\\w.$])(?:" + words.replace(' ', '|') + ")(?!\\w)");
    }

    /** Adds a kind of string or comment. In its end, {@code $1} is the first group of its start. */
    Grammar delimited(TextStyle style, String start, String end) {
        delimiters.add(new Delimiters(Pattern.compile(start), end, style));
        return this;
    }

    /** Has a match outside comments and strings start a passage on the next line. */
    Grammar introduce(String pattern, Function<MatchResult, Passage> passage) {
        introduction = new Introduction(Pattern.compile(pattern), passage);
        return this;
    }

    /** Starts the maker anew on each line, so that a stray mark does not colour the rest of the text. */
    Grammar lineByLine() {
        lineByLine = true;
        return this;
    }

    @Override
    public int tokenize(String text, int state, Language.Tokens tokens) {
        StyledLine line = new StyledLine(text, tokens.areWanted());
        int next;
        try {
            next = read(line, state);
        } catch (RuntimeException | Error e) {
            // A generated lexer throws a plain Error at text that it has no rule for. The line stays plain.
            return 0;
        }
        if (line.isShown) {
            line.addTo(tokens);
        }
        return next;
    }

    /** Reads a whole line, and returns the next one's state. */
    int read(StyledLine line, int state) {
        Passage open = STATES.passageOf(state);
        if (open == null) {
            return readCode(line, state);
        }
        Passage next = open.read(line);
        return next != null ? STATES.stateOf(next) : readCode(line, 0);
    }

    private int readCode(StyledLine line, int state) {
        int from = line.at;
        int next = lex(line, state);
        if (next == 0 && introduction != null) {
            for (Matcher match = matcher(introduction.pattern(), line.text, from); next == 0 && match.find(); ) {
                if (line.isCode(match.start())) {
                    next = STATES.stateOf(introduction.passage().apply(match));
                }
            }
        }
        if (line.isShown) {
            paints.forEach(paint -> apply(paint, line, from));
        }
        return next;
    }

    private int lex(StyledLine line, int firstState) {
        int state = firstState;
        for (int passages = 0; ; passages++) {
            char[] characters = withoutHidden(line);
            List<Opening> openings = passages < MAX_PASSAGES_IN_A_LINE ? blankOpenings(characters, line.at) : List.of();
            int next = lexer.read(characters, line, state);
            Opening first = null;
            for (Opening opening : openings) {
                if (line.isCode(opening.start()) && (first == null || opening.start() < first.start())) {
                    first = opening;
                }
            }
            if (first == null) {
                return lineByLine ? 0 : next;
            }
            line.paint(first.start(), characters.length, null);
            line.at = first.start();
            line.take(first.end(), first.passage().style());
            if (first.passage().read(line) != null) {
                return STATES.stateOf(first.passage());
            }
            state = 0;
        }
    }

    private char[] withoutHidden(StyledLine line) {
        char[] characters = line.text.toCharArray();
        for (Pattern pattern : hidden) {
            for (Matcher match = matcher(pattern, new String(characters), line.at); match.find(); ) {
                int group = Math.min(1, match.groupCount());
                if (match.start(group) >= 0) {
                    Arrays.fill(characters, match.start(group), match.end(group), 'x');
                }
            }
        }
        return characters;
    }

    /** The style that the maker then gives to the blanks tells whether each stands in code. */
    private List<Opening> blankOpenings(char[] characters, int from) {
        List<Opening> openings = new ArrayList<>();
        for (Delimiters kind : delimiters) {
            for (Matcher match = matcher(kind.start(), CharBuffer.wrap(characters), from); match.find(); ) {
                String end = match.groupCount() == 0 ? kind.end() : kind.end().replace("$1", match.group(1));
                openings.add(new Opening(match.start(), match.end(), new Passage.Delimited(end, kind.style())));
                Arrays.fill(characters, match.start(), match.end(), ' ');
            }
        }
        return openings;
    }

    private static void apply(Paint paint, StyledLine line, int from) {
        for (Matcher match = matcher(paint.pattern(), line.text, from); match.find(); ) {
            int group = Math.min(1, match.groupCount());
            if (match.start(group) < match.end(group) && line.isCode(match.start(group))) {
                line.paint(match.start(group), match.end(group), paint.style());
            }
        }
    }

    private static Matcher matcher(Pattern pattern, CharSequence text, int from) {
        return pattern.matcher(text)
                .region(from, text.length())
                .useAnchoringBounds(false)
                .useTransparentBounds(true);
    }
}
