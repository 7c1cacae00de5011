package dev.livery.bar.internal.apps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The words of a command. GIO splits {@code Exec} with a shell's quotes, and expands nothing. */
final class CommandLine {
    private CommandLine() {}

    /** Returns the words, or none if a quote is left open. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        char quote = 0;
        for (int at = 0; at < line.length(); at++) {
            char character = line.charAt(at);
            if (quote != 0 && character == quote) {
                quote = 0;
            } else if (character == '\\' && quote != '\'') {
                if (++at == line.length()) {
                    return List.of();
                }
                char next = line.charAt(at);
                if (quote != 0 && "\"\\`$\n".indexOf(next) < 0) {
                    word.append('\\');
                }
                if (quote != 0 || next != '\n') {
                    word.append(next);
                    begun = true;
                }
            } else if (quote != 0) {
                word.append(character);
            } else if (character == '"' || character == '\'') {
                quote = character;
                begun = true;
            } else if (character == '#' && (at == 0 || " \n".indexOf(line.charAt(at - 1)) >= 0)) {
                int end = line.indexOf('\n', at);
                at = end < 0 ? line.length() : end;
            } else if (" \t\n".indexOf(character) < 0) {
                word.append(character);
                begun = true;
            } else if (begun) {
                words.add(word.toString());
                word.setLength(0);
                begun = false;
            }
        }
        if (begun) {
            words.add(word.toString());
        }
        return quote == 0 ? words : List.of();
    }

    /** Returns a command for {@code sh} in which each word stays as it is. */
    static String join(List<String> words) {
        return words.stream().map(CommandLine::quote).collect(Collectors.joining(" "));
    }

    static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
