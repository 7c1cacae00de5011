package dev.livery.theme.generator;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One value of the model. Its path has no unit suffix when it may be given in points or pixels.
 *
 * @param fill what an unset key becomes: a keyword, {@code = value} or the path it inherits from
 * @param formula how it is derived, or empty
 * @param palette whether the formula applies only when the desktop replaces a colour that it reads
 * @param backgrounds the keys that this text colour is drawn on
 */
record Key(
        String path,
        Kind kind,
        String fill,
        String meaning,
        String formula,
        boolean palette,
        List<String> backgrounds) {

    static final Pattern PATH = Pattern.compile("[a-z_]+(\\.[a-z_]+)+");

    String name() {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    String table() {
        return path.substring(0, path.lastIndexOf('.'));
    }

    /** The path in a resolved theme, where every length is in pixels. */
    String resolvedPath() {
        return kind == Kind.SIZE ? path + "_px" : path;
    }

    boolean inherits() {
        return PATH.matcher(fill).matches();
    }

    boolean optional() {
        return fill.equals("optional");
    }

    boolean hasDefault() {
        return fill.startsWith("= ");
    }

    List<String> formulaInputs() {
        return inputsOf(formula);
    }

    static List<String> inputsOf(String formula) {
        return PATH.matcher(formula).results().map(MatchResult::group).toList();
    }

    /** The keys that must be resolved before this one. */
    Stream<String> dependencies() {
        Stream<String> inherited = inherits()
                ? Stream.of(fill)
                : fill.equals("line-height") ? Stream.of(table() + ".size", "defaults.line_height") : Stream.empty();
        return Stream.concat(inherited, formulaInputs().stream());
    }
}
