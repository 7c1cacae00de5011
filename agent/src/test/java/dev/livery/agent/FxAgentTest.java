package dev.livery.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Result;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("display")
class FxAgentTest extends AgentTest {
    private static final List<String> JAVAFX = libraries("javafx-.*-linux.*");

    @Test
    void followsTheDesktopAndLetsTheProgramEnd() {
        assertFollowsTheDesktopAndEnds(onModulePath("", "modena", "stay"));
    }

    @Test
    void findsJavaFxInAChildLoader() {
        List<String> command = java(NORD, "-Dprism.order=sw", "programs.PluginHost", PROGRAMS);
        command.addAll(JAVAFX);

        assertThemed(run(command));
    }

    @Test
    void theProgramsOwnSheetStays() {
        Result result = run(onModulePath(NORD, "own"));

        assertThat(result.lines()).containsExactly("SliderSkin #010203");
        assertThat(result.err()).containsOnlyOnce("livery: not themed: ").contains("--force");
    }

    @Test
    void aScenesOwnSheetIsReportedAndModenaAfterItIsReplaced() {
        Result result = run(onModulePath(NORD, "own-scene", "modena-scene", "modena-subscene"));

        assertThat(result.lines()).containsExactly("null", "FilledSliderSkin " + NORD_BACKGROUND);
        assertThat(result.err()).containsOnlyOnce("livery: not themed: ").contains("--force");
    }

    @Test
    void forceReplacesTheProgramsOwnSheets() {
        assertThemed(run(onModulePath(NORD + ",force", "own", "own-scene")));
    }

    private static List<String> onModulePath(String options, String... steps) {
        List<String> arguments = new ArrayList<>(List.of(
                "-Dprism.order=sw", "-p", path(JAVAFX), "--add-modules", "javafx.controls", "programs.FxProgram"));
        arguments.addAll(List.of(steps));
        return java(options, arguments.toArray(String[]::new));
    }

    private Result run(List<String> command) {
        return desktop.withX11().run(command).orThrow();
    }

    private static void assertThemed(Result result) {
        assertThat(result.err()).doesNotContain("livery", "Exception");
        assertThat(result.lines()).containsExactly("FilledSliderSkin " + NORD_BACKGROUND);
    }
}
