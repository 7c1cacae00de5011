package dev.livery.theme.swing;

import static dev.livery.theme.swing.Swing.count;
import static dev.livery.theme.swing.Swing.draw;
import static dev.livery.theme.swing.Swing.pixels;
import static dev.livery.theme.swing.Swing.withTheme;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.spi.IconRole;
import java.awt.Color;
import java.awt.ComponentOrientation;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JToggleButton;
import org.junit.jupiter.api.Test;

class SwingIconsTest {
    private static final ResolvedTheme MATERIAL = withSet("material");
    private static final ThemedIcon SAVE = SwingIcons.of(IconRole.ACTION_SAVE).withSize(48);

    @Test
    void aSymbolicIconTakesTheColourOfItsText() {
        withTheme(MATERIAL, theme -> {
            JLabel label = new JLabel(SAVE);
            assertThat(count(draw(label), theme.defaults().textColor())).isGreaterThan(100);
            label.setEnabled(false);
            assertThat(count(draw(label), theme.defaults().disabledTextColor())).isGreaterThan(100);

            assertThat(count(draw(new JToggleButton(SAVE, true)), theme.button().primaryTextColor()))
                    .isGreaterThan(100);
            assertThat(count(draw(new JLabel(SAVE.withColor(Color.RED))), Rgba.rgb(0xff0000)))
                    .isGreaterThan(100);
        });
    }

    @Test
    void oneIconFollowsTheThemesSetAndSize() {
        List<int[]> pictures = new ArrayList<>();
        withTheme(MATERIAL, theme -> pictures.add(pixels(draw(new JLabel(SAVE)))));
        withTheme(withSet("lucide"), theme -> pictures.add(pixels(draw(new JLabel(SAVE)))));
        assertThat(pictures.get(0)).isNotEqualTo(pictures.get(pictures.size() - 1));

        Icon forToolbars = SAVE.withSize(ThemeKeys.TOOLBAR_ICON_SIZE_PX);
        withTheme(
                Swing.adwaitaWith(ThemeKeys.TOOLBAR_ICON_SIZE_PX, 37.0),
                theme -> assertThat(forToolbars.getIconWidth()).isEqualTo(37));
    }

    @Test
    void aScaledScreenGetsItsOwnPixels() {
        withTheme(MATERIAL, theme -> assertThat(paint(SAVE.withSize(32), 1.5)).isEqualTo(paint(SAVE, 1)));
    }

    @Test
    void backTurnsRoundWhereTextRunsFromTheRight() {
        withTheme(MATERIAL, theme -> {
            JLabel label = new JLabel(SwingIcons.of(IconRole.NAV_BACK).withSize(48));
            BufferedImage usual = draw(label);
            label.setComponentOrientation(ComponentOrientation.RIGHT_TO_LEFT);
            BufferedImage turned = draw(label);

            assertThat(pixels(turned)).isNotEqualTo(pixels(usual));
            for (int x = 0; x < 48; x++) {
                assertThat(turned.getRGB(x, 16)).isEqualTo(usual.getRGB(47 - x, 16));
            }
        });
    }

    @Test
    void anUnknownNameIsBlankAndAWrongSizeIsRefused() {
        withTheme(
                MATERIAL,
                theme -> assertThat(paint(SwingIcons.named("no-such-icon"), 1)).containsOnly(0));
        assertThatThrownBy(() -> SAVE.withSize(0)).hasMessageContaining("between 1 and 1024");
    }

    private static int[] paint(Icon icon, double scale) {
        BufferedImage image = new BufferedImage(48, 48, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.scale(scale, scale);
        icon.paintIcon(null, g, 0, 0);
        return pixels(image);
    }

    private static ResolvedTheme withSet(String set) {
        return Theme.preset("material")
                .merge(Theme.builder().iconSet(set).build())
                .resolve(ColorMode.LIGHT);
    }
}
