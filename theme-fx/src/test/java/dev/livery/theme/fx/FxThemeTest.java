package dev.livery.theme.fx;

import static dev.livery.theme.fx.Fx.color;
import static dev.livery.theme.fx.Fx.fill;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Alert.AlertType;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.skin.SliderSkin;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Fx.class)
@Tag("display")
class FxThemeTest {
    private static final ResolvedTheme NORD = Theme.preset("nord").resolve(ColorMode.DARK);
    private static final ResolvedTheme GRUVBOX = Theme.preset("gruvbox").resolve(ColorMode.LIGHT);

    private final ChangingSource source = new ChangingSource(NORD);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void followsItsSourceAndGivesTheOldLookBack(boolean wholeApplication) {
        Button button = Fx.call(() -> new Button("Button"));
        button.setFocusTraversable(false);
        Scene scene = Fx.call(() -> Fx.show(button).getScene());
        Paint modena = Fx.call(() -> fill(button));
        FxTheme theme = apply(wholeApplication, scene);
        assertThat(Fx.call(() -> fill(button))).isEqualTo(color(NORD.button().backgroundColor()));

        List<String> seen = new ArrayList<>();
        theme.themeProperty()
                .addListener((property, old, now) -> seen.add(now.name() + Platform.isFxApplicationThread()));
        source.set(GRUVBOX);
        assertThat(Fx.call(() -> fill(button))).isEqualTo(color(GRUVBOX.button().backgroundColor()));
        assertThat(scene.getFill()).isEqualTo(color(GRUVBOX.window().backgroundColor()));
        assertThat(seen).containsExactly(GRUVBOX.name() + true);

        theme.close();
        assertThat(Fx.call(() -> fill(button))).isEqualTo(modena);
        assertThat(scene.getFill()).isEqualTo(Color.WHITE);
        assertThat(source.listeners).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void openPopupsAndDialogsFollowToo(boolean wholeApplication) {
        Stage stage = Fx.call(Fx::show);
        apply(wholeApplication, stage.getScene());
        Alert alert = Fx.call(() -> new Alert(AlertType.ERROR, "Message"));
        ContextMenu menu = Fx.call(() -> new ContextMenu(new MenuItem("Item")));
        Fx.run(() -> {
            alert.initOwner(stage);
            alert.show();
            menu.setAutoHide(false);
            menu.show(stage);
        });

        for (ResolvedTheme theme : List.of(NORD, GRUVBOX)) {
            source.set(theme);
            Fx.run(() -> {
                assertThat(fill(menu.getSkin().getNode()))
                        .isEqualTo(color(theme.menu().backgroundColor()));
                assertThat(fill(alert.getDialogPane()))
                        .isEqualTo(color(theme.dialog().backgroundColor()));
                assertThat(fill(alert.getGraphic()))
                        .isEqualTo(color(theme.defaults().dangerColor()));
            });
        }
    }

    @Test
    void aScenesThemeLeavesOtherWindowsAlone() {
        apply(false, Fx.call(Fx::show).getScene());

        assertThat(Fx.call(() -> fill(Fx.show().getScene().getRoot()))).hasToString("0xf4f4f4ff");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSecondThemeClosesTheFirst(boolean wholeApplication) {
        Scene scene = Fx.call(Fx::show).getScene();
        FxTheme first = apply(wholeApplication, scene);
        ThemeSource second = ThemeSource.of(GRUVBOX);
        Fx.closedAfterTest(wholeApplication ? FxTheme.apply(second) : FxTheme.apply(scene, second));
        Fx.run(() -> assertThat(source.listeners).isEmpty());
        first.close();

        assertThat(Fx.call(() -> fill(scene.getRoot())))
                .isEqualTo(color(GRUVBOX.window().backgroundColor()));
    }

    @Test
    void anApplicationsOwnStylingWinsAndCanLookColorsUp() {
        Fx.run(() -> {
            Button button = new Button("Button");
            button.setTextFill(Color.RED);
            Slider slider = new Slider();
            SliderSkin skin = new SliderSkin(slider) {};
            slider.setSkin(skin);
            Scene scene = Fx.themed(NORD, button, slider);
            scene.getStylesheets().add("data:text/css,.button{-fx-background-color:-livery-accent-color}");
            scene.getRoot().setStyle("-fx-background-color: -livery-sidebar-background-color");

            assertThat(fill(button)).isEqualTo(color(NORD.defaults().accentColor()));
            assertThat(fill(scene.getRoot())).isEqualTo(color(NORD.sidebar().backgroundColor()));
            assertThat(button.getTextFill()).isEqualTo(Color.RED);
            assertThat(slider.getSkin()).isSameAs(skin);
        });
    }

    @Test
    void aSliderThatWasAlreadyShowingGetsItsFill() {
        Slider slider = Fx.call(Slider::new);
        apply(true, Fx.call(() -> Fx.show(slider)).getScene());

        assertThat(Fx.call(() -> fill(slider.lookup(".fill"))))
                .isEqualTo(color(NORD.slider().fillColor()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSheetIsFreedOnceAnotherIsApplied(boolean wholeApplication) {
        Scene scene = Fx.call(() -> Fx.show(new Button("Button"))).getScene();
        apply(wholeApplication, scene);
        WeakReference<String> sheet = Fx.call(() -> {
            scene.getRoot().applyCss();
            return new WeakReference<>(
                    wholeApplication ? Application.getUserAgentStylesheet() : scene.getUserAgentStylesheet());
        });
        assertThat(sheet.get()).isNotNull();
        source.set(GRUVBOX);

        Wait.until("the old sheet to be collected", () -> {
            Fx.run(scene.getRoot()::applyCss);
            System.gc();
            return sheet.get() == null;
        });
    }

    private FxTheme apply(boolean wholeApplication, Scene scene) {
        return Fx.closedAfterTest(
                Fx.call(() -> wholeApplication ? FxTheme.apply(source) : FxTheme.apply(scene, source)));
    }
}
