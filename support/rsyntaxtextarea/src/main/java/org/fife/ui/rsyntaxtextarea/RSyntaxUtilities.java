package org.fife.ui.rsyntaxtextarea;

/**
 * Stands in for the library's class of this name, with only what token makers call. The original makes a
 * {@code java.awt.Color} as it loads, and that loads AWT's native libraries and X11's.
 */
public final class RSyntaxUtilities {
    private RSyntaxUtilities() {}

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetter(char c) {
        return c < 128 && Character.isLetter(c);
    }

    public static boolean isLetterOrDigit(char c) {
        return isLetter(c) || isDigit(c);
    }

    public static char toLowerCase(char c) {
        return isLetter(c) ? Character.toLowerCase(c) : c;
    }

    /** Returns whether a slash after this token opens a regular expression. At the start of a line it is null. */
    public static boolean regexCanFollowInJavaScript(Token before) {
        if (before == null) {
            return true;
        }
        String text = before.getLexeme();
        return before.getType() == TokenTypes.OPERATOR
                ? !text.equals("++") && !text.equals("--") && !text.equals("<")
                : text.equals("return") || text.equals("(") || text.equals("[") || text.equals(",");
    }
}
