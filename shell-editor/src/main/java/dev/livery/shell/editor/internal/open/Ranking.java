package dev.livery.shell.editor.internal.open;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** Picks the files that match a pattern best, in one pass. */
final class Ranking {
    /** GTK makes widgets for each row, in sight or not. */
    static final int MAX_ROWS = 30;

    private static final int INDEX_BITS = 24;
    private static final int LAST_INDEX = (1 << INDEX_BITS) - 1;
    private static final int LAST = 255;

    private Ranking() {}

    /** Returns the best first. {@code recent} has the latest first, and may repeat what {@code files} has. */
    static List<Candidate> best(NamePattern pattern, List<Candidate> recent, List<Candidate> files) {
        int total = recent.size() + files.size();
        int kept = MAX_ROWS + recent.size();
        PriorityQueue<Long> best = new PriorityQueue<>();
        long worst = 0;
        int end = pattern.isEmpty() ? Math.min(total, kept) : total;
        for (int i = 0; i < end; i++) {
            boolean isRecent = i < recent.size();
            Candidate file = isRecent ? recent.get(i) : files.get(i - recent.size());
            int recency = isRecent ? LAST - i : 0;
            if (!pattern.isEmpty() && score(pattern.atBest(file), recency, file) <= (worst >> INDEX_BITS)) {
                continue;
            }
            long score = pattern.isEmpty() ? 1 : score(pattern.match(file), recency, file);
            long key = (score << INDEX_BITS) | (LAST_INDEX - i);
            if (score > 0 && key > worst) {
                best.add(key);
                if (best.size() > kept) {
                    worst = best.remove();
                }
            }
        }
        List<Candidate> ranked = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (long key : best.stream().sorted().toList().reversed()) {
            int i = LAST_INDEX - (int) (key & LAST_INDEX);
            Candidate file = i < recent.size() ? recent.get(i) : files.get(i - recent.size());
            if (ranked.size() < MAX_ROWS && seen.add(file.path)) {
                ranked.add(file);
            }
        }
        return ranked;
    }

    /** A recent file leads among those that match about as well, but never beats a name that was typed in full. */
    private static long score(int grade, int recency, Candidate file) {
        if (grade == NamePattern.NONE) {
            return 0;
        }
        long band = switch (grade) {
            case NamePattern.WHOLE -> 5;
            case NamePattern.STEM -> 4;
            case NamePattern.START, NamePattern.WORD, NamePattern.INITIALS -> 3;
            case NamePattern.PART, NamePattern.LETTERS -> 2;
            default -> 1;
        };
        long name = (long) LAST - Math.min(LAST, file.nameLength);
        long folder = (long) LAST - Math.min(LAST, file.nameStart);
        return (band << 28) | ((long) recency << 20) | ((long) grade << 16) | (name << 8) | folder;
    }
}
