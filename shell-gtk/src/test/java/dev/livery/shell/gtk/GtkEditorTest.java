package dev.livery.shell.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.text.TextStyle;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The text component with a real widget, keys and pixels. Tests share one process, which is replaced after a failure. */
@Tag("display")
class GtkEditorTest {
    private static TestDesktop desktop;
    private static Screen screen;
    private static Program program;

    @RegisterExtension
    final AfterEachCallback replaceAfterFailure = context -> {
        if (context.getExecutionException().isPresent()) {
            stop();
        }
    };

    @BeforeEach
    void start() {
        if (desktop == null) {
            desktop = TestDesktop.create().withEnv("GTK_A11Y", "test").withWindowManager();
            screen = desktop.screen();
            program = desktop.start(
                    TestDesktop.java(EditorProduct.class, desktop.home().toString()));
        }
        screen.focus("Editing");
        order("light");
    }

    @AfterEach
    void theClosedTextIsFreed() {
        order("close");
        awaitAnswer("freed", "no model, 0 references to the buffer");
        assertThat(program.err()).isEmpty();
    }

    @AfterAll
    static void stop() {
        if (desktop != null) {
            desktop.close();
            desktop = null;
        }
    }

    @Test
    void theWidgetHasTheModelsName() {
        openSmall();
        awaitAnswer("named", "true");
    }

    @Test
    void theColoursFollowTheTheme() {
        openSmall();
        showsColorsOf(ColorMode.LIGHT);
        order("dark");
        showsColorsOf(ColorMode.DARK);
    }

    @Test
    void theWidgetAndTheModelAgreeAfterRandomEdits() {
        openSmall();
        for (int round = 0; round < 20; round++) {
            order("edit at random");
        }
    }

    @Test
    void keysEditAndLeaveUndoToTheModel() {
        openSmall();
        screen.keys("ctrl+a", "a", "Tab", "b", "Return", "ctrl+z", "ctrl+shift+z", "ctrl+y");
        awaitAnswer("text", "a\tb|<undo><redo><redo>");
    }

    @Test
    void pastedTextHasPlainLineBreaksAndNoNul() {
        openSmall();
        order("offer raw text");
        screen.keys("ctrl+a", "ctrl+v");
        awaitAnswer("text", "a|b|c#d");
    }

    @Test
    void aSelectionIsCopiedAndPasted() {
        openSmall();
        screen.keys("ctrl+a", "c", "shift+Home", "ctrl+c", "End", "ctrl+v");
        awaitAnswer("text", "cc");
    }

    @Test
    void theCaretShowsAfterALargePasteAndStaysWhileRowsAreMeasured() {
        openSmall();
        order("offer many lines");
        screen.keys("ctrl+a", "ctrl+v");
        awaitAnswer("caret", EditorProduct.PASTED_LINES + ":0 shows");
        Wait.until("all rows to be measured", () -> Integer.parseInt(ask("height")) > 12 * EditorProduct.PASTED_LINES);
        assertThat(ask("caret")).endsWith("shows");
    }

    @Test
    void theMenuLeavesUndoToTheModelAndGivesTheKeyboardBack() {
        openSmall();
        screen.keys("ctrl+a", "c", "c");
        awaitAnswer("text", "cc");
        screen.keys("Menu");
        Wait.until("the menu", () -> shownWindows() == 2);
        screen.keys("Return");
        awaitAnswer("text", "cc<undo>");
        screen.keys("d");
        awaitAnswer("text", "cc<undo>d");
    }

    @Test
    void aFarCaretShowsInALargeFileAndStaysWhileRowsAreMeasured() {
        order("dark");
        order("large");
        awaitAnswer("caret", EditorProduct.FAR_LINE + ":311 shows");
        awaitPixels(
                "selection", TextColors.of(EditorProduct.theme(ColorMode.DARK)).selection());
        assertThat(Integer.parseInt(ask("spans"))).isBetween(10, 300);
        staysWhileRowsAreMeasured(EditorProduct.FAR_LINE + ":311 shows");
    }

    @Test
    void theViewFollowsTheCaretThroughALargeFile() {
        order("large");
        awaitAnswer("caret", EditorProduct.FAR_LINE + ":311 shows");
        screen.keys("ctrl+End");
        awaitAnswer("caret", EditorProduct.LARGE_LINES + ":0 shows");
        order("go to line 5000");
        awaitAnswer("caret", "5000:5 shows");
    }

    @Test
    void aTornOffTabKeepsItsCaretInSightAndTakesKeys() {
        order("dark");
        order("large");
        awaitAnswer("caret", EditorProduct.FAR_LINE + ":311 shows");
        order("go to line 5000");
        awaitAnswer("caret", "5000:5 shows");
        order("tear off");
        Wait.until(
                "the new window",
                () -> desktop.run("xdotool", "getactivewindow", "getwindowname")
                        .lines()
                        .contains("notes.txt"));
        awaitAnswer("caret", "5000:5 shows");
        screen.keys("x");
        awaitAnswer("caret", "5000:1 shows");
        awaitPixels(
                "torn-off", TextColors.of(EditorProduct.theme(ColorMode.DARK)).currentLine());
    }

    private void staysWhileRowsAreMeasured(String caret) {
        int height = Integer.parseInt(ask("height"));
        Wait.until("more rows to be measured", () -> Integer.parseInt(ask("height")) > height + 20_000);
        assertThat(ask("caret")).isEqualTo(caret);
    }

    private void openSmall() {
        order("small");
        awaitAnswer("focused", "true");
    }

    private void showsColorsOf(ColorMode mode) {
        TextColors colors = TextColors.of(EditorProduct.theme(mode));
        awaitPixels(mode + "-line", colors.currentLine());
        awaitPixels(mode + "-keyword", colors.color(TextStyle.KEYWORD));
    }

    private void awaitPixels(String name, Rgba color) {
        try {
            Wait.until(name, () -> screen.screenshot().count(color.argb() & 0xffffff) > 3);
        } finally {
            screen.screenshot().save(Path.of("target", "editor", name + ".png"));
        }
    }

    private int shownWindows() {
        return desktop.run("xdotool", "search", "--onlyvisible", "--pid", Long.toString(program.pid()))
                .lines()
                .size();
    }

    private void order(String order) {
        assertThat(ask(order)).isEqualTo("done");
    }

    private void awaitAnswer(String question, String expected) {
        Wait.until(question + " to be " + expected, () -> ask(question), expected::equals);
    }

    private String ask(String question) {
        int before = program.lines().size();
        program.send(question);
        program.await(
                question, () -> program.lines().size() > before && program.out().endsWith("\n"));
        return program.lines().get(before);
    }
}
