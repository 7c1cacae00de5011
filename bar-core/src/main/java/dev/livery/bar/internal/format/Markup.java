package dev.livery.bar.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Makes any text safe for Pango. */
public final class Markup {
    /** More than a screen can show. Laying out a megabyte would stall the bar. */
    private static final int MAX_LENGTH = 10_000;

    private Markup() {}

    /** Replaces what Pango refuses or C would cut at, and shortens a text that is far too long. */
    public static String plain(String text) {
        return plain(text, MAX_LENGTH);
    }

    public static String plain(String text, int maxLength) {
        if (text.length() <= maxLength && isPrintableAscii(text)) {
            return text;
        }
        StringBuilder clean = new StringBuilder();
        int at = 0;
        while (at < text.length() && at < maxLength) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            boolean control = Character.isISOControl(character) && character != '\n' && character != '\t';
            boolean broken = (character >= 0xd800 && character <= 0xdfff) || character == 0xfffe || character == 0xffff;
            if (character != '\r') {
                clean.appendCodePoint(control || broken ? 0xfffd : character);
            }
        }
        return at < text.length() ? clean + "\u2026" : clean.toString();
    }

    /** Returns markup that shows the text as it is, also inside an attribute's quotes. */
    public static String escape(String text) {
        return plain(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;");
    }

    private static boolean isPrintableAscii(String text) {
        // Encoding turns all else into a question mark, which then takes the long way too.
        for (byte character : text.getBytes(ISO_8859_1)) {
            if (character < ' ' || character > '~' || character == '?') {
                return false;
            }
        }
        return true;
    }
}
