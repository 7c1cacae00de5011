package dev.livery.shell.editor.internal.tabs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiffTest {
    @Test
    void aDifferenceIsColouredByItsSigns() {
        assertThat(Diff.between(Lines.parse("-a\nb"), Lines.parse("-a\nc")).stream()
                        .flatMap(line -> Diff.spans(line).stream())
                        .map(StyledSpan::style))
                .containsExactly(TextStyle.COMMENT, TextStyle.REMOVED, TextStyle.ADDED);
    }

    @Test
    void aDifferenceShowsChangedLinesWithTheirNeighbours() {
        assertThat(Diff.between(Lines.parse("1\n2\n3\n4\n5\n6\n7\n"), Lines.parse("1\n2\n3\nfour\n5\n6\n7\n")))
                .containsExactly("@@ line 2 @@", "  2", "  3", "- 4", "+ four", "  5", "  6");
        assertThat(Diff.between(Lines.parse("a\n".repeat(200_000)), Lines.parse("b\n".repeat(200_000))))
                .hasSizeLessThan(2010)
                .contains("- \u2026 and 199000 more lines");
    }

    @Test
    void aDifferenceAccountsForEveryLine() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            int lines = round % 100 == 0 ? 900 : 12;
            Lines from = Lines.parse(mixed(random, random.nextInt(lines)));
            Lines to = Lines.parse(mixed(random, random.nextInt(lines)));
            List<String> patched = new ArrayList<>(List.of(from.text().split("\n", -1)));
            int at = 0;
            for (String line : Diff.between(from, to)) {
                switch (line.charAt(0)) {
                    case '@' -> at = Integer.parseInt(line.replaceAll("\\D", "")) - 1;
                    case '+' -> patched.add(at++, line.substring(2));
                    case '-' -> assertThat(patched.remove(at)).isEqualTo(line.substring(2));
                    default -> assertThat(patched.get(at++)).isEqualTo(line.substring(2));
                }
            }
            assertThat(String.join("\n", patched)).isEqualTo(to.text());
        }
    }

    @Test
    void thousandsOfScatteredChangesAreShownOneByOneUpToTheLimit() {
        String from = IntStream.range(0, 100_000).mapToObj(line -> line + "\n").collect(Collectors.joining());

        List<String> shown = Diff.between(Lines.parse(from), Lines.parse(from.replace("7\n", "7\nnew\n")));

        assertThat(shown).hasSizeBetween(2000, 2010).endsWith("\u2026 the rest is not shown");
        assertThat(shown).filteredOn(line -> line.matches("[-+].*")).containsOnly("+ new");
    }

    @Test
    void anInsertionLongerThanIsComparedAtOnceRemovesNothing() {
        String from = IntStream.range(0, 5000).mapToObj(line -> line + "\n\n").collect(Collectors.joining());
        String to = from.replace("\n2500\n", "\n" + "new\n\n".repeat(450) + "2500\n");

        assertThat(Diff.between(Lines.parse(from), Lines.parse(to)))
                .hasSize(905)
                .noneMatch(line -> line.startsWith("-"));
    }

    private static String mixed(Random random, int lines) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < lines; line++) {
            text.append("z".repeat(random.nextInt(4)))
                    .append(List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
        }
        return text + (random.nextBoolean() ? "end" : "");
    }
}
