package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.TextStyle;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** Text over several lines whose end a token maker cannot find. Equal passages are the same state. */
sealed interface Passage {
    /** Takes its part of a line, and returns what the next line starts in, or null if the passage is over. */
    @Nullable
    Passage read(StyledLine line);

    /** A string or a comment that a mark ends. */
    record Delimited(String end, TextStyle style) implements Passage {
        @Override
        public @Nullable Passage read(StyledLine line) {
            int found = line.text.indexOf(end, line.at);
            line.take(found < 0 ? line.text.length() : found + end.length(), style);
            return found < 0 ? this : null;
        }
    }

    record HereDocument(String end) implements Passage {
        @Override
        public @Nullable Passage read(StyledLine line) {
            line.takeRest(TextStyle.STRING);
            return line.text.strip().equals(end) ? null : this;
        }
    }

    /** YAML's lines of text, which are indented further than their key. */
    record BlockScalar(int keyColumn) implements Passage {
        @Override
        public @Nullable Passage read(StyledLine line) {
            String content = line.text.stripLeading();
            if (!content.isEmpty() && line.text.length() - content.length() <= keyColumn) {
                return null;
            }
            line.takeRest(TextStyle.STRING);
            return this;
        }
    }

    /** Markdown's code, with the state of the language that its fence names. */
    record Fenced(String fence, @Nullable Syntax language, int state) implements Passage {
        /** Takes a match of the fence and the word after it. */
        static Fenced after(MatchResult opening) {
            Syntax named = Syntax.named(opening.group(2));
            return new Fenced(opening.group(1), named == Syntax.MARKDOWN ? null : named, 0);
        }

        @Override
        public @Nullable Passage read(StyledLine line) {
            String content = line.text.strip();
            if (content.startsWith(fence) && content.chars().allMatch(c -> c == fence.charAt(0))) {
                line.takeRest(TextStyle.COMMENT);
                return null;
            }
            if (language == null) {
                line.takeRest(TextStyle.STRING);
                return this;
            }
            return new Fenced(fence, language, Grammars.of(language).read(line, state));
        }
    }
}
