package dev.livery.gallery.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeChoice;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The gallery as a process of its own on a private desktop, judged by the pixels on the screen. */
class RunningGalleryTest {
    private static final String TITLE = "Livery gallery";

    private final TestDesktop desktop = TestDesktop.create();
    private Rectangle window;

    public static void main(String[] arguments) {
        new SwingGallery()
                .show(ThemeChoice.file(Path.of(arguments[0])).withBase("nord").withMode(ColorMode.DARK));
    }

    @AfterEach
    void closeDesktop() {
        desktop.close();
    }

    @Test
    @Tag("display")
    void reloadsItsFileAndObeysTheKeyboard() {
        Program gallery = desktop.withWindowManager().start(command());
        Screen keyboard = desktop.screen();
        window = keyboard.awaitWindow(TITLE);
        int overview =
                await("the file's accent", screen -> wears(screen, 0xff8800)).count(0xff8800);

        keyboard.focus(TITLE);
        keyboard.keys("End", "Up", "Up");
        await("the page of text", screen -> screen.count(0xff8800) < overview / 2);
        save("#00aa88");
        await("the saved accent", screen -> screen.count(0x00aa88) > 2_000);
        keyboard.keys("Home");
        await("the first page in it too", screen -> wears(screen, 0x00aa88) && screen.count(0xff8800) == 0);

        save("blurple");
        await("the red banner", screen -> wears(screen, 0x00aa88) && hasBanner(screen));
        save("#00aa88");
        await("no banner", screen -> !hasBanner(screen));

        keyboard.keys("alt+l");
        await("the light variant", screen -> !Rgba.rgb(screen.commonestColor()).isDark());

        keyboard.keys("alt+t", "Down");
        Rgba first = Theme.preset(Theme.presetNames().getFirst())
                .resolve(ColorMode.LIGHT)
                .defaults()
                .accentColor();
        await("the first preset", screen -> hasAccent(screen, first.argb()));

        keyboard.keys("ctrl+q");
        assertThat(gallery.awaitExit().orThrow().err()).doesNotContain("Exception");
    }

    @Test
    void saysWhyItCannotOpenWithoutADisplay() {
        Result result = desktop.withoutEnv("DISPLAY").run(command());

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("Swing cannot start: No X11 DISPLAY");
    }

    private List<String> command() {
        return TestDesktop.java(RunningGalleryTest.class, save("#ff8800").toString());
    }

    private Screenshot await(String what, Predicate<Screenshot> condition) {
        return Wait.until(what, () -> desktop.screen().screenshot().crop(window), condition);
    }

    private Path save(String accent) {
        return desktop.write("mine.toml", "[dark.defaults]\naccent_color = '" + accent + "'\n");
    }

    /** Breeze and Adwaita select with a tint, which leaves the solid accent to a few small controls. */
    private static boolean hasAccent(Screenshot screen, int accent) {
        return screen.count(accent) > 500;
    }

    private static boolean wears(Screenshot screen, int accent) {
        return screen.count(accent) > 8_000;
    }

    private static boolean hasBanner(Screenshot screen) {
        return screen.crop(new Rectangle(300, 40, 800, 80)).count(0xbf616a) > 10_000;
    }
}
