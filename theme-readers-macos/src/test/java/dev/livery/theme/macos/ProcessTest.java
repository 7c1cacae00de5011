package dev.livery.theme.macos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.SystemTheme;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconSet;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a JVM of its own. */
class ProcessTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    /** Uses every service, as an application would. */
    static final class Application {
        public static void main(String[] arguments) {
            SystemTheme theme = SystemTheme.read();
            theme.onChange(next -> {}).close();
            for (IconSet set : ServiceLoader.load(IconSet.class)) {
                System.out.println(set.name() + " gives " + set.named("minus", IconRequest.of(16, 1, theme.active())));
            }
        }
    }

    private static Run mainOnModulePath(Path libraries) {
        String modules = Stream.of(CLASS_PATH.split(":", -1))
                .filter(entry -> entry.matches(
                                ".*/(target/classes|(theme-core|base|juniversalchardet|tomlj|jna-jpms)-[^/]*\\.jar)")
                        && !entry.contains("/test-desktop/"))
                .collect(Collectors.joining(":"));
        return Run.java(
                "-Djna.library.path=" + libraries,
                "--enable-native-access=com.sun.jna",
                "-p",
                modules,
                "-m",
                "dev.livery.theme.macos/" + Main.class.getName());
    }

    @Test
    void onLinuxOnlyTheTwoProvidersAreLoaded() {
        Run run = Run.java("-Xlog:class+load:stdout:none", "-cp", CLASS_PATH, Application.class.getName());

        assertThat(run.output()).contains("sf-symbols gives Optional.empty").doesNotContain("com.sun.jna");
        assertThat(run.output()
                        .lines()
                        .filter(line -> line.startsWith("dev.livery.theme.macos.") && !line.contains("ProcessTest")))
                .map(line -> line.substring(0, line.indexOf(' ')))
                .containsExactlyInAnyOrder(MacReader.class.getName(), SfSymbols.class.getName());
    }

    @Test
    void mainPrintsRawValuesAndProblems() {
        Run run = mainOnModulePath(StandIn.FOLDER);

        assertThat(run.output())
                .contains(
                        "AppleInterfaceStyle = (not set)",
                        "NSFont.toolTipsFontOfSize: = Font[family=.AppleSystemUIFont, points=11.0, weight=0.0]",
                        "problem: NSColor.labelColor (dark): this system has no labelColor",
                        "symbol trash (action-delete) = symbolic RGBA of 4096 bytes");
        assertThat(run.status()).isZero();
    }

    @Test
    void mainSaysThatItNeedsMacOs(@TempDir Path empty) {
        Run run = mainOnModulePath(empty);

        assertThat(run.output()).contains("this reader needs macOS");
        assertThat(run.status()).isOne();
    }
}
