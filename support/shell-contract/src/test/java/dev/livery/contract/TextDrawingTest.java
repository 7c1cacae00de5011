package dev.livery.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Screenshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Long lines, word wrap, zoom, tab width and the scroll position. */
class TextDrawingTest extends EditorContract {
    private static final String DIGITS = "0123456789".repeat(600);

    @AfterEach
    void theLayoutSettled() {
        run("sample_options false 1 4");
        assertThat(errors()).doesNotContain("continuously requested", "without a current allocation");
    }

    @Test
    void aLineOfTwoMegabytesIsEditedAtBothEndsAndSavedAsOneLine() throws IOException {
        String json = IntStream.range(0, 140_000)
                .mapToObj(id -> "{\"id\":" + (1_000_000 + id) + "}")
                .collect(Collectors.joining(",", "[", "]"));
        Path file = Files.writeString(files.resolve("min.json"), json + "\nlast");
        open(file);
        user.keys("End");
        user.reads("Line 1, column " + (json.length() + 1));
        awaitTop(top -> top.matches("0:2\\d{6}"));
        user.keys("z", "Home", "a", "ctrl+s");
        holds(file, ("a" + json + "z\nlast").getBytes(UTF_8));
    }

    @Test
    void arrowsAndDeletionsTakeNoCutForACharacter() throws IOException {
        Path file = Files.writeString(files.resolve("digits.txt"), DIGITS);
        open(file);
        // The first row ends after 88 characters.
        run("go_to_line 1:87");
        user.reads("Line 1, column 87");
        user.keys("Right", "Right", "Right", "Right");
        user.reads("Line 1, column 91");
        user.keys("BackSpace", "BackSpace", "BackSpace", "Delete", "Delete", "ctrl+s");
        holds(file, (DIGITS.substring(0, 87) + DIGITS.substring(92)).getBytes(UTF_8));
    }

    @Test
    void aLongLineIsCopiedAndPastedWithNoBreak() throws IOException {
        Path file = Files.writeString(files.resolve("digits.txt"), DIGITS);
        open(file);
        user.keys("ctrl+a", "ctrl+c", "ctrl+End", "ctrl+v");
        user.reads("Line 1, column 12001");
        user.keys("x", "ctrl+s");
        holds(file, (DIGITS + DIGITS + "x").getBytes(UTF_8));
    }

    @Test
    void wordWrapPutsTheRestOfALineBelowIt() throws IOException {
        open(Files.writeString(files.resolve("wide.txt"), "word ".repeat(100) + "\nnext"));
        run("sample_options true 1 4");
        user.until("more rows of text", () -> inkHeight("wide.txt"), height -> height > 60);
    }

    @Test
    void homeGoesToTheStartOfAWrappedRowAndFromThereToTheIndent() throws IOException {
        Path file = Files.writeString(files.resolve("wide.txt"), "  " + "word ".repeat(100) + "end");
        open(file);
        run("sample_options true 1 4");
        user.until("more rows of text", () -> inkHeight("wide.txt"), height -> height > 60);
        user.keys("ctrl+End", "Home");
        user.await(
                "the start of the last row",
                snapshot ->
                        IntStream.range(60, 101).anyMatch(words -> snapshot.says("Line 1, column " + (3 + 5 * words))));
        user.keys("Home", "x", "ctrl+s");
        holds(file, ("  x" + "word ".repeat(100) + "end").getBytes(UTF_8));
    }

    @Test
    void zoomAndTabWidthChangeWhereTheTextIsDrawn() throws IOException {
        open(Files.writeString(files.resolve("tab.txt"), "\n\n\t\t\t\u2588\u2588"));
        // Sway's screenshots show the pointer, which would pass for text.
        user.moveTo(user.at("tab", user.seesOne("tab").id()));
        int plain = awaitInkEdge(edge -> edge > 100);
        run("sample_options false 1 8");
        int wide = awaitInkEdge(edge -> edge > plain + 60);
        run("sample_options false 2 8");
        awaitInkEdge(edge -> edge > 1.8 * wide && edge < 2.1 * wide);
    }

    @Test
    void aTextIsScrolledBeforeItIsShown() {
        run("sample_open_at 1200");
        user.hasFocusIn("Untitled 1");
        user.until("the first line in sight to be clicked", this::clickAtTheTop, seen -> seen.says("Line 1201,"));
        awaitTop("1200:0"::equals);
    }

    @Test
    void aWrappedAndZoomedTextIsScrolledBeforeItIsShown() {
        run("sample_options true 1.5 4");
        run("sample_open_at 2000");
        user.hasFocusIn("Untitled 1");
        user.until("the first line in sight to be clicked", this::clickAtTheTop, seen -> seen.says("Line 2001,"));
        awaitTop("2000:0"::equals);
    }

    private Snapshot clickAtTheTop() {
        user.click(user.at(user.sees("editor", "Untitled 1"), 0.3, 0.012), 1, 1);
        return user.snapshot();
    }

    /** Returns how far down there is dark text. */
    private int inkHeight(String name) {
        Screenshot picture = user.picture(user.sees("editor", name));
        return IntStream.range(0, 200)
                .filter(y -> IntStream.range(0, 200).anyMatch(x -> (picture.rgb(x, y) & 0xff) < 100))
                .max()
                .orElse(0);
    }

    private void awaitTop(Predicate<String> accepted) {
        user.until(
                "the top position",
                () -> {
                    run("sample_top");
                    return user.program.lines().stream()
                            .filter(line -> line.startsWith("top "))
                            .reduce("top ", (earlier, later) -> later)
                            .substring(4);
                },
                accepted);
    }

    /** Waits for the right edge of the rightmost dark text. */
    private int awaitInkEdge(Predicate<Integer> accepted) {
        return user.until(
                "the text's edge",
                () -> {
                    Screenshot picture = user.picture(user.sees("editor", "tab.txt"));
                    return IntStream.range(0, picture.width() - 40)
                            .filter(x -> IntStream.range(10, 150).anyMatch(y -> (picture.rgb(x, y) & 0xff) < 100))
                            .max()
                            .orElse(0);
                },
                accepted);
    }
}
