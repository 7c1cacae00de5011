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
import java.util.Arrays;
import javax.swing.JButton;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.tomlj.Toml;

class ModulePathTest {
    @Test
    void theModuleRunsWithoutIconsAndAnIconSaysWhatItLacks() throws URISyntaxException {
        assertThat(run(Plain.class, "-Djava.awt.headless=true"))
                .startsWith("ProgressUI\nSwingIcons needs dev.livery:icons");
    }

    @Test
    void theLookIsSwingsDefaultByItsClassName() throws URISyntaxException {
        assertThat(run(Unaware.class, "-Dswing.defaultlaf=dev.livery.theme.swing.LiveryLookAndFeel"))
                .isEqualTo("Livery in dev.livery.theme.swing, listed\n");
    }

    private static String run(Class<?> main, String option) throws URISyntaxException {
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
                            option,
                            "--module-path=" + modules,
                            "--add-modules=dev.livery.theme.swing",
                            "--class-path=" + home(main),
                            main.getName())
                    .orThrow();

            assertThat(result.err()).doesNotContain("Exception", "SEVERE");
            return result.out();
        }
    }

    private static String home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
    }

    static final class Unaware {
        public static void main(String[] arguments) {
            new JButton().putClientProperty(FlatClientProperties.STYLE_CLASS, "primary");
            LookAndFeel look = UIManager.getLookAndFeel();
            boolean listed = Arrays.stream(UIManager.getInstalledLookAndFeels())
                    .anyMatch(info -> info.getName().equals(look.getName()));
            System.out.println(
                    look.getName() + " in " + look.getClass().getModule().getName() + (listed ? ", listed" : ""));
        }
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
