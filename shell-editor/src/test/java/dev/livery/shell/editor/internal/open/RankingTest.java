package dev.livery.shell.editor.internal.open;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.view.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RankingTest {
    @Test
    void aNameComesBeforeAPath() {
        assertThat(best("view", List.of(), "view/a", "v/i/e/w", "Preview.c", "TreeView.c", "Views.c", "x/View.c", "b"))
                .containsExactly("x/View.c", "Views.c", "TreeView.c", "Preview.c", "view/a", "v/i/e/w");
    }

    @Test
    void initialsComeBeforeScatteredLetters() {
        assertThat(best("ftv", List.of(), "aftervu", "FileTreeView.java"))
                .containsExactly("FileTreeView.java", "aftervu");
    }

    @Test
    void aRecentFileLeadsButNotOverAWholeName() {
        assertThat(best("main", List.of("MainWindow.c"), "Mains.c", "MainWindow.c", "main.c"))
                .containsExactly("main.c", "MainWindow.c", "Mains.c");
    }

    @Test
    void aFolderBeforeTheNameTellsTwinsApart() {
        assertThat(best("gtk pom", List.of(), "fx/pom.xml", "gtk/pom.xml")).containsExactly("gtk/pom.xml");
        assertThat(best("fx/pom", List.of(), "fx/pom.xml", "gtk/pom.xml")).containsExactly("fx/pom.xml");
    }

    @Test
    void theBestOfManyIsFound() {
        String[] paths =
                IntStream.range(0, 5000).mapToObj(i -> "a" + (5000 - i)).toArray(String[]::new);

        assertThat(best("a1", List.of(), paths)).hasSize(Ranking.MAX_ROWS).startsWith("a1", "a19");
    }

    @Test
    void aPathMatchesIfItHasTheLettersInOrderAndTheyAreMarked() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            String path = text(random, "abAB/_ .", 1 + random.nextInt(12));
            String typed = text(random, "abB/_ ", 1 + random.nextInt(5));
            String letters = squeezed(typed);
            NamePattern pattern = new NamePattern(typed);
            if (!pattern.isEmpty()) {
                boolean expected = squeezed(path).matches(".*" + String.join(".*", letters.split("", -1)) + ".*");
                Candidate file = new Candidate(Path.of("x"), path);
                assertThat(pattern.atBest(file))
                        .as("%s in %s", typed, path)
                        .isGreaterThanOrEqualTo(pattern.match(file));
                List<Span> marks = pattern.marks(file);
                String marked = marks.stream()
                        .map(mark -> path.substring(mark.start(), mark.end()))
                        .collect(joining());
                assertThat(squeezed(marked)).as("%s in %s", typed, path).isEqualTo(expected ? letters : "");
            }
        }
    }

    private static String squeezed(String text) {
        return text.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    private static String text(Random random, String signs, int length) {
        return random.ints(length, 0, signs.length())
                .mapToObj(i -> signs.substring(i, i + 1))
                .collect(joining());
    }

    private static List<String> best(String typed, List<String> recent, String... paths) {
        return Ranking.best(new NamePattern(typed), candidates(recent.stream()), candidates(Stream.of(paths))).stream()
                .map(file -> file.path)
                .toList();
    }

    private static List<Candidate> candidates(Stream<String> paths) {
        return paths.map(path -> new Candidate(Path.of(path), path)).toList();
    }
}
