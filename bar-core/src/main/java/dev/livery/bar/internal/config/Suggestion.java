package dev.livery.bar.internal.config;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** The end of a message about an unknown name. A wrong guess misleads more than none, so only a near name is offered. */
public final class Suggestion {
    private static final int MAX_LENGTH = 200;
    private static final int MIN_PART = 3;

    private Suggestion() {}

    /** Returns {@code ; the nearest is NAME}, or empty if no candidate is near. */
    public static String of(String typed, Collection<String> candidates) {
        if (typed.length() > MAX_LENGTH) {
            return "";
        }
        String word = typed.toLowerCase(Locale.ROOT);
        int allowed = Math.clamp(word.length() / 3, 1, 3);
        String best = "";
        int least = Integer.MAX_VALUE;
        for (String candidate : new TreeSet<>(candidates)) {
            String other = candidate.toLowerCase(Locale.ROOT);
            int edits = edits(word, other);
            boolean near = (edits <= allowed && edits < word.length()) || isPart(word, other) || isPart(other, word);
            if (near && edits < least) {
                least = edits;
                best = candidate;
            }
        }
        return best.isEmpty() ? "" : "; the nearest is " + best;
    }

    /** As {@code temp} is of {@code temperature}, and {@code title} of {@code focused_window.title}. */
    private static boolean isPart(String part, String whole) {
        return part.length() >= MIN_PART
                && (whole.startsWith(part) || whole.endsWith("_" + part) || whole.endsWith("." + part));
    }

    /** Two letters that have changed places are one edit. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
