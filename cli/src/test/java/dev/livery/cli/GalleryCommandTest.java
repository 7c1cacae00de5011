package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.Wait;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GalleryCommandTest extends CommandTest {
    private static final int A_BUTTON = 500;
    private static final int A_PANEL = 50_000;

    @Test
    @Tag("display")
    void demoFollowsTheDesktopsAccentAndModeUntilItsWindowIsClosed() {
        desktop.withWindowManager();
        kde("Colors:Window", "BackgroundNormal", "250,248,246");
        kde("General", "AccentColor", "200,30,90");
        Program demo = start("demo");
        awaitColors(0xfaf8f6, 0xc81e5a);

        kde("Colors:Window", "BackgroundNormal", "24,26,33");
        kde("General", "AccentColor", "40,190,120");
        awaitColors(0x181a21, 0x28be78);

        desktop.screen().focus("Livery");
        desktop.screen().keys("alt+F4");
        assertThat(demo.awaitExit().orThrow().out()).contains("source: kde", "#c81e5a");
    }

    @Test
    void demoWithoutADisplayPrintsTheThemeAndThePathOfAPicture() {
        kde("Colors:Window", "BackgroundNormal", "24,26,33");

        Result result = livery("demo").orThrow();

        assertThat(result.out()).contains("source: kde", "#181a21");
        assertThat(Screenshot.read(Path.of(result.lines().getLast())).count(0x181a21))
                .isGreaterThan(A_PANEL);
    }

    @Test
    void aScreenshotShowsTheChosenTheme() {
        livery("gallery --toolkit fx --screenshot nord.png --preset nord --mode dark")
                .orThrow();

        assertThat(Screenshot.read(desktop.home().resolve("nord.png")).count(0x88c0d0))
                .isGreaterThan(A_BUTTON);
    }

    @Test
    void aSwingScreenshotNeedsNoDisplay() {
        livery("gallery --toolkit swing --screenshot nord.png --preset nord --mode dark")
                .orThrow();

        assertThat(Screenshot.read(desktop.home().resolve("nord.png")).count(0x88c0d0))
                .isGreaterThan(A_BUTTON);
    }

    @Test
    void aGalleryWithoutADisplaySaysWhatToDo() {
        assertError("gallery", 1, "DISPLAY is not set", "--screenshot");
    }

    @Test
    void theGtkGalleryAsksForEitherKindOfDisplay() {
        desktop.withEnv("WAYLAND_DISPLAY", "gone");

        assertError("gallery --toolkit gtk", 1, "no compositor answers at WAYLAND_DISPLAY=gone", "DISPLAY is not set");
    }

    private void awaitColors(int background, int accent) {
        Wait.until(
                "#%06x with #%06x".formatted(background, accent),
                () -> desktop.screen().screenshot(),
                screen -> screen.count(background) > A_PANEL && screen.count(accent) > A_BUTTON);
    }
}
