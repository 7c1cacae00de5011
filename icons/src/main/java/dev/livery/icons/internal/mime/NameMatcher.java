package dev.livery.icons.internal.mime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the types that a file's name may stand for, in GIO's order: whole names, then endings, then other patterns. */
final class NameMatcher {
    private final List<MimeCache> caches;

    NameMatcher(List<MimeCache> caches) {
        this.caches = caches;
    }

    /** Returns the candidates, the likeliest first. */
    List<String> types(String name) {
        String lower = asciiLowerCase(name);
        List<Glob> found = literals(lower, false);
        found.addAll(literals(name, true));
        if (!found.isEmpty()) {
            return List.of(found.get(0).type());
        }
        // GIO goes on until it has two matches, even if both are one glob that matched in both spellings.
        found.addAll(suffixes(lower, false));
        if (found.size() < 2) {
            found.addAll(suffixes(name, true));
        }
        if (found.isEmpty()) {
            found.addAll(patterns(lower, false));
        }
        if (found.size() < 2) {
            found.addAll(patterns(name, true));
        }
        return found.stream()
                .sorted(Comparator.comparingInt(Glob::weight).reversed())
                .map(Glob::type)
                .distinct()
                .toList();
    }

    private List<Glob> literals(String name, boolean asSpelt) {
        List<Glob> found = new ArrayList<>();
        caches.forEach(cache -> found.addAll(usable(cache.literals.getOrDefault(name, List.of()), asSpelt)));
        return found;
    }

    /** Each cache gives its longest ending, so that {@code .tar.gz} hides {@code .gz}. */
    private List<Glob> suffixes(String name, boolean asSpelt) {
        List<Glob> found = new ArrayList<>();
        for (MimeCache cache : caches) {
            List<Glob> longest = List.of();
            for (int start = 0; start < name.length() && longest.isEmpty(); start++) {
                longest = usable(cache.suffixes.getOrDefault(name.substring(start), List.of()), asSpelt);
            }
            found.addAll(longest);
        }
        return found;
    }

    private List<Glob> patterns(String name, boolean asSpelt) {
        List<Glob> found = new ArrayList<>();
        for (MimeCache cache : caches) {
            cache.patterns.stream()
                    .filter(entry -> entry.getKey().matcher(name).matches())
                    .forEach(entry -> found.add(entry.getValue()));
        }
        return usable(found, asSpelt);
    }

    private static List<Glob> usable(List<Glob> globs, boolean asSpelt) {
        return asSpelt || globs.isEmpty()
                ? globs
                : globs.stream().filter(glob -> !glob.caseSensitive()).toList();
    }

    private static String asciiLowerCase(String name) {
        StringBuilder lower = new StringBuilder(name.length());
        name.chars().forEach(c -> lower.append((char) (c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c)));
        return lower.toString();
    }
}
