package dev.livery.shell.editor.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.frontend.TextModel.Position;
import dev.livery.shell.internal.frontend.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final List<String> PIECES =
            List.of("a", "b", " ", "\n", "", "word\nword", "\u00e9", "x\n".repeat(700));

    /** Keeps a plain copy from what it is told, as a toolkit does. */
    private static final class Mirror implements TextModel.Component {
        final StringBuilder text;

        Mirror(String initial) {
            text = new StringBuilder(initial);
        }

        @Override
        public void replaced(Position start, Position end, String inserted) {
            text.replace(offset(start), offset(end), inserted);
        }

        @Override
        public void select(Position anchor, Position caret) {}

        @Override
        public void restyle() {}

        int offset(Position position) {
            int offset = 0;
            for (int line = 0; line < position.line(); line++) {
                offset = text.indexOf("\n", offset) + 1;
            }
            return offset + position.column();
        }
    }

    @Test
    void newLinesKeepTheFilesEndingWhenAllWereJoinedOrAReloadIsUndone() {
        Document document = new Document("f", "a\r\nb");
        document.become(Lines.parse("a b"));
        assertThat(document.ending()).isEqualTo(LineEnding.CRLF);
        document.undo();
        document.become(Lines.parse("a\nb"));
        document.undo();
        document.edited(new Position(1, 1), new Position(1, 1), "\n");
        assertThat(document.snapshot().fileText()).isEqualTo("a\r\nb\r\n");
    }

    @Test
    void aDifferenceIsColouredByItsSigns() {
        assertThat(Diff.between(Lines.parse("-a\nb"), Lines.parse("-a\nc")).stream()
                        .flatMap(line -> Diff.spans(line).stream())
                        .map(TextModel.Span::style))
                .containsExactly(TextStyle.COMMENT, TextStyle.REMOVED, TextStyle.ADDED);
    }

    @Test
    void randomEditsMatchAPlainStringAndAreAllUndoneToTheByte() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            String original = mixed(random, random.nextInt(1500));
            Document document = new Document("d", original);
            Lines first = document.snapshot();
            Mirror mirror = new Mirror(document.text());
            document.attach(mirror);
            for (int step = 0; step < 60; step++) {
                Position one = somewhere(document, random);
                Selection range = new Selection(one, random.nextInt(4) == 0 ? somewhere(document, random) : one);
                String piece = PIECES.get(random.nextInt(PIECES.size()));
                switch (random.nextInt(8)) {
                    case 0 -> document.undo();
                    case 1 -> document.redo();
                    case 2 -> document.replace(range.anchor(), range.caret(), piece);
                    case 3 -> document.become(Lines.parse(document.snapshot().fileText() + mixed(random, 2)));
                    case 4 ->
                        document.become(Lines.parse(
                                mixed(random, 2) + document.snapshot().fileText()));
                    default -> {
                        mirror.replaced(range.start(), range.end(), piece);
                        document.edited(range.start(), range.end(), piece);
                    }
                }
                assertThat(document.text()).as("seed %d", seed).isEqualTo(mirror.text.toString());
                assertThat(Lines.parse(document.snapshot().fileText()).text()).isEqualTo(document.text());
                assertThat(document.snapshot().sameAs(first))
                        .isEqualTo(document.snapshot().fileText().equals(original));
            }
            while (document.canUndo()) {
                document.undo();
            }
            assertThat(document.snapshot().fileText()).as("seed %d", seed).isEqualTo(original);
            assertThat(first.fileText()).isEqualTo(original);
        }
    }

    @Test
    void aWordTypedOrARunOfDeletionsIsOneStep() {
        Document document = new Document("d", "");
        for (char key : "one two".toCharArray()) {
            document.edited(document.snapshot().end(), document.snapshot().end(), "" + key);
        }
        document.edited(new Position(0, 6), new Position(0, 7), "");
        document.edited(new Position(0, 5), new Position(0, 6), "");
        List<String> seen = new ArrayList<>();
        while (document.canUndo()) {
            document.undo();
            seen.add(document.text());
        }
        assertThat(seen).containsExactly("one two", "one ", "");
    }

    @Test
    void groupedChangesAreOneStepAndNewLinesGetTheUsualEnding() {
        Document document = new Document("d", "a\r\nb\nc\r\n");
        document.asOneStep(() -> {
            document.replace(new Position(2, 0), new Position(2, 1), "x\ny");
            document.replace(new Position(0, 0), new Position(0, 1), "\0");
        });
        assertThat(document.snapshot().fileText()).isEqualTo("\u2400\r\nb\nx\r\ny\r\n");
        document.undo();
        assertThat(document.snapshot().fileText()).isEqualTo("a\r\nb\nc\r\n");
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

    private static Position somewhere(Document document, Random random) {
        int line = random.nextInt(document.lineCount());
        return new Position(line, random.nextInt(document.line(line).length() + 1));
    }
}
