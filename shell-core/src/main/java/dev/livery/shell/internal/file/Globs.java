package dev.livery.shell.internal.file;

import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Globs of files' names, which match in any letter case. */
public final class Globs {
    /** What {@link #strength} gives a name that no glob matches. */
    public static final int NONE = -1;

    private Globs() {}

    /** Returns the globs in lower case, or throws an {@link IllegalArgumentException} that names a bad one. */
    public static List<String> checked(String... globs) {
        List<String> lower = new ArrayList<>();
        for (String glob : globs) {
            if (glob.isEmpty() || glob.indexOf('/') >= 0) {
                throw new IllegalArgumentException("\"" + glob + "\" is not a glob of a file's name, such as *.csv");
            }
            lower.add(glob.toLowerCase(Locale.ROOT));
            if (!isEnding(glob) && !isPlain(glob, 0)) {
                matcher(lower.getLast());
            }
        }
        return List.copyOf(lower);
    }

    /** Returns how closely the best glob describes a name: by its plain characters, so 0 for {@code *}. */
    public static int strength(List<String> globs, String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int best = NONE;
        for (String glob : globs) {
            if (matches(glob, lower)) {
                best = Math.max(
                        best, isEnding(glob) ? glob.length() - 1 : plain(glob).length());
            }
        }
        return best;
    }

    private static boolean matches(String glob, String name) {
        if (isPlain(glob, 0)) {
            return glob.equals(name);
        }
        try {
            return isEnding(glob)
                    ? name.endsWith(glob.substring(1))
                    : matcher(glob).matches(Path.of(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** Nearly every glob is an ending or a whole name, and needs no pattern compiled at the start. */
    private static boolean isEnding(String glob) {
        return glob.charAt(0) == '*' && isPlain(glob, 1);
    }

    private static boolean isPlain(String glob, int from) {
        for (int i = from; i < glob.length(); i++) {
            if ("*?[{\\".indexOf(glob.charAt(i)) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** A class counts as one character, and a choice as its first branch. */
    private static String plain(String glob) {
        return glob.replaceAll("\\[.+?]", "_")
                .replaceAll("\\{([^,}]*).*?}", "$1")
                .replace("*", "");
    }

    private static PathMatcher matcher(String glob) {
        return FileSystems.getDefault().getPathMatcher("glob:" + glob);
    }
}
