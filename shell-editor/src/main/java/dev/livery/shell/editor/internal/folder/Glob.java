package dev.livery.shell.editor.internal.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A pattern of paths in git's syntax. A failed match goes back only to the last star, so it takes at most the product of
 * the two lengths, where a regular expression could take a power.
 */
final class Glob {
    private static final Name ANY_NAME = new Name(List.of(Wildcard.STAR), "", false);
    private static final Name ANY_FOLDERS = new Name(List.of(), "", true);

    private final List<Name> names;

    private enum Wildcard implements IntPredicate {
        STAR,
        ONE;

        @Override
        public boolean test(int character) {
            return true;
        }
    }

    /** What stands between two slashes. Most names fail on the plain {@code ending}, which is quick to compare. */
    private record Name(List<IntPredicate> parts, String ending, boolean repeats) {
        boolean matches(String name) {
            if (!name.endsWith(ending)) {
                return false;
            }
            int part = 0;
            int at = 0;
            int afterStar = -1;
            int starEnd = 0;
            while (at < name.length()) {
                if (isStar(part)) {
                    afterStar = ++part;
                    starEnd = at;
                } else if (part < parts.size() && parts.get(part).test(name.codePointAt(at))) {
                    part++;
                    at = name.offsetByCodePoints(at, 1);
                } else if (afterStar >= 0) {
                    part = afterStar;
                    starEnd = name.offsetByCodePoints(starEnd, 1);
                    at = starEnd;
                } else {
                    return false;
                }
            }
            while (isStar(part)) {
                part++;
            }
            return part == parts.size();
        }

        boolean isStar(int part) {
            return part < parts.size() && parts.get(part).equals(Wildcard.STAR);
        }
    }

    private Glob(List<Name> names) {
        this.names = names;
    }

    /** Returns nothing for a pattern that ends in a backslash, or has a bad or open {@code [}. */
    static Optional<Glob> parse(String pattern) {
        List<Name> names = new ArrayList<>();
        List<IntPredicate> parts = new ArrayList<>();
        StringBuilder ending = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            boolean escaped = pattern.charAt(at) == '\\';
            if (escaped && ++at == pattern.length()) {
                return Optional.empty();
            }
            int plain = pattern.codePointAt(at);
            at += Character.charCount(plain);
            if (plain == '/') {
                names.add(name(parts, ending));
                parts.clear();
            } else if (escaped || "*?[".indexOf(plain) < 0) {
                parts.add(character -> character == plain);
                ending.appendCodePoint(plain);
                continue;
            } else if (plain == '[') {
                CharacterSet set = CharacterSet.parse(pattern, at);
                if (set == null) {
                    return Optional.empty();
                }
                parts.add(set);
                at = set.end();
            } else {
                parts.add(plain == '*' ? Wildcard.STAR : Wildcard.ONE);
            }
            ending.setLength(0);
        }
        Name last = name(parts, ending);
        // Two stars at the end mean what is inside a folder, and not the folder.
        names.addAll(last.repeats() ? List.of(ANY_FOLDERS, ANY_NAME) : List.of(last));
        return Optional.of(new Glob(names));
    }

    /** Returns whether the names of a path match, from the one at {@code from} to the last. */
    boolean matches(List<String> path, int from) {
        int name = 0;
        int at = from;
        int afterStars = -1;
        int starsEnd = 0;
        while (at < path.size()) {
            if (name < names.size() && names.get(name).repeats()) {
                afterStars = ++name;
                starsEnd = at;
            } else if (name < names.size() && names.get(name).matches(path.get(at))) {
                name++;
                at++;
            } else if (afterStars >= 0) {
                name = afterStars;
                at = ++starsEnd;
            } else {
                return false;
            }
        }
        return name == names.size();
    }

    private static Name name(List<IntPredicate> parts, StringBuilder ending) {
        return parts.size() > 1 && parts.stream().allMatch(Wildcard.STAR::equals)
                ? ANY_FOLDERS
                : new Name(List.copyOf(parts), ending.toString(), false);
    }
}
