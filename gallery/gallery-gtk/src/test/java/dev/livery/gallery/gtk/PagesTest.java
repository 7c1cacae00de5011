package dev.livery.gallery.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.gallery.Gallery;
import dev.livery.gallery.Page;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ThemeChoice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pictures of the gallery, taken in a process of its own. */
@Tag("display")
class PagesTest {
    private static final int NORD_BACKGROUND = 0x2e3440;
    private static final int NORD_ACCENT = 0x88c0d0;
    private static final int GTKS_OWN_DARK_VIEW = 0x2d2d2d;

    private final TestDesktop desktop = TestDesktop.create();

    public static void main(String[] arguments) throws IOException {
        Gallery gallery = ServiceLoader.load(Gallery.class).findFirst().orElseThrow();
        gallery.screenshot(ThemeChoice.preset("nord").withMode(ColorMode.DARK), Path.of(arguments[0]));
    }

    @AfterEach
    void closeDesktop() {
        desktop.close();
    }

    @Test
    void everyPageDrawsWithoutAWarningFitsTheWindowAndNamesItsControls() {
        desktop.withX11().withEnv("GTK_A11Y", "test");
        Result tour = desktop.run(
                        TestDesktop.java(PageTour.class, desktop.home().toString(), "nord", "DARK"))
                .orThrow();

        assertThat(tour.out()).isEmpty();
        assertThat(tour.err()).doesNotContain("Gtk-", "GLib-", "Exception");
        for (Page page : Page.values()) {
            assertIsTheGallery(desktop.home().resolve(page + ".png"));
        }
    }

    @Test
    void aPictureUnderATilingWaylandCompositorHasTheUsualSize(@TempDir Path runtime) throws IOException {
        List<String> sway =
                new ArrayList<>(List.of("sway", "-c", runtime.resolve("config").toString()));
        Files.writeString(runtime.resolve("config"), "xwayland disable\n");
        if (System.getProperty("user.name").equals("root")) {
            // Sway refuses to run as root.
            desktop.run("chown", "-R", "65534", runtime.toString()).orThrow();
            sway.addAll(0, List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        desktop.withEnv("XDG_RUNTIME_DIR", runtime.toString())
                .withEnv("WLR_BACKENDS", "headless")
                .withEnv("WLR_RENDERER", "pixman")
                .withEnv("WLR_LIBINPUT_NO_DEVICES", "1")
                .start(sway);
        Wait.until("sway's socket", () -> Files.exists(runtime.resolve("wayland-1")));
        hideXvfb().withEnv("WAYLAND_DISPLAY", "wayland-1");

        screenshot().orThrow();

        assertIsTheGallery(picture());
    }

    @Test
    void aPictureNeedsNoDisplay() {
        screenshot().orThrow();

        assertIsTheGallery(picture());
    }

    @Test
    void withNeitherADisplayNorXvfbItSaysWhatItNeeds() {
        hideXvfb();

        assertThat(screenshot().err()).contains("needs a Wayland or X11 display, or else Xvfb", "not on the PATH");
        assertThat(picture()).doesNotExist();
    }

    private TestDesktop hideXvfb() {
        return desktop.withEnv("PATH", desktop.home().toString());
    }

    private Result screenshot() {
        return desktop.run(TestDesktop.java(PagesTest.class, picture().toString()));
    }

    private Path picture() {
        return desktop.home().resolve("nord.png");
    }

    private static void assertIsTheGallery(Path file) {
        Screenshot picture = Screenshot.read(file);
        assertThat(List.of(picture.width(), picture.height())).as("%s", file).containsExactly(1200, 820);
        assertThat(picture.count(NORD_BACKGROUND)).as("%s", file).isGreaterThan(50_000);
        assertThat(picture.count(NORD_ACCENT)).as("%s", file).isGreaterThan(4_000);
        assertThat(picture.count(GTKS_OWN_DARK_VIEW)).as("%s", file).isLessThan(100);
    }
}
