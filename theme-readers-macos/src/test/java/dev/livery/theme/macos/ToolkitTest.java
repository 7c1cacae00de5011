package dev.livery.theme.macos;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.SystemTheme;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that reads the theme before its toolkit starts, in a JVM whose main thread no one has attached yet. */
class ToolkitTest {
    private static final int NEVER_ENDED = 3;

    static final class Application {
        private static final NativeLibrary APPKIT = NativeLibrary.getInstance("AppKit");

        public static void main(String[] arguments) {
            CompletableFuture.delayedExecutor(60, TimeUnit.SECONDS)
                    .execute(() -> Runtime.getRuntime().halt(NEVER_ENDED));
            System.setProperty("os.name", "Mac OS X");
            boolean isAwt = arguments[0].equals("AWT");

            read().onChange(next -> {});
            call("standin_start_toolkit", isAwt ? 1L : 0L);
            call("standin_send_event");
            read();
            call("standin_post", "AppleInterfaceThemeChangedNotification");
            call("standin_send_event");
            if (!isAwt) {
                call("standin_stop_toolkit");
                read();
            }
            System.out.println("events: " + number("standin_events"));
            System.out.print(APPKIT.getFunction("standin_take_faults").invokeString(new Object[0], false));
        }

        private static SystemTheme read() {
            return Wait.until(
                    "an answer from the main thread",
                    SystemTheme::read,
                    theme -> theme.source().equals("macos")
                            && theme.diagnostics().stream().noneMatch(line -> line.contains("main thread")));
        }

        private static void call(String function, Object... arguments) {
            APPKIT.getFunction(function).invokeVoid(arguments);
            Wait.until("an idle main thread", () -> number("standin_queued") == 0);
        }

        private static int number(String function) {
            return APPKIT.getFunction(function).invokeInt(new Object[0]);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"AWT", "JavaFX"})
    void theToolkitKeepsItsJniEnvAndTheProgramEndsWithMain(String toolkit) {
        Run run = Run.java(
                "-Djna.library.path=" + StandIn.FOLDER,
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Application.class.getName(),
                toolkit);

        assertThat(run).isEqualTo(new Run(0, "events: 2\n"));
    }
}
