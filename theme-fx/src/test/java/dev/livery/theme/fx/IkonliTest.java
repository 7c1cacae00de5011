package dev.livery.theme.fx;

import static dev.livery.theme.fx.Desktops.DARK;
import static dev.livery.theme.fx.Fx.color;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ThemeSource;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

@ExtendWith(Fx.class)
@Tag("display")
class IkonliTest {

    @Test
    void theApplicationsColoursWin() {
        Fx.run(() -> {
            FontIcon set = FontIcon.of(Feather.HOME, Color.RED);
            FontIcon styled = new FontIcon(Feather.HOME);
            styled.setStyle(styled.getStyle() + "-fx-icon-color: blue;");
            Fx.themed(DARK, set, styled);

            assertThat(set.getFill()).isEqualTo(Color.RED);
            assertThat(styled.getFill()).isEqualTo(Color.BLUE);
        });
    }

    @Test
    void anIconHasTheTextsColourUntilTheThemeIsClosed() {
        Fx.run(() -> {
            FontIcon icon = new FontIcon(Feather.HOME);
            Scene scene = Fx.show(icon).getScene();
            FxTheme theme = Fx.closedAfterTest(FxTheme.apply(ThemeSource.of(DARK)));
            // An icon answers a new font with a new inline style, which takes a second pass.
            scene.getRoot().applyCss();
            scene.getRoot().applyCss();
            assertThat(icon.getIconColor()).isEqualTo(color(DARK.defaults().textColor()));

            theme.close();
            scene.getRoot().applyCss();
            assertThat(icon.getFill()).isEqualTo(Color.BLACK);
        });
    }
}
