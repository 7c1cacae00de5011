package dev.livery.gallery.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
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
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The gallery as a process of its own on a private desktop, judged by the pixels on the screen. */
@Tag("display")
class RunningGalleryTest {
    private static final String TITLE = "Livery gallery";
    private static final Rectangle BELOW_THE_SWITCHES = new Rectangle(300, 40, 800, 80);
    private static final Rectangle SWATCHES = new Rectangle(500, 200, 200, 490);
    private static final int NORD_DANGER = 0xbf616a;
    private static final int NORD_LINK = 0x88c0d0;
    private static final int NORD_LIGHT_ACCENT = 0x5e81ac;

    private final TestDesktop desktop = TestDesktop.create().withWindowManager().withEnv("GSK_RENDERER", "cairo");
    private Program gallery;
    private Rectangle window;

    public static void main(String[] arguments) {
        new GtkGallery()
                .show(ThemeChoice.file(Path.of(arguments[0])).withBase("nord").withMode(ColorMode.DARK));
    }

    @AfterEach
    void closeDesktop() {
        desktop.close();
    }

    @Test
    void reloadsItsFileAndObeysTheKeyboard() {
        Screen keyboard = open();
        save("#00aa88");
        await("the saved accent", screen -> wears(screen, 0x00aa88));

        save("blurple");
        await("the red banner", screen -> wears(screen, 0x00aa88) && hasBanner(screen));
        save("#00aa88");
        await("no banner", screen -> !hasBanner(screen));

        keyboard.keys("alt+l");
        await("the light variant", screen -> !Rgba.rgb(screen.commonestColor()).isDark());

        keyboard.keys("alt+t");
        await("the open list", screen -> screen.crop(BELOW_THE_SWITCHES).count(NORD_LIGHT_ACCENT) > 1_500);
        keyboard.keys("Down", "Return");
        Theme first = Theme.preset(Theme.presetNames().getFirst());
        int accent = first.resolve(ColorMode.LIGHT).defaults().accentColor().argb();
        await("the first preset", screen -> hasAccent(screen, accent));

        keyboard.keys("ctrl+q");
        assertThat(gallery.awaitExit().orThrow().err()).doesNotContain("Exception", "Gtk-");
    }

    @Test
    void theColourInspectorSearches() {
        Screen keyboard = open();
        keyboard.keys("End");
        await("the colours", screen -> lists(screen, NORD_LINK) && lists(screen, NORD_DANGER));
        keyboard.click(window.x + 600, window.y + 148);
        keyboard.type("#bf616a");

        await("the one match", screen -> !lists(screen, NORD_LINK) && lists(screen, NORD_DANGER));
        keyboard.type("zz");
        await("no rows", screen -> !lists(screen, NORD_DANGER));
    }

    private Screen open() {
        gallery = desktop.start(
                TestDesktop.java(RunningGalleryTest.class, save("#ff8800").toString()));
        window = desktop.screen().awaitWindow(TITLE);
        desktop.screen().focus(TITLE);
        await("the file's accent", screen -> wears(screen, 0xff8800));
        return desktop.screen();
    }

    private void await(String what, Predicate<Screenshot> condition) {
        Wait.until(what, () -> desktop.screen().screenshot().crop(window), condition);
    }

    private Path save(String accent) {
        return desktop.write("mine.toml", "[dark.defaults]\naccent_color = '" + accent + "'\n");
    }

    private static boolean lists(Screenshot screen, int color) {
        return screen.crop(SWATCHES).count(color) > 100;
    }

    private static boolean hasBanner(Screenshot screen) {
        return screen.crop(BELOW_THE_SWITCHES).count(NORD_DANGER) > 10_000;
    }

    /** Breeze and Adwaita select with a tint, which leaves the solid accent to a few small controls. */
    private static boolean hasAccent(Screenshot screen, int accent) {
        return screen.count(accent) > 500;
    }

    private static boolean wears(Screenshot screen, int accent) {
        return screen.count(accent) > 8_000;
    }
}
