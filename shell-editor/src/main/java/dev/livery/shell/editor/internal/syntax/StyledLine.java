package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.Language;
import dev.livery.shell.text.TextStyle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A line that is being read, with a style for each character. */
final class StyledLine {
    final String text;

    /** Whether anyone will see the styles, or only the next line's state is needed. */
    final boolean isShown;

    /** Where the part that has not been read starts. */
    int at;

    private final @Nullable TextStyle[] styles;

    StyledLine(String text, boolean isShown) {
        this.text = text;
        this.isShown = isShown;
        styles = new TextStyle[text.length()];
    }

    void paint(int start, int end, @Nullable TextStyle style) {
        Arrays.fill(styles, start, end, style);
    }

    /** Paints the characters up to {@code end}, which are then read. */
    void take(int end, TextStyle style) {
        paint(at, end, style);
        at = end;
    }

    void takeRest(TextStyle style) {
        take(text.length(), style);
    }

    /** Returns whether a character is outside comments and strings. */
    boolean isCode(int index) {
        return styles[index] != TextStyle.COMMENT && styles[index] != TextStyle.STRING;
    }

    void addTo(Language.Tokens tokens) {
        int start = 0;
        for (int end = 1; end <= styles.length; end++) {
            TextStyle style = styles[start];
            if (end == styles.length || styles[end] != style) {
                if (style != null) {
                    tokens.add(start, end, style);
                }
                start = end;
            }
        }
    }
}
