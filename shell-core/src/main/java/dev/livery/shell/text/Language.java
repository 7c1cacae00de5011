package dev.livery.shell.text;

import dev.livery.shell.internal.file.Globs;
import java.util.List;
import java.util.Locale;

/** Colours and comment marks for the texts that have certain names or interpreters. It is immutable. */
public final class Language {
    /** Reads one line at a time. It runs on the toolkit's thread, for the lines in sight and once for those above. */
    @FunctionalInterface
    public interface Tokenizer {
        /**
         * Adds the line's tokens from left to right, and returns the state in which the next line starts.
         *
         * @param state what the line above returned, such as 1 inside a comment; 0 for the first line
         */
        int tokenize(String line, int state, Tokens tokens);
    }

    /** Collects the tokens of a line. */
    @FunctionalInterface
    public interface Tokens {
        void add(int start, int end, TextStyle style);

        /** Returns false while only the state is needed, so that a tokenizer may save itself work. */
        default boolean areWanted() {
            return true;
        }
    }

    private record Comments(String line, String blockStart, String blockEnd) {}

    private final String name;
    private final Tokenizer tokenizer;
    private final List<String> globs;
    private final List<String> interpreters;
    private final Comments comments;

    private Language(
            String name, Tokenizer tokenizer, List<String> globs, List<String> interpreters, Comments comments) {
        this.name = name;
        this.tokenizer = tokenizer;
        this.globs = globs;
        this.interpreters = interpreters;
        this.comments = comments;
    }

    public static Language of(String name, Tokenizer tokenizer) {
        return new Language(name, tokenizer, List.of(), List.of(), new Comments("", "", ""));
    }

    /**
     * Sets the names that have this language, such as {@code *.ini} or {@code Makefile}, in any letter case.
     *
     * @throws IllegalArgumentException if one is not a glob of a file's name
     */
    public Language forFiles(String... names) {
        return new Language(name, tokenizer, Globs.checked(names), interpreters, comments);
    }

    /**
     * Sets the programs that stand for this language in a {@code #!} line, which counts where the file's name says
     * nothing. {@code python} also stands for {@code python3.12}.
     */
    public Language forInterpreters(String... programs) {
        String[] lower = new String[programs.length];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = programs[i].toLowerCase(Locale.ROOT);
        }
        return new Language(name, tokenizer, globs, List.of(lower), comments);
    }

    /**
     * Sets the marks of comments, with no space around them. A mark that the language lacks is empty.
     *
     * @throws IllegalArgumentException if only one end of a block is given
     */
    public Language withComments(String line, String blockStart, String blockEnd) {
        if (blockStart.isEmpty() != blockEnd.isEmpty()) {
            throw new IllegalArgumentException("a block comment of " + name + " needs both a start and an end");
        }
        return new Language(name, tokenizer, globs, interpreters, new Comments(line, blockStart, blockEnd));
    }

    public String name() {
        return name;
    }

    public Tokenizer tokenizer() {
        return tokenizer;
    }

    public List<String> globs() {
        return globs;
    }

    public List<String> interpreters() {
        return interpreters;
    }

    public String lineComment() {
        return comments.line();
    }

    public String blockCommentStart() {
        return comments.blockStart();
    }

    public String blockCommentEnd() {
        return comments.blockEnd();
    }
}
