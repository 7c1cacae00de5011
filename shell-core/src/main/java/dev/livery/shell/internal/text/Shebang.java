package dev.livery.shell.internal.text;

import dev.livery.shell.text.Change;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.Lines;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Reads the {@code #!} line of a script. */
final class Shebang {
    /** Linux reads no more of it. */
    private static final int MAX_LENGTH = 256;

    private static final Set<String> ENV_OPTIONS_WITH_A_VALUE = Set.of("-u", "--unset", "-C", "--chdir", "-a", "-P");

    private Shebang() {}

    static boolean mayHaveChanged(Change change, Lines result) {
        return change.start().line() == 0
                && (change.start().column() < 2 || head(result).startsWith("#!"));
    }

    /** Returns as much of the first line as counts, so that a very long one is not copied. */
    static String head(Lines text) {
        CharSequence line = text.chars(0);
        return line.subSequence(0, Math.min(line.length(), MAX_LENGTH)).toString();
    }

    /** Of two languages that name the interpreter, the later wins. */
    static Optional<Language> languageOf(String firstLine, List<Language> languages) {
        if (!firstLine.startsWith("#!")) {
            return Optional.empty();
        }
        String program = program(firstLine.substring(2, Math.min(firstLine.length(), MAX_LENGTH)));
        String unversioned = program.replaceFirst("[-.]?\\d.*", "");
        return naming(program, languages).or(() -> naming(unversioned, languages));
    }

    private static Optional<Language> naming(String program, List<Language> languages) {
        return languages.reversed().stream()
                .filter(language -> language.interpreters().contains(program))
                .findFirst();
    }

    /** Returns the first word that is not {@code env}, one of its options or a variable that it sets. */
    private static String program(String command) {
        boolean isValue = false;
        for (String given : command.strip().split("[\\s\"']+", -1)) {
            String word = given.replaceFirst("^(-[iv]*S|--split-string=)", "");
            String name = word.substring(word.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
            if (!isValue && !word.isEmpty() && !word.startsWith("-") && !word.contains("=") && !name.equals("env")) {
                return name;
            }
            isValue = ENV_OPTIONS_WITH_A_VALUE.contains(word);
        }
        return "";
    }
}
