package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExamplesTest {
    @ParameterizedTest
    @EnumSource(Toolkit.class)
    @Tag("display")
    void followsTheDesktop(Toolkit toolkit) {
        try (TestDesktop desktop = TestDesktop.create()
                .withEnv("XDG_CURRENT_DESKTOP", "KDE")
                .withEnv("GSK_RENDERER", "cairo")
                .withWindowManager()) {
            setWindowColor(desktop, "250,240,220", "20,20,20");
            Program example = desktop.start(command(toolkit));
            example.await("a light window", () -> desktop.screen().screenshot().count(0xfaf0dc) > 20_000);

            setWindowColor(desktop, "30,40,60", "240,240,240");
            example.await("a dark window", () -> desktop.screen().screenshot().count(0x1e283c) > 20_000);

            desktop.screen().keys("alt+F4");
            example.awaitExit().orThrow();
        }
    }

    @ParameterizedTest
    @EnumSource(Toolkit.class)
    void hasTenLinesAndStandsInItsPage(Toolkit toolkit) throws IOException {
        String source = Files.readString(Toolkit.ROOT.resolve(
                "examples/hello-%1$s/src/main/java/dev/livery/examples/%1$s/Hello.java".formatted(toolkit.id())));
        String code = source.substring(source.indexOf("public "));

        assertThat(code.lines().filter(line -> !line.isBlank())).hasSizeLessThanOrEqualTo(10);
        assertThat(toolkit.page()).content().contains(code);
    }

    private static List<String> command(Toolkit toolkit) {
        String module = "dev.livery.examples." + toolkit.id();
        String modulePath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(/target/|javafx|java-gi|cairo|flatlaf|jsvg|jna|jspecify|chardet).*")
                        && !entry.contains("connector-contract"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(TestDesktop.jdkTool("java"), "-XX:TieredStopAtLevel=1"));
        command.addAll(Toolkit.jvmOptions());
        command.addAll(List.of("--module-path", modulePath, "--module", module + "/" + module + ".Hello"));
        return command;
    }

    private static void setWindowColor(TestDesktop desktop, String background, String text) {
        desktop.write(
                ".config/kdeglobals",
                "[Colors:Window]\nBackgroundNormal=" + background + "\nForegroundNormal=" + text + "\n");
    }
}
