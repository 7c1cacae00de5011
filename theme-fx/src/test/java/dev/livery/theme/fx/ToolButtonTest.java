package dev.livery.theme.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Theme;
import java.awt.image.BufferedImage;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.shape.Rectangle;
import javafx.scene.web.HTMLEditor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Buttons in tool bars, and graphics that have colours of their own. */
@ExtendWith(Fx.class)
@Tag("display")
class ToolButtonTest {

    @Test
    void aDisabledButtonsGraphicFades() {
        Fx.run(() -> {
            Button enabled = new Button("", new Rectangle(16, 16));
            Button disabled = new Button("", new Rectangle(16, 16));
            disabled.setDisable(true);
            BufferedImage picture = DrawnText.picture(Fx.themed(Desktops.LIGHT, enabled, disabled));

            assertThat(contrast(disabled.getGraphic(), picture))
                    .isLessThan(contrast(enabled.getGraphic(), picture) / 3);
        });
    }

    @Test
    void aSelectedToggleShowsInAToolBar() {
        Fx.run(() -> {
            ToggleButton toggle = new ToggleButton("Bold");
            toggle.setSelected(true);
            Fx.themed(Desktops.DARK, new ToolBar(toggle));

            assertThat(Fx.fill(toggle))
                    .isEqualTo(Fx.color(Desktops.DARK.button().checkedBackground()));
        });
    }

    @ParameterizedTest
    @EnumSource(ColorMode.class)
    void theIconsOfAnHtmlEditorShow(ColorMode mode) {
        Scene scene = Fx.call(() -> {
            HTMLEditor editor = new HTMLEditor();
            editor.setPrefSize(900, 160);
            return Fx.themed(Theme.preset("adwaita").resolve(mode), editor);
        });
        Fx.run(() -> {
            scene.snapshot(null);
            Pictures.keep(scene, "html-editor-" + mode);
            // Most buttons wait for a selection.
            scene.getRoot().lookupAll(".tool-bar .button").forEach(button -> button.setDisable(false));
            BufferedImage picture = DrawnText.picture(scene);
            Set<Node> icons = scene.getRoot().lookupAll(".tool-bar .image-view");

            assertThat(icons)
                    .hasSize(16)
                    .allSatisfy(icon -> assertThat(contrast(icon, picture)).isGreaterThan(3));
        });
    }

    /** Returns the best contrast in a graphic, with the pixel to its left. */
    private static double contrast(Node graphic, BufferedImage picture) {
        Bounds box = graphic.localToScene(graphic.getLayoutBounds());
        int background = picture.getRGB((int) box.getMinX() - 2, (int) box.getCenterY());
        double best = 1;
        for (int y = (int) box.getMinY(); y < box.getMaxY(); y++) {
            for (int x = (int) box.getMinX(); x < box.getMaxX(); x++) {
                best = Math.max(best, DrawnText.contrast(picture.getRGB(x, y), background));
            }
        }
        return best;
    }
}
