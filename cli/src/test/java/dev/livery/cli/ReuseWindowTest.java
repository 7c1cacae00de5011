package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.Wait;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("display")
class ReuseWindowTest extends CommandTest {
    @Test
    void aSecondStartOpensItsFileInTheFirstWindowAndRestoresIt() {
        desktop.withWindowManager();
        desktop.write("first.txt", "one");
        desktop.write("other/cafe #2.txt", "two");
        start("workbench --toolkit fx first.txt");
        desktop.screen().focus("first.txt");
        desktop.run("xdotool", "getactivewindow", "windowminimize", "--sync").orThrow();

        Result second = inShell("cd other && exec \"$@\" *.txt", "workbench --reuse-window --");

        assertThat(second.orThrow().err()).isEmpty();
        Wait.until("the window in front", () -> activeTitle().equals("cafe #2.txt - Livery"));
    }

    @Test
    void ofTwoStartsAtOnceOneGetsBothFiles() {
        desktop.withWindowManager();
        List<Program> both = List.of(
                start("workbench --toolkit gtk --reuse-window a.txt"),
                start("workbench --toolkit gtk --reuse-window b.txt"));

        Wait.until("one to end", () -> !both.stream().allMatch(Program::isAlive));
        boolean firstStays = both.getFirst().isAlive();
        (firstStays ? both.getLast() : both.getFirst()).awaitExit().orThrow();
        desktop.screen().focus(firstStays ? "b.txt" : "a.txt");
        desktop.screen().keys("ctrl+w");

        Wait.until("its own file", () -> activeTitle().startsWith(firstStays ? "a.txt" : "b.txt"));
    }

    private String activeTitle() {
        return desktop.run("xdotool", "getactivewindow", "getwindowname").out().strip();
    }
}
