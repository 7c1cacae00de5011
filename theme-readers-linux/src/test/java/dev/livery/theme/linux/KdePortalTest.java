package dev.livery.theme.linux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.ThemeKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs against xdg-desktop-portal with its KDE back end, from a home that is empty as a Flatpak's is. */
class KdePortalTest extends DesktopCase {
    private static final String BACK_END = "org.freedesktop.impl.portal.desktop.kde";

    private final Map<String, String> sandbox = new HashMap<>();

    @BeforeEach
    void startThePortal() throws IOException {
        runs("KDE");
        globals("250,240,230", "AccentColor=200,0,0");
        desktop.withBus().withEnv("QT_QPA_PLATFORM", "offscreen").start(backEnd());
        desktop.awaitBusName(BACK_END);
        Path list = desktop.write(
                "portals/kde.portal",
                "[portal]\nDBusName=" + BACK_END + "\nInterfaces=org.freedesktop.impl.portal.Settings;\nUseIn=KDE\n");
        desktop.write("portals/portals.conf", "[preferred]\ndefault=kde\n");
        desktop.start("env", "XDG_DESKTOP_PORTAL_DIR=" + list.getParent(), "/usr/libexec/xdg-desktop-portal");
        desktop.awaitBusName("org.freedesktop.portal.Desktop");

        sandbox.putAll(desktop.environment());
        sandbox.put("XDG_CONFIG_HOME", desktop.home().resolve("sandbox").toString());
        sandbox.put("FLATPAK_ID", "org.example.App");
    }

    @Test
    void readsColoursAndFontsThroughThePortal() {
        try (Following following = new Following(sandbox)) {
            following.await(theme -> theme.defaults().backgroundColor(), "#faf0e6");
            ResolvedTheme theme = following.latest().active();

            assertThat(value(theme, "defaults.accent_color")).isEqualTo("#c80000");
            assertThat(value(theme, "defaults.font.family")).isEqualTo("Inter");
            assertThat(theme.explain(ThemeKeys.DEFAULTS_BACKGROUND_COLOR).toString())
                    .contains("portal org.kde.kdeglobals.Colors:Window BackgroundNormal");
        }
    }

    @Test
    void aNewPaletteArrivesWholeAndBeatsAStaleCopyOfTheFile() {
        desktop.write("sandbox/kdeglobals", "[Colors:Window]\nBackgroundNormal=255,255,255");
        try (Following following = new Following(sandbox)) {
            following.await(theme -> theme.defaults().accentColor(), "#c80000");
            globals("20,30,40", "");
            // What System Settings sends for a new palette.
            desktop.run("dbus-send", "/KGlobalSettings", "org.kde.KGlobalSettings.notifyChange", "int32:0", "int32:0")
                    .orThrow();
            following.await(theme -> theme.defaults().backgroundColor(), "#141e28");

            assertThat(following.latest().mode()).isEqualTo(ColorMode.DARK);
            assertThat(value(following.latest().active(), "defaults.accent_color"))
                    .isEqualTo("#0000c8");
        }
    }

    private void globals(String window, String accent) {
        desktop.write(".config/kdeglobals", """
                [Colors:Window]
                BackgroundNormal=%s
                [Colors:View]
                DecorationFocus=0,0,200
                [General]
                ColorScheme=Mine
                font=Inter,12,-1,5,50,0,0,0,0,0
                %s
                """.formatted(window, accent));
    }

    private static String backEnd() throws IOException {
        try (Stream<Path> libraries = Files.list(Path.of("/usr/lib"))) {
            return Stream.concat(Stream.of(Path.of("/usr"), Path.of("/usr/lib")), libraries)
                    .map(directory -> directory.resolve("libexec/xdg-desktop-portal-kde"))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("KDE's portal is missing; scripts/test installs it"))
                    .toString();
        }
    }
}
