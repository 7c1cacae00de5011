package dev.livery.theme.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.icons.CustomRole;
import dev.livery.icons.FileType;
import dev.livery.icons.IconColors;
import dev.livery.icons.IconRenderer;
import dev.livery.icons.Icons;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRole;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.geometry.NodeOrientation;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToolBar;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Fx.class)
@Tag("display")
class FxIconTest {
    private static final ResolvedTheme DARK = Theme.preset("nord").resolve(ColorMode.DARK);
    private static final ResolvedTheme LIGHT = Theme.preset("gruvbox").resolve(ColorMode.LIGHT);

    private final ChangingSource source = new ChangingSource(DARK);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void followsTheColourSetAndIconThemeAlsoInAPopup(boolean wholeApplication) {
        FxIcon role = FxIcon.of(IconRole.ACTION_SAVE);
        FxIcon named = FxIcon.named("folder");
        FxIcon inMenu = FxIcon.of(IconRole.ACTION_SAVE);
        Fx.run(() -> {
            Stage stage = Fx.show(role, named);
            Fx.closedAfterTest(wholeApplication ? FxTheme.apply(source) : FxTheme.apply(stage.getScene(), source));
            new ContextMenu(new MenuItem("Save", inMenu)).show(stage);
        });
        awaitInk(role, DARK.defaults().textColor());
        source.set(LIGHT);
        awaitInk(role, LIGHT.defaults().textColor());

        for (String iconTheme : List.of("Adwaita", "Papirus")) {
            ResolvedTheme theme = with("icon_set = 'material'\nicon_theme = '" + iconTheme + "'");
            source.set(theme);
            awaitArtwork(role, Icons.find(IconRole.ACTION_SAVE, 16, 1, theme));
            awaitArtwork(inMenu, Icons.find(IconRole.ACTION_SAVE, 16, 1, theme));
            awaitArtwork(named, Icons.find("folder", 16, 1, theme));
        }
    }

    @Test
    void aZoomedIconKeepsTheArtworkOfItsUnzoomedSize() {
        ResolvedTheme dense = Theme.preset("kde-breeze")
                .merge(Theme.parse("icon_set = 'freedesktop'\nicon_theme = 'Adwaita'", "icons"))
                .resolve(ColorMode.LIGHT, 192);
        FxIcon folder = FxIcon.of(IconRole.FOLDER_CLOSED);
        Fx.run(() -> Fx.closedAfterTest(FxTheme.apply(Fx.show(folder).getScene(), new ChangingSource(dense))));

        Wait.until("an icon of twice the size", () -> Fx.call(() -> pixels(folder)).length == 32 * 32);
        awaitInk(folder, dense.defaults().textColor());
    }

    @Test
    void takesTheColourOfTheTextBesideIt() {
        FxIcon inButton = FxIcon.of(IconRole.ACTION_ADD);
        FxIcon inRow = FxIcon.of(IconRole.ACTION_ADD);
        FxIcon inLabel = FxIcon.of(IconRole.ACTION_ADD);
        Button button = Fx.call(() -> new Button("Add", inButton));
        Label label = Fx.call(() -> new Label("Add", inLabel));
        ListView<Node> list = Fx.call(() -> new ListView<>(FXCollections.observableArrayList(inRow)));
        // At 16 pixels, no pixel of so thin a stroke is opaque.
        List.of(inButton, inRow, inLabel).forEach(icon -> icon.setSize(24));
        show(button, label, list);
        awaitInk(inButton, DARK.button().font().color());
        awaitInk(inRow, DARK.list().itemFont().color());

        Fx.run(() -> {
            button.setDefaultButton(true);
            label.setDisable(true);
            list.getSelectionModel().selectFirst();
            list.pseudoClassStateChanged(javafx.css.PseudoClass.getPseudoClass("focus-within"), true);
        });
        awaitInk(inButton, DARK.button().primaryTextColor());
        awaitInk(inLabel, DARK.defaults().disabledTextColor());
        awaitInk(inRow, DARK.list().selectionTextColor());
    }

    @Test
    void isSizedByItsPlaceUnlessToldAndIsThereInAFirstSnapshot() {
        Fx.run(() -> {
            FxIcon inBar = FxIcon.of(IconRole.HELP);
            FxIcon styled = FxIcon.of(IconRole.HELP);
            styled.setStyle("-fx-icon-size: 40; -fx-icon-color: #ff0000;");
            FxIcon missing = FxIcon.named("../no-such-icon");
            missing.setSize(30);
            Fx.themed(DARK, new ToolBar(inBar), styled, missing);

            assertThat(view(inBar).getImage().getWidth())
                    .isEqualTo(DARK.toolbar().iconSizePx());
            assertThat(pixels(styled)).hasSize(40 * 40).contains(0xffff0000);
            assertThat(missing.getWidth()).isEqualTo(30);
            assertThat(pixels(missing)).isEmpty();
        });
    }

    @Test
    void showsTheIconOfAFile() {
        ResolvedTheme theme = with("icon_set = 'freedesktop'\nicon_theme = 'breeze'");
        source.set(theme);
        FxIcon icon = FxIcon.file(FileType.ofName("report.pdf"));
        show(icon);

        awaitArtwork(icon, Icons.find("application-pdf", 16, 1, theme));
    }

