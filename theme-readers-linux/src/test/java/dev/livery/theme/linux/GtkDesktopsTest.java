package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.SystemTheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The desktops other than KDE, with no portal. */
class GtkDesktopsTest extends DesktopCase {
    private static final String SETTINGS_INI = ".config/gtk-3.0/settings.ini";

    @ParameterizedTest
    @CsvSource({
        "ubuntu:GNOME, gnome",
        "Budgie:GNOME, gnome",
        "kde, kde",
        "X-Cinnamon, cinnamon",
        "Hyprland, gtk",
        "i3, preset"
    })
    void knowsTheDesktopByName(String name, String source) {
        runs(name);

        assertThat(read().source()).isEqualTo(source);
    }

    @Test
    void anUnknownDesktopIsKnownByItsFiles() {
        desktop.write(".config/kdeglobals", "[KFileDialog Settings]\nSort by=Name");
        assertThat(read().source()).isEqualTo("kde");
        desktop.write(SETTINGS_INI, "[Settings]\ngtk-font-name=Inter 9");
        assertThat(read().source()).isEqualTo("gtk");
        desktop.write(".config/kdeglobals", "[Colors:Window]\nBackgroundNormal=0,0,0");
        assertThat(read().source()).isEqualTo("gtk");
        desktop.withEnv("KDE_FULL_SESSION", "true");
        assertThat(read().source()).isEqualTo("kde");
    }

    @Test
    void i3FollowsItsGtkSettingsPastALeftoverKdeglobals() {
        runs("i3");
        desktop.write(".config/kdeglobals", "[Colors:Window]\nBackgroundNormal=0,0,0\n[General]\nfont=Old,20");
        desktop.gsettings(INTERFACE, "gtk-theme", "Adwaita");
        desktop.gsettings(INTERFACE, "font-name", "Inter 9");

        assertThat(mode()).isEqualTo(ColorMode.LIGHT);
        assertThat(value("defaults.font.family")).isEqualTo("Inter");
    }

    @Test
    void followsGnome() {
        runs("GNOME");
        desktop.withDconf();
        try (Following following = new Following(desktop)) {
            desktop.gsettings(INTERFACE, "color-scheme", "prefer-dark");
            following.await(ResolvedTheme::mode, ColorMode.DARK);
            desktop.gsettings(INTERFACE, "font-name", "Inter Semi-Bold 12");
            desktop.gsettings(INTERFACE, "text-scaling-factor", "1.25");
            desktop.gsettings(INTERFACE, "enable-animations", "false");
            desktop.gsettings("org.gnome.desktop.a11y.interface", "high-contrast", "true");
            desktop.run("dconf", "write", "/org/gnome/desktop/interface/accent-color", "'teal'")
                    .orThrow();
            following.await(theme -> theme.defaults().accentColor(), "#2190a4");

            ResolvedTheme theme = following.latest().active();
            assertThat(value(theme, "defaults.font.weight")).isEqualTo("600");
            assertThat(value(theme, "defaults.font.size_px")).isEqualTo("16.0");
            assertThat(theme.accessibility()).isEqualTo(new Accessibility(true, true, false, 1.25));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "X-Cinnamon, org.cinnamon.desktop.interface, Mint-Y-Dark-Aqua",
        "MATE, org.mate.interface, Yaru-MATE-dark"
    })
    void followsTheDesktopsOwnSchema(String name, String schema, String darkTheme) {
        runs(name);
        desktop.gsettings(INTERFACE, "font-name", "Not This 9");
        try (Following following = new Following(desktop)) {
            desktop.gsettings(schema, "font-name", "Own Sans 9");
            following.await(theme -> theme.defaults().font().family(), "Own Sans");
            desktop.gsettings(schema, "gtk-theme", darkTheme);
            following.await(ResolvedTheme::mode, ColorMode.DARK);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GNOME, org.gnome.desktop.interface, org.gnome.desktop.wm.preferences",
        "X-Cinnamon, org.cinnamon.desktop.interface, org.cinnamon.desktop.wm.preferences",
        "MATE, org.mate.interface, org.mate.Marco.general"
    })
    void theTitleHasItsOwnFontUnlessItUsesTheSystems(String name, String schema, String windowManager) {
        runs(name);
        desktop.gsettings(schema, "font-name", "Body 9");
        desktop.gsettings(windowManager, "titlebar-font", "Title Bold 12");
        desktop.gsettings(windowManager, "titlebar-uses-system-font", "false");
        assertThat(value("window.title_bar_font.family")).isEqualTo("Title");

        desktop.gsettings(windowManager, "titlebar-uses-system-font", "true");
        assertThat(value("window.title_bar_font.family")).isEqualTo("Body");
    }

