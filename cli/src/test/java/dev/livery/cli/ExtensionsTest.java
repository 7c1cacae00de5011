package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.JarBuilder;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Jars at the end of the class path, where the launcher puts those of a folder named {@code extensions}. */
class ExtensionsTest extends CommandTest {
    private static final String ACCENT = "theme get defaults.accent_color";

    private final Path jar = desktop.home().resolve("extensions/kiosk.jar");

    @Test
    void aReaderThatOnlyDeclaresProvidesIsAsked() {
        kiosk().writeTo(jar);

        assertThat(withTheJar(ACCENT)).isEqualTo("#123456\n");
        assertThat(withTheJar("doctor")).containsPattern("ok +kiosk.jar +ThemeReader in ");
    }

    @Test
    void aReaderThatIsDeclaredInBothWaysIsListedOnce() {
        kiosk().file("META-INF/services/dev.livery.theme.spi.ThemeReader", "kiosk.Kiosk")
                .writeTo(jar);

        assertThat(withTheJar("doctor")).containsOnlyOnce("kiosk ").contains(" ThemeReader in ");
    }

    @Test
    void aDamagedDescriptorStopsNothingAndIsNamed() {
        new JarBuilder(desktop.home()).file("module-info.class", "not a class").writeTo(jar);

        assertThat(withTheJar("doctor")).containsPattern("warning +kiosk.jar .*module-info.class is not valid");
    }

    private JarBuilder kiosk() {
        return new JarBuilder(desktop.home()).source("""
                module kiosk {
                    requires dev.livery.theme;
                    provides dev.livery.theme.spi.ThemeReader with kiosk.Kiosk;
                }
                """).source("""
                package kiosk;
                import dev.livery.theme.*;
                import dev.livery.theme.spi.*;
                public class Kiosk implements ThemeReader {
                    public String name() { return "kiosk"; }
                    public boolean isApplicable(ReadRequest request) { return true; }
                    public DesktopSettings read(ReadRequest request) {
                        return DesktopSettings.builder()
                                .set(ThemeKeys.DEFAULTS_ACCENT_COLOR, Rgba.parse("#123456"), "a test").build();
                    }
                }
                """);
    }

    private String withTheJar(String line) {
        List<String> command = new ArrayList<>(command(line));
        int path = command.indexOf("-cp") + 1;
        command.set(path, command.get(path) + File.pathSeparator + jar);
        return desktop.run(command).orThrow().out();
    }
}
