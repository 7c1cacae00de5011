package dev.livery.gallery.fx;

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
@Tag("display")
class RunningGalleryTest {
    private static final String TITLE = "Livery gallery";
    private static final String INTERFACE = "org.gnome.desktop.interface";

    private final TestDesktop desktop = TestDesktop.create().withWindowManager();
    private Program gallery;
    private Rectangle window;

    public static void main(String[] arguments) {
        ThemeChoice choice = arguments.length == 0
                ? ThemeChoice.desktop()
                : ThemeChoice.file(Path.of(arguments[0])).withBase("nord").withMode(ColorMode.DARK);
        new FxGallery().show(choice);
    }

    @AfterEach
    void closeDesktop() {
        desktop.close();
    }

    @Test
    void followsKdesAccentAndMode() {
        desktop.withEnv("XDG_CURRENT_DESKTOP", "KDE");
        kde("Colors:Window", "BackgroundNormal", "239,240,241");
        kde("General", "AccentColor", "61,174,233");
        open();
        await("a light, blue gallery", screen -> hasAccent(screen, 0x3daee9) && screen.count(0xeff0f1) > 50_000);

        kde("General", "AccentColor", "233,61,88");
        await("a red accent", screen -> hasAccent(screen, 0xe93d58) && !isDark(screen));

        kde("Colors:Window", "BackgroundNormal", "24,26,33");
        await(
                "a dark, red gallery",
                screen -> hasAccent(screen, 0xe93d58) && screen.count(0x181a21) > 50_000 && isDark(screen));
    }

    @Test
    void followsGnomesModeAndTextScaleThroughThePortal() {
        desktop.withEnv("XDG_CURRENT_DESKTOP", "GNOME").withPortal();
        open();
        await("a light gallery", screen -> hasAccent(screen, 0x3584e4) && !isDark(screen));

        desktop.gsettings(INTERFACE, "color-scheme", "prefer-dark");
        Screenshot dark = await("a dark gallery", screen -> hasAccent(screen, 0x3584e4) && isDark(screen));
        int selection = dark.rgb(150, 62);
        int usual = selectedPageArea(dark, selection);
        assertThat(usual).as("one row").isBetween(3_000, 8_000);

        desktop.gsettings(INTERFACE, "text-scaling-factor", "1.5");
        await("larger text", screen -> selectedPageArea(screen, selection) > 1.4 * usual);
    }

    @Test
    void reloadsItsFileAndObeysTheKeyboard() {
        open(save("#ff8800").toString());
        await("the file's accent", screen -> wears(screen, 0xff8800) && isDark(screen));

        save("#00aa88");
        await("the saved accent", screen -> wears(screen, 0x00aa88));

        save("blurple");
        Rectangle belowTheSwitches = new Rectangle(300, 40, 800, 80);
        await(
                "the red banner",
                screen ->
                        wears(screen, 0x00aa88) && screen.crop(belowTheSwitches).count(0xbf616a) > 10_000);

        save("#00aa88");
        Screen keyboard = desktop.screen();
        keyboard.focus(TITLE);
        keyboard.keys("alt+l");
        await("the light variant", screen -> !isDark(screen));

        keyboard.keys("alt+t", "Down");
        int firstPreset = Theme.preset(Theme.presetNames().getFirst())
                .resolve(ColorMode.LIGHT)
                .defaults()
                .accentColor()
                .argb();
        await("the first preset", screen -> hasAccent(screen, firstPreset));

        keyboard.keys("ctrl+q");
        assertThat(gallery.awaitExit().orThrow().err()).doesNotContain("Exception", "css");
    }

    @Test
    void saysWhyItCannotOpenWithoutADisplay() {
        Result result = desktop.withoutEnv("DISPLAY").run(TestDesktop.java(RunningGalleryTest.class));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("JavaFX cannot start: Unable to open DISPLAY");
    }

    private void open(String... arguments) {
        gallery = desktop.start(TestDesktop.java(List.of("-Dprism.order=sw"), RunningGalleryTest.class, arguments));
        window = desktop.screen().awaitWindow(TITLE);
    }

    private Screenshot await(String what, Predicate<Screenshot> condition) {
        return Wait.until(what, () -> desktop.screen().screenshot().crop(window), condition);
    }

    private void kde(String group, String key, String value) {
        desktop.run("kwriteconfig5", "--file", "kdeglobals", "--group", group, "--key", key, value)
                .orThrow();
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

    private static boolean isDark(Screenshot screen) {
        return Rgba.rgb(screen.commonestColor()).isDark();
    }

    private static int selectedPageArea(Screenshot screen, int selection) {
        return screen.crop(new Rectangle(300, 300)).count(selection);
    }
}
