package dev.livery.bar.internal.waybar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Spells values as Lua that a person would write. No text can end its string or its comment. */
final class Lua {
    private static final int WIDTH = 110;
    private static final int SMALL = 24;
    private static final String INDENT = "  ";
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Set<String> KEYWORDS = Set.of(
            "and break do else elseif end false for function goto if in local nil not or repeat return then true until while"
                    .split(" ", -1));

    /** A variable. */
    record Name(String name) {}

    /** A call with one table, or with nothing if that is empty. */
    record Call(String function, Table argument) {}

    /** A comment among a list's items. */
    record Comment(String text) {}

    private Lua() {}

    static boolean isName(String word) {
        return NAME.matcher(word).matches() && !KEYWORDS.contains(word);
    }

    static String number(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    static String comment(String text) {
        StringBuilder line = new StringBuilder("-- ");
        text.codePoints().forEach(each -> line.appendCodePoint(isPrintable(each) ? each : ' '));
        return line.toString();
    }

    /** Returns a statement that begins with {@code start} and ends with the value. */
    static String statement(String start, Object value) {
        return start + spell(value, "", start.length());
    }

    /** Takes the quotes that need the fewest escapes, so that a command or a pattern reads as it does in a shell. */
    static String quote(String text) {
        boolean awkward = text.contains("\\") || (text.contains("\"") && text.contains("'"));
        if (awkward
                && !(text + "]").contains("]]")
                && !("[" + text).contains("[[")
                && text.codePoints().allMatch(Lua::isPrintable)) {
            return "[[" + text + "]]";
        }
        char mark = text.contains("\"") && !text.contains("'") ? '\'' : '"';
        StringBuilder quoted = new StringBuilder().append(mark);
        text.codePoints().forEach(each -> {
            if (each == mark || each == '\\') {
                quoted.append('\\').append((char) each);
            } else if (each == '\n' || each == '\t' || each == '\r') {
                quoted.append(each == '\n' ? "\\n" : each == '\t' ? "\\t" : "\\r");
            } else if (each < ' ' || each == 0x7f) {
                quoted.append(String.format(Locale.ROOT, "\\%03d", each));
            } else {
                quoted.appendCodePoint(Character.getType(each) == Character.SURROGATE ? 0xfffd : each);
            }
        });
        return quoted.append(mark).toString();
    }

    private static boolean isPrintable(int character) {
        return !Character.isISOControl(character) && Character.getType(character) != Character.SURROGATE;
    }

    /** {@code column} is where the value starts on its line. */
    private static String spell(Object value, String indent, int column) {
        return switch (value) {
            case String text -> quote(text);
            case Number number -> number(number.doubleValue());
            case Name(String name) -> name;
            case Comment(String text) -> comment(text);
            case Call(String function, Table argument) ->
                function + "("
                        + (argument.isEmpty() ? "" : table(argument, indent, column + function.length() + 2, false))
                        + ")";
            case Table table -> table(table, indent, column, true);
            default -> value.toString();
        };
    }

    private static String table(Table table, String indent, int column, boolean nested) {
        if (table.isEmpty()) {
            return "{}";
        }
        String inner = indent + INDENT;
        List<String> entries = new ArrayList<>();
        table.items.forEach(item -> entries.add(spell(item, inner, inner.length())));
        table.fields.forEach((key, value) -> {
            String start = (isName(key) ? key : "[" + spaced(quote(key)) + "]") + " = ";
            entries.add(start + spell(value, inner, inner.length() + start.length()));
        });
        table.comments.forEach(text -> entries.add(comment(text)));
        String line = "{ " + String.join(", ", entries) + " }";
        if (column + line.length() < WIDTH
                && !line.contains("\n")
                && entries.stream().noneMatch(Lua::isComment)) {
            return line;
        }
        // Names, icons and their like share lines, and a module's options have one each.
        boolean isSmall = nested && entries.stream().allMatch(entry -> entry.length() <= SMALL);
        boolean packs = table.items.stream().noneMatch(item -> item instanceof Table || item instanceof Call);
        int packed = isSmall ? entries.size() : packs ? table.items.size() : 0;
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            String entry = entries.get(i);
            boolean follows = i > 0 && i < packed && !isComment(entry) && !isComment(entries.get(i - 1));
            if (follows && lines.getLast().length() + entry.length() + 2 < WIDTH) {
                lines.add(lines.removeLast() + " " + entry + ",");
            } else {
                lines.add(inner + entry + (isComment(entry) ? "" : ","));
            }
        }
        return "{\n" + String.join("\n", lines) + "\n" + indent + "}";
    }

    private static boolean isComment(String entry) {
        return entry.startsWith("--");
    }

    /** A long string must not touch the bracket of its key. */
    private static String spaced(String literal) {
        return literal.startsWith("[") ? " " + literal + " " : literal;
    }
}
