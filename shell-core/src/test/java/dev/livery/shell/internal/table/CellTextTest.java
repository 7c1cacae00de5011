package dev.livery.shell.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.view.Column;
import dev.livery.shell.view.Span;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CellTextTest {
    private static final List<String> PIECES = List.of(
            "a", " ", "\n", "\r", "\r\n", "\t", "\0", "\u21B5", "\u21E5", "\u240A", "\uD83D\uDE00", "\uD83D", "\u2028");

    private final Random random = new Random(1);

    @Test
    void anyTextComesBackFromAOneLineFieldAsItWas() {
        for (int round = 0; round < 2000; round++) {
            String text = randomText(12);
            EditText edit = new EditText(text);
            assertThat(edit.shown().codePoints().allMatch(MarkedText::isPlain)).isTrue();
            assertThat(edit.read("x" + edit.shown())).isEqualTo("x" + text);
        }
    }

    @Test
    void aMarkStaysOnItsLettersAndWithinTheRoom() {
        for (int round = 0; round < 500; round++) {
            String text = randomText(900) + "NEEDLE" + randomText(900);
            MarkedText shown = MarkedText.of(text, Span.find(text, "needle")).keptInView(part -> part.length() <= 30);
            Span mark = shown.marks().getFirst();
            assertThat(shown.text().substring(mark.start(), mark.end())).isEqualTo("NEEDLE");
            assertThat(mark.end()).isLessThanOrEqualTo(30);
            assertThat(shown.text().codePoints().allMatch(MarkedText::isPlain)).isTrue();
        }
    }

    @Test
    void spansAreOrderedJoinedAndCutToTheText() {
        assertThat(MarkedText.of("abcdef", List.of(Span.of(5, 99), Span.of(1, 3), Span.of(0, 2), Span.of(40, 50)))
                        .marks())
                .containsExactly(Span.of(0, 3), Span.of(5, 6));
    }

    @Test
    void whatBeginsLikeAFormulaIsCopiedAsText() {
        assertThat(copy("=1+1", "+A1", "-2+3", "@SUM(1)", " =1", "\t=1"))
                .isEqualTo("'=1+1\n'+A1\n'-2+3\n'@SUM(1)\n' =1\n\"'\t=1\"");
    }

    @Test
    void signedNumbersAreCopiedAsTheyAre() {
        assertThat(copy("-5", "+1.5e-3", "-1,234.50", "-.5", "-7%", "-"))
                .isEqualTo("-5\n+1.5e-3\n-1,234.50\n-.5\n-7%\n-");
    }

    @Test
    void quotesAndLineBreaksAreQuoted() {
        assertThat(copy("5\" disk", "a\nb", "", "plain")).isEqualTo("\"5\"\" disk\"\n\"a\nb\"\n\nplain");
    }

    private static String copy(String... cells) {
        return Tsv.of(List.of(cells), List.of(Column.of("Text", cell -> cell)));
    }

    private String randomText(int most) {
        return random.ints(random.nextInt(most), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }
}
