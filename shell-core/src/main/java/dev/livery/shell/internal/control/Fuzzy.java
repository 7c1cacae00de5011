package dev.livery.shell.internal.control;

import dev.livery.shell.view.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Matches typed letters, in order, against titles. Word starts and runs score higher. */
final class Fuzzy {
    private static final int NONE = Integer.MIN_VALUE / 2;
    private static final int WORD_START = 8;
    private static final int RUN = 6;
    private static final int MAX_LENGTH = 256;

    private record Scored<T>(T item, int score) {}

    private Fuzzy() {}

    /** Returns the matching items, best first; equals keep their order. */
    static <T> List<T> filter(String typed, List<T> items, Function<T, String> title) {
        String letters = typed.replace(" ", "");
        if (letters.isEmpty()) {
            return items;
        }
        return items.stream()
                .map(item -> new Scored<>(item, score(letters, title.apply(item))))
                .filter(scored -> scored.score() > NONE / 2)
                .sorted(Comparator.comparingInt(scored -> -scored.score()))
                .map(Scored::item)
                .toList();
    }

    /** Returns the letters of a title that match: together if they can be, or else at the starts of words where they can. */
    static List<Span> marks(String typed, String title) {
        List<Span> together = Span.find(title, typed.strip());
        if (!together.isEmpty()) {
            return List.of(together.stream()
                    .filter(span -> startsWord(title, span.start()))
                    .findFirst()
                    .orElse(together.getFirst()));
        }
        String letters = typed.replace(" ", "");
        List<Span> marks = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            int from = marks.isEmpty() ? 0 : marks.getLast().end();
            String rest = letters.substring(i + 1);
            int best = -1;
            for (int j = Math.min(title.length(), MAX_LENGTH) - 1; j >= from; j--) {
                if (letters.regionMatches(true, i, title, j, 1)
                        && (best < 0 || startsWord(title, j) || !startsWord(title, best) || (i > 0 && j == from))
                        && (rest.isEmpty() || score(rest, title.substring(j + 1)) > NONE / 2)) {
                    best = j;
                }
            }
            if (best < 0) {
                return List.of();
            }
            marks.add(Span.of(best, best + 1));
        }
        return marks;
    }

    private static int score(String letters, String title) {
        int length = Math.min(title.length(), MAX_LENGTH);
        if (letters.length() > length) {
            return NONE;
        }
        // ending[j]: the best score of the letters so far when the last one stands at j.
        int[] ending = new int[length];
        for (int i = 0; i < letters.length(); i++) {
            int earlier = i == 0 ? 0 : NONE;
            int adjacent = NONE;
            for (int j = 0; j < length; j++) {
                int before = i == 0 ? NONE : ending[j];
                boolean same = letters.regionMatches(true, i, title, j, 1);
                ending[j] = same ? Math.max(earlier, adjacent + RUN) + (startsWord(title, j) ? WORD_START : 0) : NONE;
                adjacent = before;
                earlier = Math.max(earlier, before);
            }
        }
        int best = Arrays.stream(ending).max().orElse(NONE);
        return best <= NONE / 2 ? NONE : best * MAX_LENGTH - length;
    }

    private static boolean startsWord(String title, int at) {
        return at == 0
                || !Character.isLetterOrDigit(title.charAt(at - 1))
                || (Character.isUpperCase(title.charAt(at)) && Character.isLowerCase(title.charAt(at - 1)));
    }
}
