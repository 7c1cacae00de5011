package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.TextStyle;
import java.util.function.Supplier;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;

/** One of RSyntaxTextArea's token makers, and the style of each type of its tokens. */
final class Lexer {
    private final Supplier<TokenMaker> makers;
    private final @Nullable TextStyle[] styles = new TextStyle[TokenTypes.DEFAULT_NUM_TOKEN_TYPES];

    Lexer(Supplier<TokenMaker> makers) {
        this.makers = makers;
        for (int type = 0; type < styles.length; type++) {
            styles[type] = usualStyle(type);
        }
    }

    void setStyle(int type, @Nullable TextStyle style) {
        styles[type] = style;
    }

    /** Paints the unread part of a line as if it had these characters, and returns the next line's state. */
    int read(char[] characters, StyledLine line, int state) {
        Segment rest = new Segment(characters, line.at, characters.length - line.at);
        int last = TokenTypes.NULL;
        // A maker keeps fields from one line to the next, and lines are read in any order.
        for (Token token = makers.get().getTokenList(rest, state, line.at);
                token != null;
                token = token.getNextToken()) {
            last = token.getType();
            if (last > 0 && last < styles.length) {
                int start = Math.clamp(token.getOffset(), line.at, characters.length);
                line.paint(start, Math.clamp(token.getEndOffset(), start, characters.length), styles[last]);
            }
        }
        return last;
    }

    private static @Nullable TextStyle usualStyle(int type) {
        return switch (type) {
            case TokenTypes.COMMENT_EOL,
                    TokenTypes.COMMENT_MULTILINE,
                    TokenTypes.COMMENT_DOCUMENTATION,
                    TokenTypes.COMMENT_KEYWORD,
                    TokenTypes.COMMENT_MARKUP,
                    TokenTypes.MARKUP_COMMENT -> TextStyle.COMMENT;
            case TokenTypes.RESERVED_WORD,
                    TokenTypes.RESERVED_WORD_2,
                    TokenTypes.LITERAL_BOOLEAN,
                    TokenTypes.PREPROCESSOR,
                    TokenTypes.MARKUP_TAG_DELIMITER,
                    TokenTypes.MARKUP_TAG_NAME -> TextStyle.KEYWORD;
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.REGEX,
                    TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
                    TokenTypes.MARKUP_CDATA_DELIMITER,
                    TokenTypes.MARKUP_CDATA,
                    TokenTypes.ERROR_STRING_DOUBLE,
                    TokenTypes.ERROR_CHAR -> TextStyle.STRING;
            case TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
                    TokenTypes.ERROR_NUMBER_FORMAT,
                    TokenTypes.MARKUP_ENTITY_REFERENCE -> TextStyle.NUMBER;
            case TokenTypes.DATA_TYPE,
                    TokenTypes.FUNCTION,
                    TokenTypes.MARKUP_DTD,
                    TokenTypes.MARKUP_PROCESSING_INSTRUCTION -> TextStyle.TYPE;
            case TokenTypes.VARIABLE, TokenTypes.ANNOTATION, TokenTypes.MARKUP_TAG_ATTRIBUTE -> TextStyle.NAME;
            default -> null;
        };
    }
}
