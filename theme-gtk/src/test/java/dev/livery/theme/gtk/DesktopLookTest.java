package dev.livery.theme.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.SystemTheme;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Compares a program under Debian's GTK themes with the same program without Livery. */
@Tag("display")
class DesktopLookTest {
    private static final int YARU_ORANGE = 0xe95420;
    private static final int YARU_DARK_WINDOW = 0x2c2c2c;
    private static final int ARC_DARK_WINDOW = 0x383c4a;
    private static final int GREYBIRD_INFO_BAR = 0x398ee7;
    private static final String USER_SHEET = ".config/gtk-4.0/gtk.css";

    private final TestDesktop desktop =
            TestDesktop.create().withX11().withEnv("GSK_RENDERER", "cairo").withEnv("XDG_CURRENT_DESKTOP", "i3");
    private int pictures;

    @AfterEach
    void close() {
        desktop.close();
    }

    @Test
    void theDesktopsThemeStaysOnThroughLiveChanges() {
        chooseTheme("Yaru");
        Path config = desktop.write("xsettingsd.conf", "Net/ThemeName \"Yaru\"\n");
        Program daemon = desktop.start("xsettingsd", "-c", config.toString());
        daemon.await("the settings daemon", () -> daemon.err().contains("Took ownership"));
        Program bare = start();
        Program themed = start("livery");
        Screenshot last = awaitAlike("Yaru", bare, themed);
        assertThat(last.count(YARU_ORANGE)).isGreaterThan(500);

        for (String theme : List.of("Arc-Dark", "Greybird", "Yaru-dark", "Arc", "Breeze-Dark", "Breeze")) {
            chooseTheme(theme);
            desktop.write("xsettingsd.conf", "Net/ThemeName \"" + theme + "\"\n");
            desktop.run("sh", "-c", "kill -HUP " + daemon.pid()).orThrow();
            int before = last.commonestColor();
            await(bare, theme, shot -> shot.commonestColor() != before);
            last = awaitAlike(theme, bare, themed);
        }
    }

    @Test
    void aChangeThatGtkIsNotToldOfArrivesToo() {
        chooseTheme("Yaru");
        Program themed = start("livery");
        awaitAlike("settings.ini", start(), themed);

        chooseTheme("Arc-Dark");
        await(themed, "Arc-Dark", shot -> shot.commonestColor() == ARC_DARK_WINDOW);
        awaitAlike("a new settings.ini", start(), themed);
    }

    @Test
    void aThemeInTheEnvironmentStaysOn() {
        desktop.withEnv("GTK_THEME", "Yaru:dark");

        assertThat(awaitAlike("GTK_THEME", start(), start("livery")).count(YARU_ORANGE))
                .isGreaterThan(500);
    }

    @Test
    void aThemeInTheUsersSheetStaysOn() {
        desktop.write(USER_SHEET, "@import url('file:///usr/share/themes/Greybird/gtk-4.0/gtk.css');");

        awaitAlike("a theme in gtk.css", start(), start("livery"));
    }

    @Test
    void darkModeTakesTheThemesDarkSheet() {
        chooseTheme("Yaru");
        Program themed = start("livery", "dark");
        await(themed, "dark Yaru", shot -> shot.commonestColor() == YARU_DARK_WINDOW);

        awaitAlike("dark mode", desktop.withEnv("GTK_THEME", "Yaru:dark").start(sampler()), themed);
    }

    @Test
    void aPresetReplacesTheDesktopsTheme() {
        chooseTheme("Yaru");
        int accent = rgb(Stage.theme("nord", ColorMode.LIGHT).defaults().accentColor());

        await(start("livery", "nord"), "Nord", shot -> shot.count(accent) > 500 && shot.count(YARU_ORANGE) == 0);
    }

    @Test
    void aChosenAccentReplacesTheThemes() {
        chooseTheme("Yaru");

        await(start("livery", "green"), "green", shot -> shot.count(0x008000) > 500 && shot.count(YARU_ORANGE) == 0);
    }

