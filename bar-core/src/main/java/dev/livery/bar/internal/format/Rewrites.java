package dev.livery.bar.internal.format;

import dev.livery.base.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Replaces a text that a regular expression matches as a whole. */
public final class Rewrites {
    /** A window's title is anybody's text, and a pattern may take exponential time on it. */
    private static final int MAX_STEPS = 1_000_000;

    private static final Pattern REFERENCE = Pattern.compile("\\$([0-9&$])");

    private final Map<String, Pattern> patterns = new HashMap<>();
    private final Consumer<String> warnings;

    public Rewrites(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Returns what is wrong with a pattern, or null. */
    public @Nullable String check(String pattern) {
        try {
            patterns.computeIfAbsent(pattern, Pattern::compile);
            return null;
        } catch (PatternSyntaxException e) {
            return Text.excerpt(pattern) + " is no regular expression: " + e.getDescription();
        }
    }

    /** Returns the replacement, in which {@code $1} is a group, {@code $&} the text and {@code $$} a dollar; or null. */
    public @Nullable String apply(String text, String pattern, String replacement) {
        Matcher match = patterns.computeIfAbsent(pattern, Pattern::compile).matcher(new Rationed(text));
        try {
            if (!match.matches()) {
                return null;
            }
        } catch (IllegalStateException | StackOverflowError _) {
            warnings.accept(
                    "the pattern " + Text.excerpt(pattern) + " of a rewrite takes too long, and is passed over");
            return null;
        }
        return REFERENCE
                .matcher(replacement)
                .replaceAll(reference -> Matcher.quoteReplacement(
                        referredTo(match, reference.group(1).charAt(0))));
    }

    /** Returns whether a pattern matches. One that is broken, or takes too long, does not. */
    public static boolean matches(String pattern, String text) {
        try {
            return Pattern.compile(pattern).matcher(new Rationed(text)).matches();
        } catch (PatternSyntaxException | IllegalStateException | StackOverflowError _) {
            return false;
        }
    }

    /** The same for a part of the text, in any case. */
    public static boolean occurs(String pattern, String text) {
        return pattern.isEmpty() || matches("(?isu).*?(?:" + pattern + ").*", text);
    }

    private static String referredTo(Matcher match, char sign) {
        if (sign == '$') {
            return "$";
        }
        int group = sign == '&' ? 0 : sign - '0';
        return group > match.groupCount() ? "" : Objects.requireNonNullElse(match.group(group), "");
    }

    /** A text that can be read only so often. */
    private static final class Rationed implements CharSequence {
        private final String text;
        private int steps;

        Rationed(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MAX_STEPS) {
                throw new IllegalStateException("too many steps");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
