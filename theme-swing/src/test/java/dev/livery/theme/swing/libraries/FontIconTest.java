package dev.livery.theme.swing.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.Rgba;
import dev.livery.theme.swing.LiveTest;
import dev.livery.theme.swing.Swing;
import java.awt.Color;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.kordamp.ikonli.swing.FontIcon;

class FontIconTest extends LiveTest {
    private final FontIcon icon = FontIcon.of(FontAwesomeSolid.SQUARE, 16);

    @Test
    void anIconTakesTheColourOfItsTextAndIsLeftAsItWas() {
        source.change(DARK);

        assertThat(pixelsOf(DARK.defaults().font().color(), true)).isGreaterThan(100);
        assertThat(icon.getIconColor()).isSameAs(Color.BLACK);
    }

    @Test
    void aColourThatTheProgramGaveStays() {
        source.change(DARK);
        icon.setIconColor(new Color(0));

        assertThat(pixelsOf(Rgba.rgb(0), true)).isGreaterThan(100);
    }

    @Test
    void aDisabledLabelShowsItsIconInTheDisabledColour() {
        Rgba disabled = LIGHT.defaults().disabledTextColor().over(LIGHT.window().backgroundColor());

        assertThat(pixelsOf(disabled, false)).isGreaterThan(100);
    }

    private long pixelsOf(Rgba color, boolean enabled) {
        return Swing.get(() -> {
            JLabel label = new JLabel(icon);
            label.setEnabled(enabled);
            return Swing.count(Swing.draw(label), color);
        });
    }
}
