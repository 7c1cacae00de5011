package dev.livery.icons.generator;

import dev.livery.base.Text;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a user's text into Java names and literals. A name that Java would refuse throws IllegalArgumentException. */
final class JavaText {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]{0,79}");
    private static final Pattern WORD_BREAK = Pattern.compile("[-_]+|(?<=[a-z0-9])(?=[A-Z])");
    private static final Set<String> RESERVED = Set.of("""
            _ abstract assert boolean break byte case catch char class const continue default do double else enum
            extends false final finally float for goto if implements import instanceof int interface long native new
            null package private protected public return short static strictfp super switch synchronized this throw
            throws transient true try void volatile while""".split("\\s"));

    private JavaText() {}

    /** Gives {@code EditorIcon} for {@code editor-icon}. */
    static String typeName(String name) {
        return words(name)
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
    }

    /** Gives {@code RUN_TASK} for {@code run-task}. */
    static String constantName(String name) {
        return words(name).collect(Collectors.joining("_")).toUpperCase(Locale.ROOT);
    }

    static void checkPackage(String name) {
        for (String part : name.isEmpty() ? new String[0] : name.split("\\.", -1)) {
            if (!part.matches("[A-Za-z_]\\w*") || RESERVED.contains(part)) {
                throw new IllegalArgumentException(Text.excerpt(name) + " is not the name of a Java package");
            }
        }
    }

    /** Returns a literal in ASCII. A Unicode escape would be read before the literal, so ASCII is escaped in octal. */
    static String literal(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                out.append("\\\"");
            } else if (c == '\n') {
                out.append("\\n");
            } else if (c > 0x7f) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else if (c < ' ' || c == '\\' || c == 0x7f) {
                out.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }

    private static Stream<String> words(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(Text.excerpt(name)
                    + " gives no Java name; begin with a letter and use up to 80 ASCII letters, digits, - and _");
        }
        return WORD_BREAK.splitAsStream(name);
    }
}
