package dev.livery.theme.fx;

import static dev.livery.theme.fx.Desktops.DARK;
import static dev.livery.theme.fx.Fx.color;
import static dev.livery.theme.fx.Fx.fill;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Shape;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.controlsfx.control.PlusMinusSlider;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.Rating;
import org.controlsfx.control.StatusBar;
import org.controlsfx.control.ToggleSwitch;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionUtils;
import org.controlsfx.glyphfont.Glyph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Fx.class)
@Tag("display")
class ControlsFxTest {

    @Test
    void aStarIsAsLargeAsItsPicture() {
        Fx.run(() -> {
            Rating rating = new Rating();
            Fx.themed(Theme.preset("kde-breeze").resolve(ColorMode.LIGHT), rating);
            Region star = (Region) rating.lookup(".button");

            assertThat(List.of(star.getWidth(), star.getHeight()))
                    .containsOnly(
                            star.getBackground().getImages().get(0).getImage().getWidth());
        });
    }

    @Test
    void aPlusMinusSliderHasNoFill() {
        Fx.run(() -> {
            Scene scene = Fx.themed(DARK, new PlusMinusSlider());

            assertThat(scene.lookup(".fill").isVisible()).isFalse();
        });
    }

    @Test
    void aSwitchHasTheThemesSizeAndColour() {
        Fx.run(() -> {
            ToggleSwitch toggle = new ToggleSwitch();
            toggle.setSelected(true);
            Region track = (Region) Fx.themed(DARK, toggle).lookup(".thumb-area");

            assertThat(fill(track)).isEqualTo(color(DARK.switchControl().checkedBackground()));
            assertThat(track.getWidth()).isEqualTo(DARK.switchControl().trackWidthPx());
        });
    }

    @Test
    void anActionsGlyphKeepsAColourThatTheApplicationGaveIt() {
        Fx.run(() -> {
            Action action = ControlsFxSpecimens.glyphAction("Red");
            ((Glyph) action.getGraphic()).color(Color.RED);
            Button button = ActionUtils.createButton(action);
            Fx.themed(DARK, button);

            assertThat(((Glyph) button.getGraphic()).getTextFill()).isEqualTo(Color.RED);
        });
    }

    @Test
    void theApplicationsSheetAndSettersWinOverTheRulesForAControl() {
        Fx.run(() -> {
            ToggleSwitch toggle = new ToggleSwitch();
            StatusBar status = new StatusBar();
            status.setBackground(Background.fill(Color.BLUE));
            Scene scene = Fx.themed(DARK, toggle, status);
            scene.getStylesheets().add("data:text/css,.thumb-area{-fx-background-color:red}");

            assertThat(fill(toggle.lookup(".thumb-area"))).isEqualTo(Color.RED);
            assertThat(fill(status)).isEqualTo(Color.BLUE);
        });
    }

    @Test
    void theApplicationsSheetWinsInAPopOver() {
        Fx.run(() -> {
            Fx.closedAfterTest(FxTheme.apply(ThemeSource.of(DARK)));
            Button owner = new Button();
            Fx.show(owner).getScene().getStylesheets().add("data:text/css,.border{-fx-fill:red}");

            assertThat(bubbleFill(ControlsFxSpecimens.openPopOver(owner))).isEqualTo(Color.RED);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOpenPopOverTakesTheThemeAndGetsItsOwnLookBack(boolean wholeApplication) {
        Fx.run(() -> {
            Button owner = new Button();
            Scene scene = Fx.show(owner).getScene();
            PopOver popOver = ControlsFxSpecimens.openPopOver(owner);
            Paint own = bubbleFill(popOver);
            List<String> sheets = List.copyOf(popOver.getRoot().getStylesheets());
            ThemeSource source = ThemeSource.of(DARK);

            FxTheme theme = Fx.closedAfterTest(wholeApplication ? FxTheme.apply(source) : FxTheme.apply(scene, source));
            assertThat(bubbleFill(popOver)).isEqualTo(color(DARK.popover().backgroundColor()));

            theme.close();
            assertThat(bubbleFill(popOver)).isEqualTo(own);
            assertThat(popOver.getRoot().getStylesheets()).isEqualTo(sheets);
        });
    }

    @Test
    void aNotificationGetsItsOwnLookBack() {
        Fx.run(() -> {
            FxTheme theme = Fx.closedAfterTest(FxTheme.apply(ThemeSource.of(DARK)));
            Stage owner = Fx.show();
            ControlsFxSpecimens.note(owner, "Note").show();
            Scene popup = Window.getWindows().get(1).getScene();
            theme.close();
            popup.getRoot().applyCss();

            assertThat(((Label) popup.lookup(".title")).getTextFill()).isEqualTo(Color.web("#292929"));
            assertThat(owner.getScene().getStylesheets())
                    .singleElement()
                    .asString()
                    .endsWith("notificationpopup.css");
        });
    }

    private static Paint bubbleFill(PopOver popOver) {
        popOver.getOwnerWindow().getScene().getRoot().applyCss();
        popOver.getScene().getRoot().applyCss();
        Node bubble = popOver.getRoot().lookup(".border");
        return ((Shape) bubble).getFill();
    }
}
