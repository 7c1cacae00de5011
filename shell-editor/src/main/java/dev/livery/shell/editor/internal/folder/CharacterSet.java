package dev.livery.shell.editor.internal.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A glob's choice of one character, such as {@code [!a-z[:digit:]]}.
 *
 * @param ranges the first and the last character of each range, in turn
 * @param end the index after the closing bracket
 */
record CharacterSet(List<Integer> ranges, boolean negated, int end) implements IntPredicate {
    private static final Map<String, String> NAMED = Map.ofEntries(
            Map.entry("alnum", "09AZaz"),
            Map.entry("alpha", "AZaz"),
            Map.entry("blank", "\t\t  "),
            Map.entry("cntrl", "\0\37\177\177"),
            Map.entry("digit", "09"),
            Map.entry("graph", "!~"),
            Map.entry("lower", "az"),
            Map.entry("print", " ~"),
            Map.entry("punct", "!/:@[`{~"),
            Map.entry("space", "\t\n\r\r  "),
            Map.entry("upper", "AZ"),
            Map.entry("xdigit", "09AFaf"));

    /** Reads from just after the opening bracket. Returns null if the set is not closed, or names an unknown class. */
    static @Nullable CharacterSet parse(String glob, int from) {
        boolean negated = glob.startsWith("!", from) || glob.startsWith("^", from);
        List<Integer> ranges = new ArrayList<>();
        boolean canExtend = false;
        int at = negated ? from + 1 : from;
        while (at < glob.length()) {
            // A bracket that comes first is a member.
            if (glob.charAt(at) == ']' && !ranges.isEmpty()) {
                return new CharacterSet(ranges, negated, at + 1);
            }
            int close = glob.startsWith("[:", at) ? glob.indexOf(']', at) : -1;
            if (close > at + 2 && glob.charAt(close - 1) == ':') {
                String named = NAMED.get(glob.substring(at + 2, close - 1));
                if (named == null) {
                    return null;
                }
                named.chars().forEach(ranges::add);
                canExtend = false;
                at = close + 1;
                continue;
            }
            boolean isRange = canExtend && glob.charAt(at) == '-' && !glob.startsWith("]", at + 1);
            at += isRange ? 1 : 0;
            at += glob.startsWith("\\", at) ? 1 : 0;
            if (at < glob.length()) {
                int member = glob.codePointAt(at);
                ranges.addAll(List.of(isRange ? ranges.getLast() : member, member));
                canExtend = !isRange;
                at += Character.charCount(member);
            }
        }
        return null;
    }

    @Override
    public boolean test(int character) {
        for (int i = 0; i < ranges.size(); i += 2) {
            if (character >= ranges.get(i) && character <= ranges.get(i + 1)) {
                return !negated;
            }
        }
        return negated;
    }
}
