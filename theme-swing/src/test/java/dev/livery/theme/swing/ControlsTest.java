package dev.livery.theme.swing;

import static dev.livery.theme.swing.Swing.count;
import static dev.livery.theme.swing.Swing.draw;
import static dev.livery.theme.swing.Swing.pixels;
import static dev.livery.theme.swing.Swing.styled;
import static dev.livery.theme.swing.Swing.withTheme;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.formdev.flatlaf.util.UIScale;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKeys;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.UIManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlsTest {
    private static final ResolvedTheme ADWAITA = Swing.preset("adwaita", ColorMode.LIGHT);

    @ParameterizedTest
    @ValueSource(strings = {"adwaita", "kde-breeze", "material"})
    void controlsHaveTheThemesHeights(String preset) {
        withTheme(Swing.preset(preset, ColorMode.DARK), theme -> {
            assertThat(height(new JButton("Save"))).isEqualTo(theme.button().minHeightPx());
            assertThat(height(new JTextField("Text"))).isEqualTo(theme.input().minHeightPx());
            assertThat(height(new JComboBox<>(new String[] {"One"})))
                    .isEqualTo(theme.comboBox().minHeightPx());
            assertThat(height(new JMenuItem("Open"))).isEqualTo(theme.menu().rowHeightPx());
        });
    }

    @Test
    void aCheckBoxHasTheThemesSizeAndFill() {
        withTheme(ADWAITA, theme -> {
            double side = theme.checkbox().indicatorWidthPx();
            assertThat(UIManager.getIcon("CheckBox.icon").getIconWidth()).isEqualTo((int) side);
            assertThat(count(draw(new JCheckBox("", true)), theme.checkbox().checkedBackground()))
                    .isGreaterThan((long) (side * side / 2));
            assertThat(count(draw(new JRadioButton("", false)), theme.checkbox().checkedBackground()))
                    .isZero();
        });
    }

    @Test
    void aSwitchMovesItsThumbAndIsACheckBoxAgainWithoutTheTheme() {
        List<JCheckBox> kept = new ArrayList<>();
        withTheme(ADWAITA, theme -> {
            JCheckBox toggle = styled(new JCheckBox(), "switch");
            int thumb = theme.get(ThemeKeys.SWITCH_THUMB_BACKGROUND).argb();
            BufferedImage off = draw(toggle);
            toggle.setSelected(true);
            BufferedImage on = draw(toggle);

            assertThat(off.getRGB(off.getWidth() / 3, off.getHeight() / 2)).isEqualTo(thumb);
            assertThat(on.getRGB(on.getWidth() * 2 / 3, on.getHeight() / 2)).isEqualTo(thumb);
            assertThat(on.getRGB(on.getWidth() / 3, on.getHeight() / 2))
                    .isEqualTo(theme.get(ThemeKeys.SWITCH_CHECKED_BACKGROUND).argb());
            kept.add(toggle);
        });
        Swing.run(() -> {
            kept.get(0).updateUI();
            assertThat(pixels(draw(kept.get(0)))).isEqualTo(pixels(draw(new JCheckBox("", true))));
        });
    }

    @Test
    void aSeeThroughSurfaceIsMadeOpaque() {
        withTheme(
                Swing.adwaitaWith(ThemeKeys.LIST_BACKGROUND_COLOR, new Rgba(255, 0, 0, 128)),
                theme -> assertThat(new JTree().getBackground())
                        .isEqualTo(Swing.awt(theme.list()
                                .backgroundColor()
                                .over(theme.defaults().backgroundColor()))));
    }

    @Test
    void textScaleGrowsTextOnceAndControlsWithIt() {
        withTheme(ADWAITA.withAccessibility(new Accessibility(false, false, false, 2.5)), theme -> {
            JButton button = new JButton("Save");
            int text = button.getFontMetrics(button.getFont()).getHeight();

            assertThat((double) button.getFont().getSize2D())
                    .isCloseTo(2.5 * ADWAITA.button().font().sizePx(), within(0.01));
            assertThat(height(button)).isBetween(text + 2.0, text + 16.0);
            assertThat(new JTable().getRowHeight()).isGreaterThanOrEqualTo(text);
            assertThat(UIScale.getUserScaleFactor()).isEqualTo(1);
        });
    }

    @Test
    void highContrastDrawsStrongerBorders() {
        withTheme(ADWAITA.withAccessibility(new Accessibility(true, false, false, 1)), theme -> {
            BufferedImage field = draw(new JTextField(8));
            Rgba border = Rgba.rgb(field.getRGB(field.getWidth() / 2, 0) & 0xffffff);

            assertThat(border.contrastWith(theme.defaults().backgroundColor())).isGreaterThan(4.4);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anIndeterminateBarIsEvenOnlyUnderReducedMotion(boolean reduced) {
        withTheme(ADWAITA.withAccessibility(new Accessibility(false, reduced, false, 1)), theme -> {
            JProgressBar bar = new JProgressBar();
            bar.setIndeterminate(true);
            BufferedImage image = draw(bar);
            int middle = image.getHeight() / 2;

            assertThat(image.getRGB(10, middle))
                    .isNotEqualTo(bar.getBackground().getRGB());
            assertThat(image.getRGB(10, middle) == image.getRGB(image.getWidth() - 10, middle))
                    .isEqualTo(reduced);
        });
    }

    @Test
    void aDisabledBarFades() {
        withTheme(ADWAITA, theme -> {
            JProgressBar bar = new JProgressBar();
            bar.setValue(100);
            bar.setEnabled(false);
            BufferedImage image = draw(bar);
            double opacity = theme.defaults().disabledOpacity();
            double red = opacity * bar.getForeground().getRed()
                    + (1 - opacity) * bar.getParent().getBackground().getRed();

            assertThat(Math.abs((image.getRGB(20, image.getHeight() / 2) >> 16 & 0xff) - red))
                    .isLessThan(2);
        });
    }

    @Test
    void theChosenMenuItemIsOutlined() {
        withTheme(Swing.preset("kde-breeze", ColorMode.LIGHT), theme -> {
            JMenuItem item = new JMenuItem("Open");
            assertThat(count(draw(item), theme.menu().hoverBorderColor())).isZero();
            item.setArmed(true);
            assertThat(count(draw(item), theme.menu().hoverBorderColor())).isGreaterThan(50);
        });
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0, true", "1, false", "1, true"})
    void aSlidersOutlineFollowsItsFill(int orientation, boolean inverted) {
        withTheme(Swing.preset("kde-breeze", ColorMode.LIGHT), theme -> {
            JSlider slider = new JSlider(orientation, 0, 100, 20);
            slider.setInverted(inverted);
            BufferedImage image = draw(slider);
            assertThat(count(image, theme.slider().fillBorderColor()))
                    .isPositive()
                    .isLessThan(count(image, theme.slider().trackBorderColor()) / 3);
        });
    }

    @Test
    void aBarInTheProgramsOwnColourLacksTheThemesOutline() {
        withTheme(Swing.preset("kde-breeze", ColorMode.LIGHT), theme -> {
            JProgressBar bar = new JProgressBar();
            bar.setValue(50);
            assertThat(count(draw(bar), theme.progressBar().fillBorderColor())).isPositive();
            bar.setForeground(Color.RED);
            assertThat(count(draw(bar), theme.progressBar().fillBorderColor())).isZero();
        });
    }

    private static double height(JComponent component) {
        return component.getPreferredSize().height;
    }
}
