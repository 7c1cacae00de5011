package dev.livery.theme.swing.modular;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.FlatLaf;
import dev.livery.base.Text;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.swing.SwingIcons;
import dev.livery.theme.swing.SwingTheme;
import java.awt.EventQueue;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import org.junit.jupiter.api.Test;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.tomlj.Toml;

class ModulePathTest {
    @Test
    void theModuleRunsWithoutIconsAndAnIconSaysWhatItLacks() throws URISyntaxException {
        String modules = String.join(
                File.pathSeparator,
                home(SwingTheme.class),
                home(Theme.class),
                home(Text.class),
                home(UnicodeBOMInputStream.class),
                home(FlatLaf.class),
                home(Toml.class));
        try (TestDesktop desktop = TestDesktop.create()) {
            Result result = desktop.run(
                            TestDesktop.jdkTool("java"),
                            "--module-path=" + modules,
                            "--add-modules=dev.livery.theme.swing",
                            "--class-path=" + home(Plain.class),
                            Plain.class.getName())
                    .orThrow();

            assertThat(result.err()).doesNotContain("Exception", "SEVERE");
            assertThat(result.out()).startsWith("ProgressUI\nSwingIcons needs dev.livery:icons");
        }
    }

    private static String home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    /** Uses what Swing and FlatLaf create by reflection. */
    static final class Plain {
        public static void main(String[] arguments) {
            SwingTheme.apply(ThemeChoice.preset("nord"));
            EventQueue.invokeLater(() -> {
                new JRadioButton().putClientProperty(FlatClientProperties.STYLE_CLASS, "large");
                System.out.println(new JProgressBar().getUI().getClass().getSimpleName());
                try {
                    SwingIcons.of(IconRole.ACTION_SAVE);
                } catch (IllegalStateException e) {
                    System.out.println(e.getMessage());
                }
                System.exit(0);
            });
        }
    }
}
