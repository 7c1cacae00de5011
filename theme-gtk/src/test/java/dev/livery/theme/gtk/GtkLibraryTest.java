package dev.livery.theme.gtk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.internal.Loader;
import dev.livery.theme.gtk.internal.Locator;
import dev.livery.theme.gtk.internal.connector.GtkConnector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GtkLibraryTest {
    @TempDir
    Path folder;

    @Test
    void theSystemsGtkIsUsedWhereItIsNewEnough() throws IOException {
        Path prefix = gtk("prefix", "2200.4");

        assertThat(new Locator(List.of(gtk("new", "1600.3")), List.of(prefix))
                        .find()
                        .orElseThrow())
                .hasToString("GTK 4.16.3, the system's, in " + folder.resolve("new"));
        assertThat(new Locator(List.of(gtk("old", "1506.0")), List.of(prefix))
                        .find()
                        .orElseThrow())
                .hasToString("GTK 4.22.4, in " + prefix);
    }

    @Test
    void anOldGtkIsNamedInOneSentence() throws IOException {
        Locator locator = new Locator(List.of(gtk("old", "800.3")), List.of(folder.resolve("absent")));

        assertThatThrownBy(() -> Loader.load(locator))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage(
                        "GTK 4.16 or later is needed, but only 4.8.3 was found (the system's, in %s);"
                                + " install one, or set LIVERY_GTK to a prefix that holds one.",
                        folder.resolve("old"));
    }

    @Test
    void aBrokenGtkGivesASentenceAndExportNeedsNone() throws IOException {
        List<String> broken = List.of("-Djavagi.path=" + gtk("broken", "1800.0"));
        try (TestDesktop desktop = TestDesktop.create()) {
            assertThat(desktop.run(TestDesktop.java(broken, User.class))
                            .orThrow()
                            .out())
                    .contains("@define-color accent_bg_color #3584e4;")
                    .contains("GTK 4.16 or later is needed, but the one in " + folder.resolve("broken")
                            + " does not load;");
        }
    }

    @Test
    void aMissingDisplayGivesASentence() {
        try (TestDesktop desktop = TestDesktop.create()) {
            assertThat(desktop.run(TestDesktop.java(User.class)).orThrow().out())
                    .contains("GTK cannot open a display;");
        }
    }

    /** An empty file with the name that a release's library has. */
    private Path gtk(String name, String release) throws IOException {
        Path libraries = Files.createDirectory(folder.resolve(name));
        Files.createSymbolicLink(
                libraries.resolve("libgtk-4.so.1"), Files.createFile(libraries.resolve("libgtk-4.so.1." + release)));
        return libraries;
    }

    static final class User {
        private User() {}

        public static void main(String[] arguments) {
            ResolvedTheme theme = Theme.preset("adwaita").resolve(ColorMode.LIGHT);
            System.out.println(new GtkConnector().export(theme));
            try {
                GtkTheme.apply(ThemeSource.of(theme));
            } catch (IllegalStateException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
