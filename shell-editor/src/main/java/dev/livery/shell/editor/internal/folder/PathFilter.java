package dev.livery.shell.editor.internal.folder;

import java.util.ArrayList;
import java.util.List;

/** The files to include and to exclude, each as a list of patterns such as {@code *.java, docs/}. */
public final class PathFilter {
    public static final PathFilter ALL = new PathFilter(List.of(), List.of());
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_CHOICES = 500;

    private final List<Glob> included;
    private final List<Glob> excluded;

    private PathFilter(List<Glob> included, List<Glob> excluded) {
        this.included = included;
        this.excluded = excluded;
    }

    /**
     * Reads two lists as the user typed them. An empty {@code include} means every file.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static PathFilter of(String include, String exclude) {
        return new PathFilter(parse(include), parse(exclude));
    }

    /** Takes the names from the folder that is searched down to a file. */
    public boolean acceptsFile(List<String> path) {
        return (included.isEmpty() || anyMatches(included, path)) && !anyMatches(excluded, path);
    }

    boolean acceptsFolder(List<String> path) {
        return !anyMatches(excluded, path);
    }

    private static boolean anyMatches(List<Glob> globs, List<String> path) {
        for (Glob glob : globs) {
            if (glob.matches(path, 0)) {
                return true;
            }
        }
        return false;
    }

    private static List<Glob> parse(String typed) {
        if (typed.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("The file patterns are longer than " + MAX_LENGTH + " characters");
        }
        List<Glob> globs = new ArrayList<>();
        for (String entry : split(typed.replace('\\', '/'))) {
            List<String> choices = new ArrayList<>();
            if (!entry.isBlank()) {
                expand(fromRoot(entry.strip()), entry.strip(), choices);
            }
            for (String choice : choices) {
                String path = choice.replaceAll("/+", "/").replaceAll("^/|/$", "");
                // A pattern that names a folder stands for all that is in it.
                for (String pattern : List.of(path, path.isEmpty() ? "**" : path + "/**")) {
                    globs.add(Glob.parse(pattern).orElseThrow(() -> bad(entry.strip(), "has a [ that is not valid")));
                }
            }
        }
        return globs;
    }

    private static String fromRoot(String pattern) {
        if (pattern.equals(".") || pattern.startsWith("./")) {
            return pattern.substring(1);
        }
        return pattern.startsWith("/") ? pattern : (pattern.startsWith(".") ? "**/*" : "**/") + pattern;
    }

    /** Adds a pattern for each way of choosing from the braces. */
    private static void expand(String pattern, String typed, List<String> choices) {
        int open = next(pattern, 0, '{');
        if (open == pattern.length()) {
            choices.add(pattern);
            if (choices.size() > MAX_CHOICES) {
                throw bad(typed, "has more than " + MAX_CHOICES + " choices");
            }
            return;
        }
        int close = next(pattern, open + 1, '}');
        if (close == pattern.length()) {
            throw bad(typed, "lacks a }");
        }
        for (String choice : split(pattern.substring(open + 1, close))) {
            expand(pattern.substring(0, open) + choice.strip() + pattern.substring(close + 1), typed, choices);
        }
    }

    private static List<String> split(String list) {
        List<String> entries = new ArrayList<>();
        int from = 0;
        while (from <= list.length()) {
            int comma = next(list, from, ',');
            entries.add(list.substring(from, comma));
            from = comma + 1;
        }
        return entries;
    }

    /** Returns where a character next stands outside of braces and brackets, or else the text's length. */
    private static int next(String text, int from, char sought) {
        int depth = 0;
        int at = from;
        while (at < text.length() && (depth > 0 || text.charAt(at) != sought)) {
            char character = text.charAt(at++);
            CharacterSet set = character == '[' ? CharacterSet.parse(text, at) : null;
            if (set != null) {
                at = set.end();
            } else if (character == '{') {
                depth++;
            } else if (character == '}' && depth > 0) {
                depth--;
            }
        }
        return at;
    }

    private static IllegalArgumentException bad(String pattern, String fault) {
        return new IllegalArgumentException("The file pattern " + pattern + " " + fault);
    }
}
