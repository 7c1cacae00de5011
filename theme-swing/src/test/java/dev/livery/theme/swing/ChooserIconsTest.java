package dev.livery.theme.swing;

import static dev.livery.theme.swing.Swing.draw;
import static dev.livery.theme.swing.Swing.pixels;
import static dev.livery.theme.swing.Swing.withTheme;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Theme;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.UIManager;
import javax.swing.filechooser.FileView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChooserIconsTest {
    private static final ResolvedTheme BREEZE = withIcons("icon_set = 'freedesktop'\nicon_theme = 'breeze'");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"a.png, image-png", "unnamed, application-pdf", "., inode-directory"})
    void aFileHasTheIconOfItsType(String name, String icon) throws IOException {
        Path file = name.equals(".") ? folder : Files.writeString(folder.resolve(name), "%PDF-1.4\n");

        withTheme(
                BREEZE,
                theme -> assertThat(picture(new JFileChooser(folder.toFile()).getIcon(file.toFile())))
                        .isEqualTo(picture(SwingIcons.named(icon))));
    }

    @ParameterizedTest
    @CsvSource({
        "upFolderIcon, arrow_upward",
        "homeFolderIcon, home",
        "newFolderIcon, create_new_folder",
        "listViewIcon, grid_view",
        "detailsViewIcon, list"
    })
    void aButtonHasTheSetsIcon(String key, String icon) {
        withTheme(
                withIcons("icon_set = 'material'"),
                theme -> assertThat(picture(UIManager.getIcon("FileChooser." + key)))
                        .isEqualTo(picture(SwingIcons.named(icon)))
                        .isNotEqualTo(picture(SwingIcons.named("absent"))));
    }

    @Test
    void anApplicationsOwnViewWins() {
        Icon own = new ImageIcon();
        withTheme(BREEZE, theme -> {
            JFileChooser chooser = new JFileChooser(folder.toFile());
            chooser.setFileView(new FileView() {
                @Override
                public Icon getIcon(File file) {
                    return own;
                }
            });
            assertThat(chooser.getIcon(folder.toFile())).isSameAs(own);
        });
    }

    private static int[] picture(Icon icon) {
        return pixels(draw(new JLabel(icon)));
    }

    private static ResolvedTheme withIcons(String toml) {
        return Theme.preset("kde-breeze").merge(Theme.parse(toml)).resolve(ColorMode.DARK);
    }
}