    @Test
    void showsACustomRoleInASceneWithNoTheme() {
        Fx.run(() -> {
            FxIcon icon = FxIcon.custom(OwnRole.RED_SQUARE);
            new Scene(new VBox(icon)).snapshot(null);

            assertThat(pixels(icon)).hasSize(16 * 16).containsOnly(0xffff0000);
            assertThat(icon.queryAccessibleAttribute(AccessibleAttribute.TEXT)).isEqualTo("Red square");
            icon.setDisable(true);
            assertThat(view(icon).getOpacity()).isLessThan(1);
        });
    }

    @Test
    void hasANameAndPointsAlongTheText() {
        Fx.run(() -> {
            FxIcon back = FxIcon.of(IconRole.NAV_BACK);
            FxIcon help = FxIcon.of(IconRole.HELP);
            Fx.themed(DARK, back, help).setNodeOrientation(NodeOrientation.RIGHT_TO_LEFT);

            assertThat(view(back).getLocalToSceneTransform().getMxx()).isNegative();
            assertThat(view(help).getLocalToSceneTransform().getMxx()).isPositive();
            assertThat(List.of(back, FxIcon.named("folder-music-symbolic"), FxIcon.loading()))
                    .extracting(icon ->
                            icon.getAccessibleRole() + " " + icon.queryAccessibleAttribute(AccessibleAttribute.TEXT))
                    .containsExactly("IMAGE_VIEW Back", "IMAGE_VIEW Folder music", "PROGRESS_INDICATOR Loading");
        });
    }

    @Test
    void isDrawnAgainWhenItsWindowChangesScale() {
        FxIcon icon = FxIcon.of(IconRole.HELP);
        Stage stage = show(icon);
        Fx.run(() -> {
            stage.setRenderScaleX(1.5);
            stage.setRenderScaleY(1.5);
        });
        Wait.until("24 pixels a side", () -> Fx.call(() -> pixels(icon).length) == 24 * 24);
        assertThat(Fx.call(() -> view(icon).getFitWidth())).isEqualTo(16);
    }

    @ParameterizedTest
    @ValueSource(strings = {"icon_set = 'lucide'", "icon_set = 'freedesktop'\nicon_theme = 'breeze'"})
    void theIndicatorMovesOnlyWhileItShowsAndMotionIsWanted(String icons) {
        ResolvedTheme theme = with(icons);
        source.set(theme);
        FxIcon icon = FxIcon.loading();
        VBox inner = new VBox(icon);
        VBox outer = new VBox(inner);
        Stage stage = show(outer);

        assertPauses(icon, () -> outer.setVisible(false), () -> outer.setVisible(true));
        assertPauses(
                icon,
                () -> outer.getChildren().clear(),
                () -> outer.getChildren().add(inner));
        assertPauses(icon, stage::hide, stage::show);
        source.set(theme.withAccessibility(new Accessibility(false, true, false, 1)));
        Wait.until("a still icon", () -> !moves(icon));
        assertThat(Fx.call(() -> pixels(icon))).isNotEmpty();
        source.set(theme);
        Wait.until("motion", () -> moves(icon));
    }

    private static void assertPauses(FxIcon icon, Runnable hide, Runnable show) {
        Wait.until("motion", () -> moves(icon));
        Fx.run(hide);
        assertThat(moves(icon)).isFalse();
        Fx.run(show);
        Wait.until("motion again", () -> moves(icon));
    }

    private static boolean moves(FxIcon icon) {
        Supplier<List<Object>> pose =
                () -> Arrays.asList(view(icon).getImage(), view(icon).getRotate());
        List<Object> first = Fx.call(pose);
        return Wait.within(Duration.ofMillis(250), () -> !Fx.call(pose).equals(first));
    }

    private Stage show(Node... nodes) {
        return Fx.call(() -> {
            Fx.closedAfterTest(FxTheme.apply(source));
            return Fx.show(nodes);
        });
    }

    private static ResolvedTheme with(String toml) {
        return Theme.preset("gruvbox").merge(Theme.parse(toml, "icons")).resolve(ColorMode.LIGHT);
    }

    private static void awaitInk(FxIcon icon, Rgba ink) {
        Wait.until(
                "the colour " + ink,
                () -> Arrays.stream(Fx.call(() -> pixels(icon))).anyMatch(pixel -> pixel == ink.argb()));
    }

    private static void awaitArtwork(FxIcon icon, Optional<IconData> artwork) {
        int[] shape = alphas(IconRenderer.shared()
                .render(artwork.orElseThrow(), 16, 1, IconColors.of(LIGHT))
                .argb());
        Wait.until("other artwork", () -> Arrays.equals(shape, alphas(Fx.call(() -> pixels(icon)))));
    }

    private static int[] alphas(int[] pixels) {
        return Arrays.stream(pixels).map(pixel -> pixel >>> 24).toArray();
    }

    private static ImageView view(FxIcon icon) {
        return (ImageView) icon.getChildrenUnmodifiable().get(0);
    }

    private static int[] pixels(FxIcon icon) {
        Image image = view(icon).getImage();
        if (image == null) {
            return new int[0];
        }
        int side = (int) image.getWidth();
        int[] pixels = new int[side * side];
        image.getPixelReader().getPixels(0, 0, side, side, PixelFormat.getIntArgbInstance(), pixels, 0, side);
        return pixels;
    }

    private enum OwnRole implements CustomRole {
        RED_SQUARE;

        @Override
        public Optional<String> iconName(String set, String desktop) {
            return Optional.empty();
        }

        @Override
        public Optional<IconData> artwork(String set) {
            String svg =
                    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'><path d='M0 0H1V1H0Z' fill='red'/></svg>";
            return Optional.of(IconData.svg(svg.getBytes(StandardCharsets.UTF_8), false));
        }
    }
}
