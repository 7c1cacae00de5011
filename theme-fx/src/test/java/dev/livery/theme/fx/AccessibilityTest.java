package dev.livery.theme.fx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.theme.Accessibility;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.paint.Paint;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Fx.class)
@Tag("display")
class AccessibilityTest {

    @Test
    void textScaleEnlargesTextAndTheControlAroundIt() {
        Fx.run(() -> {
            Button usual = new Button("Text");
            Button large = new Button("Text");
            Fx.themed(wishing("nothing"), usual);
            Fx.themed(wishing("large text"), large);

            assertThat(large.getFont().getSize()).isCloseTo(2 * usual.getFont().getSize(), within(0.01));
            assertThat(large.getHeight()).isGreaterThan(usual.getHeight() + 8);
        });
    }

    @Test
    void highContrastStrengthensBorders() {
        Fx.run(() -> {
            assertThat(borderContrast("nothing")).isLessThan(2);
            assertThat(borderContrast("contrast")).isGreaterThanOrEqualTo(3);
        });
    }

    @ParameterizedTest
    @CsvSource({"nothing, true", "stillness, false"})
    void reducedMotionStopsAnimations(String wish, boolean moves) {
        Fx.run(() -> {
            TitledPane expander = new TitledPane("Title", new Label("Content"));
            ProgressBar bar = new ProgressBar();
            Fx.themed(wishing(wish), expander, bar);

            assertThat(expander.isAnimated()).isEqualTo(moves);
            assertThat(Fx.fill(bar.lookup(".bar")).isOpaque()).isEqualTo(moves);
        });
    }

    private static double borderContrast(String wish) {
        TextField field = new TextField();
        Fx.themed(wishing(wish), field);
        return rgba(field.getBorder().getStrokes().get(0).getTopStroke()).contrastWith(rgba(Fx.fill(field)));
    }

    private static ResolvedTheme wishing(String wish) {
        Accessibility wishes = new Accessibility(
                wish.equals("contrast"), wish.equals("stillness"), false, wish.equals("large text") ? 2 : 1);
        return Theme.preset("adwaita").resolve(ColorMode.LIGHT).withAccessibility(wishes);
    }

    private static Rgba rgba(Paint color) {
        return Rgba.parse(color.toString().replace("0x", "#"));
    }
}
