package dev.livery.shell.editor.internal.open;

import dev.livery.shell.editor.internal.folder.FolderWalk;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** Times Go to File's matching alone. It stands in the editor's package, since that exports nothing. */
@NullMarked
public final class TimedRanking {
    private TimedRanking() {}

    /** Takes a folder and queries, and prints the nanoseconds of each key. */
    public static void main(String[] arguments) {
        Path root = Path.of(arguments[0]);
        List<Candidate> files = new ArrayList<>();
        FolderWalk.files(root, () -> false, file -> files.add(Candidate.of(root, file)));
        for (String query : List.of(arguments).subList(1, arguments.length)) {
            for (int typed = 1; typed <= query.length(); typed++) {
                long start = System.nanoTime();
                if (Ranking.best(new NamePattern(query.substring(0, typed)), List.of(), files)
                        .isEmpty()) {
                    throw new IllegalStateException("nothing matches " + query);
                }
                System.out.println(System.nanoTime() - start);
            }
        }
    }
}
