package dev.livery.shell.editor.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.editor.internal.Texts;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.text.TextBuffer;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.text.TextStyle;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class FinderTest {
    private final BlockingQueue<Runnable> toolkit = new LinkedBlockingQueue<>();
    private TextBuffer document;
    private TextEditor editor;
    private Finder finder;

    @Test
    void stepsGoRoundAndWaitForTheSearch() throws Exception {
        start("one\nOne one\nnone", literal("one"));
        finder.step(true);
        finder.step(true);
        assertThat(status()).isEqualTo("3 of 4");
        assertThat(editor.selection()).isEqualTo(Selection.of(Position.of(1, 4), Position.of(1, 7)));
        finder.step(true);
        finder.step(true);
        assertThat(status()).isEqualTo("1 of 4");
        finder.step(false);
        assertThat(status()).isEqualTo("4 of 4");
    }

    @Test
    void optionsNarrowTheMatches() throws Exception {
        String text = "\u00e9t\u00e9 \u00c9T\u00c9 \u00e9t\u00e9s a.c abc";
        assertThat(statusOf(text, literal("\u00e9t\u00e9"))).isEqualTo("1 of 3");
        assertThat(statusOf(text, new Query("\u00e9t\u00e9", true, false, false)))
                .isEqualTo("1 of 2");
        assertThat(statusOf(text, new Query("\u00e9t\u00e9", true, true, false)))
                .isEqualTo("1 of 1");
        assertThat(statusOf(text, new Query("t|a.c", true, true, true))).isEqualTo("1 of 2");
        assertThat(statusOf(text, new Query("\\Qa.c", true, true, true))).isEqualTo("1 of 1");
        assertThat(statusOf(text, new Query("(?x) abc # word", true, true, true)))
                .isEqualTo("1 of 1");
        assertThat(statusOf(text, regex("").withLiteral("a.c"))).isEqualTo("1 of 1");
        assertThat(statusOf(text, literal("z"))).isEqualTo("No matches");
    }

    @Test
    void marksCrossLinesAndFollowEdits() throws Exception {
        statusOf("ab\ncd", regex("b\\nc"));
        assertThat(document.spans(0)).containsExactly(StyledSpan.of(1, 2, TextStyle.MATCH));
        assertThat(document.spans(1)).containsExactly(StyledSpan.of(0, 1, TextStyle.MATCH));
        document.replace(Position.of(0, 0), Position.of(0, 1), "");
        assertThat(document.spans(0)).isEmpty();
        status();
        assertThat(document.spans(0)).containsExactly(StyledSpan.of(0, 1, TextStyle.MATCH));
        finder.close();
        assertThat(document.spans(0)).isEmpty();
    }

    @Test
    void matchesAreMarkedToTheEndOfAVeryLongLine() throws Exception {
        statusOf("a,".repeat(50_000), literal("a"));
        TextModel widget = Texts.widgetOf(editor);
        int last = widget.lineCount() - 1;
        assertThat(widget.spans(last))
                .hasSize(widget.line(last).length() / 2)
                .startsWith(StyledSpan.of(0, 1, TextStyle.MATCH));
    }

    @Test
    void replacementsHaveGroupsOnlyAfterARegularExpression() throws Exception {
        assertThat(replaced("a=1 b=", regex("(?<key>\\w)=(\\d)?"), "$2\\t${key}\\$\\\\$"))
                .isEqualTo("1\ta$\\$ \tb$\\$");
        assertThat(replaced("$1 \\E", literal("$1 \\E"), "$0\\n\\")).isEqualTo("$0\\n\\");
        assertThat(replaced("a", regex("a"), "$1")).isEqualTo("a");
        assertThat(finder.problem()).startsWith("The pattern has no group 1");
    }

    @Test
    void replaceAllIsOneStepAndKeepsEachLinesEnding() throws Exception {
        String text = "a\r\nb\na,c\r\nb\ra";
        assertThat(replaced(text, regex("a,?"), "x\\n")).isEqualTo("x\r\n\r\nb\nx\r\nc\r\nb\rx\r\n");
        assertThat(status()).isEqualTo("Replaced 3 matches");
        editor.undo();
        assertThat(document.snapshot().fileText()).isEqualTo(text);
        assertThat(replaced("a\rb\nc", literal("b"), "").lines()).containsExactly("a", "", "c");
    }

    @Test
    void emptyMatchesAdvanceAndSplitNoCharacter() throws Exception {
        assertThat(replaced("a\ud83d\ude00", regex("x*"), "-")).isEqualTo("-a-\ud83d\ude00-");
        start("a\nb\nc", regex("$"));
        finder.replace(";");
        finder.replace(";");
        assertThat(status()).isEqualTo("3 of 3");
        assertThat(document.text()).isEqualTo("a;\nb;\nc");
    }

    @Test
    void replaceGoesOnAfterWhatItPutIn() throws Exception {
        start("a a a", literal("a"));
        finder.replace("aa");
        finder.replace("aa");
        assertThat(status()).isEqualTo("5 of 5");
        assertThat(document.text()).isEqualTo("aa aa a");
    }

    @Test
    void typingCancelsAReplacementThatIsUnderWay() throws Exception {
        statusOf("a a", literal("a"));
        finder.replaceAll("b");
        Texts.widgetOf(editor).edited(Position.of(0, 0), Position.of(0, 0), "typed ");
        assertThat(status()).isEqualTo("Nothing was replaced: the text changed");
        assertThat(document.text()).isEqualTo("typed a a");
    }

    @Test
    void patternsThatCannotRunSayWhy() throws Exception {
        statusOf("a", new Query("a)(b", false, true, true));
        assertThat(finder.problem()).startsWith("Bad pattern: Unmatched closing ')'");
        statusOf("a".repeat(200), regex("(.*a){20}b"));
        assertThat(finder.problem()).isEqualTo("The pattern took too long and was stopped");
        statusOf("ab".repeat(2_000_000), regex("(a|b)*"));
        assertThat(finder.problem()).startsWith("The pattern repeats a group too often");
        assertThat(replaced("a".repeat(100_000), regex(".+"), "$0".repeat(700))).hasSize(100_000);
        assertThat(finder.problem()).endsWith("would grow too large");
    }

    @Test
    void replaceAllAgreesWithThePlatform() throws Exception {
        String[] patterns = {"a*", "^", "$", "b\\n+a", "\\n", "(?<=a)b", "\\s+", "(?s)a.*b"};
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(30), 0, 4).forEach(index -> text.append("ab \n".charAt(index)));
            String pattern = patterns[seed % patterns.length];
            String replacement = seed % 3 == 0 ? "" : "<$0\n>";
            replaced(text.toString(), regex(pattern), replacement);
            assertThat(document.text())
                    .as("seed %d", seed)
                    .isEqualTo(Pattern.compile(pattern, Pattern.MULTILINE)
                            .matcher(text)
                            .replaceAll(replacement));
            editor.undo();
            assertThat(document.text()).isEqualTo(text.toString());
            status();
        }
    }

    private static Query literal(String text) {
        return Query.NONE.withText(text);
    }

    private static Query regex(String text) {
        return new Query(text, false, false, true);
    }

    private void start(String text, Query query) {
        document = new Texts().create("a", null, text);
        editor = Texts.editorOf(document);
        finder = new Finder(editor, toolkit::add, () -> {});
        finder.setQuery(query, true);
    }

    private String statusOf(String text, Query query) throws InterruptedException {
        start(text, query);
        return status();
    }

    private String replaced(String text, Query query, String replacement) throws InterruptedException {
        start(text, query);
        finder.replaceAll(replacement);
        status();
        return document.snapshot().fileText();
    }

    private String status() throws InterruptedException {
        while (finder.isBusy()) {
            toolkit.take().run();
        }
        return finder.status();
    }
}
