package dev.livery.shell.text;

import dev.livery.shell.internal.file.Globs;
import java.util.List;

/** Colours for the texts that have certain names. It is immutable. */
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

    private final String name;
    private final Tokenizer tokenizer;
    private final List<String> globs;

    private Language(String name, Tokenizer tokenizer, List<String> globs) {
        this.name = name;
        this.tokenizer = tokenizer;
        this.globs = globs;
    }

    public static Language of(String name, Tokenizer tokenizer) {
        return new Language(name, tokenizer, List.of());
    }

    /**
     * Sets the names that have this language, such as {@code *.ini} or {@code Makefile}, in any letter case.
     *
     * @throws IllegalArgumentException if one is not a glob of a file's name
     */
    public Language forFiles(String... names) {
        return new Language(name, tokenizer, Globs.checked(names));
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
}
