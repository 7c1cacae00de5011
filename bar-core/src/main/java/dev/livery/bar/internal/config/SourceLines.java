package dev.livery.bar.internal.config;

import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the line on which a field is written. Lua knows only the line of the call that the table was passed to. */
final class SourceLines {
    private static final Pattern TOKEN = Pattern.compile(
            "--\\[(=*)\\[(?s:.*?)]\\1]|--.*|\\[(=*)\\[(?s:.*?)]\\2]|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'"
                    + "|[{}]|(\\w++)\\s*+=(?!=)|\\w++");

    private final Map<String, List<Token>> files = new HashMap<>();

    /** A brace, or the name of a field that is being set. */
    private record Token(String text, int line) {}

    synchronized String locate(LuaTable table, String field) {
        List<Token> tokens = files.computeIfAbsent(table.file(), SourceLines::scan);
        int depth = 0;
        Token deeper = null;
        for (Token token : tokens) {
            if (token.line() >= table.line()) {
                depth += token.text().equals("{") ? 1 : token.text().equals("}") && depth > 0 ? -1 : 0;
                if (token.text().equals(field) && depth == 1) {
                    return table.file() + ":" + token.line();
                }
                deeper = deeper == null && token.text().equals(field) ? token : deeper;
                if (depth == 0 && token.text().equals("}") && token.line() > table.line()) {
                    break;
                }
            }
        }
        // The table was built elsewhere, or in a function that ends by calling ui, whose frame Lua does not keep.
        List<Token> anywhere = tokens.stream()
                .filter(token -> token.text().equals(field))
                .limit(2)
                .toList();
        Token found = deeper != null ? deeper : anywhere.size() == 1 ? anywhere.getFirst() : null;
        return table.file() + ":" + (found != null ? found.line() : table.line());
    }

    private static List<Token> scan(String file) {
        String source;
        try {
            source = TextFile.read(Path.of(file), 8).replace("\r\n", "\n").replace('\r', '\n');
        } catch (TextFileException | InvalidPathException _) {
            return List.of();
        }
        List<Token> tokens = new ArrayList<>();
        int line = 1;
        int counted = 0;
        for (Matcher token = TOKEN.matcher(source); token.find(); ) {
            for (; counted < token.start(); counted++) {
                line += source.charAt(counted) == '\n' ? 1 : 0;
            }
            if (token.group(3) != null
                    || token.group().equals("{")
                    || token.group().equals("}")) {
                tokens.add(new Token(Objects.requireNonNullElse(token.group(3), token.group()), line));
            }
        }
        return tokens;
    }
}