    @Test
    void readsMatesAnimations() {
        runs("MATE");
        desktop.gsettings("org.mate.interface", "gtk-enable-animations", "false");

        assertThat(read().accessibility().reduceMotion()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"C, true", "C.UTF-8, false"})
    void reportsAHomeThatTheLocaleCannotSpell(String locale, boolean reported) {
        runs("KDE");
        // The shell writes the name, so that the test's own locale does not matter.
        String script = "unset XDG_CONFIG_HOME; HOME=$HOME/$(printf 'J\\303\\266rg') LC_ALL=$0 exec \"$@\"";
        List<String> command = Stream.concat(
                        Stream.of("sh", "-c", script, locale), TestDesktop.java(Diagnostics.class).stream())
                .toList();

        assertThat(desktop.run(command).orThrow().out().contains("LC_ALL=C.UTF-8"))
                .isEqualTo(reported);
    }

    public static final class Diagnostics {
        public static void main(String[] arguments) {
            System.out.println(SystemTheme.read().diagnostics());
        }
    }

    @Test
    void followsXfconfd() throws IOException {
        runs("XFCE");
        try (Stream<Path> libraries = Files.list(Path.of("/usr/lib"))) {
            Path daemon = Stream.concat(Stream.of(Path.of("/usr/lib")), libraries)
                    .map(directory -> directory.resolve("xfce4/xfconf/xfconfd"))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("xfconfd is missing; scripts/test installs it"));
            desktop.withActivatable("org.xfce.Xfconf", List.of(daemon.toString()));
        }
        xfconf("/Gtk/FontName", "-n", "-t", "string", "-s", "Mouse 9");
        try (Following following = new Following(desktop)) {
            following.await(theme -> theme.defaults().font().family(), "Mouse");
            xfconf("/Net/ThemeName", "-n", "-t", "string", "-s", "Greybird-dark");
            following.await(ResolvedTheme::mode, ColorMode.DARK);
            xfconf("/Net/ThemeName", "-r");
            following.await(ResolvedTheme::mode, ColorMode.LIGHT);
        }
    }

    @Test
    void readsXfcesFileWhenItsDaemonIsAway() {
        runs("XFCE");
        Path file = desktop.write(".config/" + GtkSettings.XFCONF_FILE, """
                <?xml version="1.0" encoding="UTF-8"?>
                <channel name="xsettings" version="1.0">
                  <property name="Net" type="empty">
                    <property name="IconThemeName" type="string" value="Broken/>
                    <property value='Greybird-dark' name='ThemeName' type="string"/>
                    <!-- <property name="ThemeName" type="string" value="Greybird"/> -->
                  </property>
                  <property name="Xft" type="empty"><property name="DPI" type="int" value="144"/></property>
                  <property name="Gtk" type="empty">
                    <property name="FontName" type="string" value="R&amp;B&#x21; > Sans 10"/>
                  </property>
                </channel>
                """);

        assertThat(mode()).isEqualTo(ColorMode.DARK);
        assertThat(value("defaults.font.family")).isEqualTo("R&B! > Sans");
        assertThat(value("defaults.font.size_px")).isEqualTo("20.0");
        assertThat(read().diagnostics()).singleElement().asString().contains(file + ":4: /Net/IconThemeName");
    }

    @Test
    void followsSettingsIniOnSway() {
        runs("sway");
        try (Following following = new Following(desktop)) {
            desktop.write(SETTINGS_INI, """
                    [Settings]
                    gtk-application-prefer-dark-theme = 1
                    gtk-font-name=Noto Sans,  10
                    gtk-icon-theme-name=Papirus
                    gtk-xft-dpi=147456
                    """);
            following.await(theme -> theme.defaults().font().family(), "Noto Sans");

            SystemTheme system = following.latest();
            assertThat(system.mode()).isEqualTo(ColorMode.DARK);
            assertThat(system.active().iconTheme()).contains("Papirus");
            assertThat(system.active().dpi()).isEqualTo(144);
        }
    }

    @ParameterizedTest
    @CsvSource({"Adwaita:dark, DARK", "Yaru-dark, DARK", "Arc-Darker, LIGHT", "Adwaita, LIGHT"})
    void heedsGtkTheme(String name, ColorMode expected) {
        runs("GNOME");
        desktop.withEnv("GTK_THEME", name);

        assertThat(mode()).isEqualTo(expected);
    }

    @Test
    @Tag("display")
    void takesTheFontResolutionFromTheXServer() {
        runs("i3");
        desktop.withX11().write("resources", "Xft.dpi: 144\n");
        desktop.run("xrdb", "-nocpp", "-retain", "-load", "resources").orThrow();

        Wait.until("144 dpi", () -> read().active().dpi(), dpi -> dpi == 144);
    }

    private void xfconf(String path, String... action) {
        desktop.run(Stream.concat(Stream.of("xfconf-query", "-c", "xsettings", "-p", path), Stream.of(action))
                        .toList())
                .orThrow();
    }
}
