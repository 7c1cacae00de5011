package dev.livery.bar.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A format such as {@code cpu {value}%}. A name runs to the next closing brace, and values are never scanned again. */
public final class Template {
    /** A placeholder's value, or with a null token a word or a gap of the format itself. */
    public record Piece(@Nullable String token, String text) {}

    private Template() {}

    /** Chooses the format for a state: its own, else the {@code default} entry, else {@code usual}. */
    public static String choose(Map<String, String> byState, String state, String usual) {
        return byState.getOrDefault(state, byState.getOrDefault("default", usual));
    }

    /** Fills a format. {@code values} returns empty for a name that it does not know. */
    public static String fill(String format, UnaryOperator<String> values) {
        StringBuilder text = new StringBuilder();
        walk(format, text::append, name -> text.append(values.apply(name)));
        return text.toString();
    }

    public static List<Piece> pieces(String format, UnaryOperator<String> values) {
        List<Piece> pieces = new ArrayList<>();
        walk(format, literal -> addLiteral(literal, pieces), name -> {
            String value = values.apply(name);
            if (!value.isEmpty()) {
                pieces.add(new Piece(name, value));
            }
        });
        return pieces;
    }

    /** Puts each character on a line of its own, which is what an {@code angle} of 90 or -90 asks for. */
    public static String turned(String text, double angle) {
        if (Math.abs(angle) != 90) {
            return text;
        }
        // A letter keeps its accents, and an emoji its parts.
        return Pattern.compile("\\X")
                .matcher(text)
                .results()
                .map(match -> match.group())
                .collect(Collectors.joining("\n"));
    }

    private static void walk(String format, Consumer<String> literal, Consumer<String> placeholder) {
        int at = 0;
        while (at < format.length()) {
            int open = format.indexOf('{', at);
            int close = open < 0 ? -1 : format.indexOf('}', open);
            literal.accept(format.substring(at, close < 0 ? format.length() : open));
            if (close < 0) {
                return;
            }
            placeholder.accept(format.substring(open + 1, close));
            at = close + 1;
        }
    }

    private static void addLiteral(String literal, List<Piece> pieces) {
        int start = 0;
        for (int at = 0; at < literal.length(); at += Character.charCount(literal.codePointAt(at))) {
            if (isWord(literal.codePointAt(at)) != isWord(literal.codePointAt(start))) {
                pieces.add(new Piece(null, literal.substring(start, at)));
                start = at;
            }
        }
        if (start < literal.length()) {
            pieces.add(new Piece(null, literal.substring(start)));
        }
    }

    private static boolean isWord(int character) {
        // An accent or a vowel sign cannot be drawn apart from its letter.
        boolean mark = Character.getType(character) == Character.COMBINING_SPACING_MARK
                || (Character.getType(character) == Character.NON_SPACING_MARK
                        && !Character.isEmojiComponent(character));
        return mark || Character.isLetterOrDigit(character) || character == '_' || character == '-';
    }
}