    @Test
    void liverysClassesAndColorsWorkBesideTheDesktopsTheme() {
        chooseTheme("Yaru");
        ResolvedTheme theme = SystemTheme.read(desktop.environment()).active();
        List<Integer> colors = List.of(
                YARU_ORANGE,
                rgb(theme.defaults().textColor()),
                rgb(theme.defaults().infoColor()),
                rgb(theme.defaults().successColor()));

        await(start("livery", "classes"), "classes", shot -> colors.stream().allMatch(rgb -> shot.count(rgb) > 2000));
    }

    @Test
    void liverysLabelsAreLegibleUnderAThemeWithOtherUsesForTheirClasses() {
        chooseTheme("Greybird");

        Screenshot shot = picture(start("livery", "labels"));

        assertThat(shot.count(GREYBIRD_INFO_BAR)).as("an info bar's fill").isZero();
        assertThat(shot.count(0xff00ff)).as("the gap in a button").isGreaterThan(20);
        assertThat(Rgba.rgb(shot.rgb(10, shot.height() / 2))).as("a tooltip").matches(Rgba::isDark);
    }

    @Test
    void plasmasColorsWinOverAGtkThemeThatLacksThem() {
        chooseTheme("Breeze");
        desktop.withEnv("XDG_CURRENT_DESKTOP", "KDE")
                .write(".config/kdeglobals", "[Colors:Window]\nBackgroundNormal=250,240,200\n");

        await(start("livery"), "Plasma's colours", shot -> shot.commonestColor() == 0xfaf0c8);
    }

    @Test
    void libadwaitaStaysAsItIsOnAStockDesktop() {
        chooseTheme("Adwaita");

        awaitAlike("stock libadwaita", start("adwaita"), start("adwaita", "livery"));
    }

    @Test
    void libadwaitaTakesTheColorsOfAThemeThatItIgnores() {
        chooseTheme("Yaru");

        await(start("adwaita", "livery"), "orange libadwaita", shot -> shot.count(YARU_ORANGE) > 500);
    }

    @Test
    void libadwaitaKeepsTheUsersPaletteAndFollowsIt() {
        String palette = "@define-color window_bg_color %s; @define-color accent_bg_color #8839ef;";
        desktop.write(USER_SHEET, palette.formatted("#eff1d5"));
        Program themed = start("adwaita", "livery");
        awaitAlike("a palette", start("adwaita"), themed);

        desktop.write(USER_SHEET, palette.formatted("#d5e1f5"));
        await(themed, "the new palette", shot -> shot.commonestColor() == 0xd5e1f5);
    }

    private void chooseTheme(String name) {
        for (String version : List.of("gtk-3.0", "gtk-4.0")) {
            desktop.write(
                    ".config/" + version + "/settings.ini",
                    "[Settings]\ngtk-theme-name=" + name + "\ngtk-enable-animations=false\n");
        }
    }

    private Program start(String... options) {
        return desktop.start(sampler(options));
    }

    private static List<String> sampler(String... options) {
        return TestDesktop.java(Sampler.class, options);
    }

    private Screenshot awaitAlike(String what, Program bare, Program themed) {
        return await(themed, what, shot -> {
            Screenshot expected = picture(bare);
            expected.save(Path.of("target/desktop-look", what + " without Livery.png"));
            return isSame(expected, shot);
        });
    }

    private Screenshot await(Program program, String what, Predicate<Screenshot> condition) {
        return Wait.until(what + ", as in target/desktop-look", () -> picture(program), shot -> {
            shot.save(Path.of("target/desktop-look", what + ".png"));
            return condition.test(shot);
        });
    }

    private Screenshot picture(Program program) {
        Path file = desktop.home().resolve(pictures++ + ".png");
        program.send(file.toString());
        program.awaitOutput("saved " + file);
        return Screenshot.read(file);
    }

    private static boolean isSame(Screenshot one, Screenshot other) {
        if (one.width() != other.width() || one.height() != other.height()) {
            return false;
        }
        for (int i = 0; i < one.width() * one.height(); i++) {
            if (one.rgb(i % one.width(), i / one.width()) != other.rgb(i % one.width(), i / one.width())) {
                return false;
            }
        }
        return true;
    }

    private static int rgb(Rgba color) {
        return color.red() << 16 | color.green() << 8 | color.blue();
    }
}
