package dev.livery.bar.internal.notification;

import dev.livery.bar.internal.format.Markup;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A notification's body as plain text, and as valid Pango markup of that same text with only b, i and u. */
record Body(String text, String markup) {
    private static final int MAX_SOURCE_LENGTH = 65_536;
    private static final int MAX_CHARACTERS = 2000;
    /** A label limits the lines of each paragraph, but not how many paragraphs there are. */
    private static final int MAX_LINES = 12;
    /** A label cuts its text at 10,000 characters, which must not happen inside a tag. */
    private static final int MAX_MARKUP_LENGTH = 9000;

    private static final String STYLES = "biu";
    /** Senders also use HTML beyond the specification. Other words in angle brackets, such as addresses, are text. */
    private static final Pattern TAG = Pattern.compile(
            "<(/?)(a|b|i|u|img|br|p|div|span|font|strong|em|s|tt|code|pre|big|small|sub|sup|html|body|qt|markup|h[1-6]|ul|ol|li)(\\s[^<>]*+|/)?>",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern ALT =
            Pattern.compile("\\salt\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')", Pattern.CASE_INSENSITIVE);
    private static final Pattern ENTITY =
            Pattern.compile("&(?:(amp|lt|gt|quot|apos|nbsp)|#([0-9]{1,7})|#[xX](\\p{XDigit}{1,6}));");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", "\u00a0");

    static Body ofText(String text) {
        Builder body = new Builder();
        body.add(text);
        return body.build();
    }

    /** Takes anything: tags may be unclosed or overlap, and a stray {@code <} or {@code &} is text. */
    static Body ofMarkup(String written) {
        String source = written.substring(0, Math.min(written.length(), MAX_SOURCE_LENGTH));
        Builder body = new Builder();
        int at = 0;
        for (Matcher tag = TAG.matcher(source); tag.find(); at = tag.end()) {
            body.add(decoded(source.substring(at, tag.start())));
            boolean closes = !tag.group(1).isEmpty();
            int step = tag.group().endsWith("/>") ? 0 : closes ? -1 : 1;
            switch (tag.group(2).toLowerCase(Locale.ROOT)) {
                case "b", "strong" -> body.nest('b', step);
                case "i", "em" -> body.nest('i', step);
                case "u", "a" -> body.nest('u', step);
                case "br" -> body.add("\n");
                case "p", "div", "li" -> body.add(closes ? "\n" : "");
                case "img" -> body.add(alternative(tag.group()));
                default -> {}
            }
        }
        body.add(decoded(source.substring(at)));
        return body.build();
    }

    private static String alternative(String tag) {
        Matcher alt = ALT.matcher(tag);
        return alt.find() ? decoded(alt.group(alt.group(1) != null ? 1 : 2)) : "";
    }

    private static String decoded(String text) {
        return ENTITY.matcher(text).replaceAll(entity -> {
            if (entity.group(1) != null) {
                return NAMED.getOrDefault(entity.group(1), "");
            }
            int code =
                    entity.group(2) != null ? Integer.parseInt(entity.group(2)) : Integer.parseInt(entity.group(3), 16);
            return Matcher.quoteReplacement(Character.toString(Character.isValidCodePoint(code) ? code : 0xfffd));
        });
    }

    /** Writes runs of one style each, so that tags always balance. White space at either end is left out. */
    private static final class Builder {
        private final StringBuilder text = new StringBuilder();
        private final StringBuilder markup = new StringBuilder();
        private final int[] depths = new int[STYLES.length()];
        private String style = "";
        private int characters;
        private int lines = 1;
        private boolean full;
        private int textEnd;
        private int markupEnd;
        private String styleAtEnd = "";

        void nest(char name, int step) {
            int index = STYLES.indexOf(name);
            depths[index] = Math.max(0, depths[index] + step);
        }

        void add(String piece) {
            Markup.plain(text.isEmpty() ? piece.stripLeading() : piece)
                    .codePoints()
                    .forEach(this::add);
        }

        private void add(int wanted) {
            if (full || (text.isEmpty() && Character.isWhitespace(wanted))) {
                return;
            }
            lines += wanted == '\n' || wanted == 0x2028 || wanted == 0x2029 ? 1 : 0;
            full = characters++ == MAX_CHARACTERS || lines > MAX_LINES || markup.length() > MAX_MARKUP_LENGTH;
            String character = full ? "\u2026" : Character.toString(wanted);
            restyle();
            text.append(character);
            markup.append(wanted == '<' || wanted == '>' || wanted == '&' ? Markup.escape(character) : character);
            if (!character.isBlank()) {
                textEnd = text.length();
                markupEnd = markup.length();
                styleAtEnd = style;
            }
        }

        private void restyle() {
            String wanted = "";
            for (int i = 0; i < depths.length; i++) {
                wanted = depths[i] > 0 ? wanted + STYLES.charAt(i) : wanted;
            }
            if (!wanted.equals(style)) {
                markup.append(closing(style));
                wanted.chars()
                        .forEach(name -> markup.append('<').append((char) name).append('>'));
                style = wanted;
            }
        }

        private static String closing(String names) {
            StringBuilder tags = new StringBuilder();
            names.chars().forEach(name -> tags.insert(0, "</" + (char) name + ">"));
            return tags.toString();
        }

        Body build() {
            return new Body(text.substring(0, textEnd), markup.substring(0, markupEnd) + closing(styleAtEnd));
        }
    }
}
