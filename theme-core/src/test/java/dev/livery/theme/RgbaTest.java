package dev.livery.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.livery.testdesktop.Fuzz;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RgbaTest {
    @ParameterizedTest
    @CsvSource({"'#abc',#aabbcc", "ABC8,#aabbcc88", "3584E4,#3584e4", "'#3584e4ff',#3584e4", "'#00000000',#00000000"})
    void readsEveryHexForm(String written, String canonical) {
        assertThat(Rgba.parse(written)).hasToString(canonical);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#", "red", " #fff", "#fffff", "##fff", "rgb(1,2,3)", "+12", "#\uff11\uff12\uff13"})
    void refusesOtherText(String written) {
        assertThatThrownBy(() -> Rgba.parse(written)).hasMessageContaining("is not a colour");
    }

    @Test
    void writingThenReadingGivesTheSameColour() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Rgba color = new Rgba(random.nextInt(256), random.nextInt(256), random.nextInt(256), random.nextInt(256));
            assertThat(Rgba.parse(color.toString())).isEqualTo(color);
        }
    }

    @Test
    @Tag("fuzz")
    void onlyHexIsReadAndAllElseIsRefused() {
        Fuzz.rounds(3000).texts(List.of("#abc", "ABC8", "3584E4", "#3584e4ff"), text -> {
            if (text.matches("#?(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})")) {
                assertThat(Rgba.parse(text).toString()).matches("#[0-9a-f]{6,8}");
            } else {
                assertThatThrownBy(() -> Rgba.parse(text)).hasMessageContaining("is not a colour");
            }
        });
    }

    @Test
    void contrastFollowsWcag() {
        Rgba white = Rgba.parse("#fff");
        assertThat(Rgba.parse("#000").contrastWith(white)).isCloseTo(21, within(1e-9));
        assertThat(Rgba.parse("#767676").contrastWith(white)).isCloseTo(4.54, within(0.005));
        assertThat(Rgba.parse("#00000000").contrastWith(white)).isEqualTo(1);
    }

    @Test
    void blendingWeighsByAlpha() {
        assertThat(Rgba.parse("#ff000080").over(Rgba.parse("#00f"))).hasToString("#80007f");
        assertThat(Rgba.parse("#0000").mix(Rgba.parse("#fff"), 0.2)).hasToString("#ffffff33");
    }
}
