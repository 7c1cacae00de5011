package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.SystemTheme;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Portals that are older, newer or worse behaved than the real one, played by a mock. */
class OddPortalsTest extends DesktopCase {
    private static final String ORANGE = "#ff6600";

    @BeforeEach
    void onGnome() {
        runs("GNOME");
        desktop.withBus();
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "version-1", "only-read", "only-read-one"})
    void everyProtocolGivesTheSameValues(String fault) {
        portal(fault);
        ResolvedTheme theme = answered().active();

        assertThat(theme.mode()).isEqualTo(ColorMode.DARK);
        assertThat(value(theme, "defaults.accent_color")).isEqualTo(ORANGE);
        assertThat(value(theme, "defaults.font.family")).isEqualTo("Mock Sans");
        Wait.until("the cheap check", this::cheapMode, ColorMode.DARK::equals);
    }

    @Test
    void aSilentPortalsValuesArriveLaterAsAChange() {
        desktop.gsettings(INTERFACE, "font-name", "Stored 10");
        Program portal = portal("silent");
        try (Following following = new Following(desktop)) {
            assertThat(value(following.first.active(), "defaults.font.family")).isEqualTo("Stored");
            assertThat(following.first.diagnostics()).singleElement().asString().contains("has not answered in time");

            desktop.gsettings(INTERFACE, "font-name", "Meanwhile 10");
            following.await(theme -> theme.defaults().font().family(), "Meanwhile");
            portal.awaitOutput("holding 2");
            portal.send("answer");
            following.await(theme -> theme.defaults().accentColor(), ORANGE);
            assertThat(following.latest().diagnostics()).isEmpty();
        }
    }

    @Test
    void aRefusalIsReported() {
        portal("refusing");

        Wait.until("the refusal", () -> read().diagnostics().toString(), text -> text.contains("not for you"));
    }

    @Test
    void followsAPortalThatComesGoesAndReturns() {
        try (Following following = new Following(desktop)) {
            for (int i = 0; i < 2; i++) {
                try (Program portal = portal("none")) {
                    following.await(ResolvedTheme::mode, ColorMode.DARK);
                }
                following.await(ResolvedTheme::mode, ColorMode.LIGHT);
            }
        }
    }

    @Test
    void followsEachKeyOfTheAppearance() {
        Program portal = portal("none");
        try (Following following = new Following(desktop)) {
            following.await(theme -> theme.defaults().accentColor(), ORANGE);
            portal.send("contrast uint32 1");
            following.await(theme -> theme.accessibility().highContrast(), true);
            portal.send("reduced-motion uint32 1");
            following.await(theme -> theme.accessibility().reduceMotion(), true);
            portal.send("accent-color (-1.0, -1.0, -1.0)");
            following.await(theme -> theme.defaults().accentColor(), "#3584e4");
            portal.send("color-scheme 'night'");
            following.await(ResolvedTheme::mode, ColorMode.LIGHT);

            assertThat(following.latest().diagnostics())
                    .singleElement()
                    .asString()
                    .contains("color-scheme: expected");
        }
    }

    @Test
    void onKdeThePortalGivesTheAccentAndTheColoursTheMode() {
        runs("KDE");
        desktop.write(
                ".config/kdeglobals", "[Colors:Window]\nBackgroundNormal=250,250,250\n[General]\nAccentColor=0,0,9");
        portal("none");
        SystemTheme system = answered();

        assertThat(system.mode()).isEqualTo(ColorMode.LIGHT);
        assertThat(value(system.active(), "defaults.selection_background")).isEqualTo(ORANGE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AccentColor=200,0,0 | 255,102,0 | #c80000 | #ff6600
            ''                  | 255,102,0 | #0000c8 | #ff6600
            ''                  | 0,0,100   | #ff6600 | #ff6600
            """)
    void onKdeAPortalThatRepeatsTheSelectionGivesNoAccent(String chosen, String selection, String accent, String fill) {
        runs("KDE");
        desktop.write(
                ".config/kdeglobals",
                "[Colors:View]\nDecorationFocus=0,0,200\n[Colors:Selection]\nBackgroundNormal=" + selection
                        + "\n[General]\n" + chosen);
        portal("none");
        ResolvedTheme theme = answered().active();

        assertThat(value(theme, "defaults.accent_color")).isEqualTo(accent);
        assertThat(value(theme, "defaults.selection_background")).isEqualTo(fill);
    }

    @Test
    void closingTheLastListenerLeavesTheBus() {
        portal("none");
        long alone = connections();
        try (Following second = new Following(desktop)) {
            try (Following first = new Following(desktop)) {
                first.await(ResolvedTheme::mode, ColorMode.DARK);
            }
            Wait.until("one shared connection", this::connections, count -> count == alone + 1);
        }
        Wait.until("no connection", this::connections, count -> count == alone);
    }

    @Test
    void aBusThatIsGoneIsReported() {
        desktop.withEnv(
                "DBUS_SESSION_BUS_ADDRESS", "unix:path=" + desktop.home().resolve("gone"));

        Wait.until("the cause", () -> read().diagnostics().toString(), text -> text.contains("cannot connect"));
    }

    /** On a busy machine a read may give up on the portal before it answers. */
    private SystemTheme answered() {
        return Wait.until(
                "the portal's answer",
                this::read,
                system -> system.diagnostics().isEmpty());
    }

    private long connections() {
        String bus = "org.freedesktop.DBus";
        return desktop
                .run("dbus-send", "--print-reply", "--dest=" + bus, "/", bus + ".ListNames")
                .orThrow()
                .lines()
                .stream()
                .filter(line -> line.contains("\":"))
                .count();
    }

    private Program portal(String fault) {
        Path script = Path.of("src/test/resources/mock_portal.py").toAbsolutePath();
        Program portal = desktop.start("/usr/bin/python3", script.toString(), fault);
        portal.awaitOutput("ready");
        return portal;
    }
}
