package dev.livery.gallery.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.Page;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeChoice;
import java.io.IOException;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class IconsPageTest {
    private final GalleryModel model = new GalleryModel(
            ThemeChoice.preset("adwaita").withOverlay(Theme.parse("icon_theme = 'Papirus'", "papirus")));
    private final GalleryWindow window = FxThread.call(() -> new GalleryWindow(model, Page.ICONS));

    @BeforeAll
    static void startJavaFx() throws IOException {
        FxThread.startWithoutDisplay();
    }

    @AfterEach
    void close() {
        window.close();
        model.close();
    }

    @Test
    void listsThousandsOfNamesWithFewNodesAndFindsOne() {
        await(".icon-results > .label", "42 roles, [\\d,]{5,} names in Papirus");
        assertThat(FxThread.call(() -> window.scene().getRoot().lookupAll(".themed-icon")))
                .hasSizeBetween(42, 150);

        FxThread.call(() -> {
            ((TextField) window.scene().lookup(".page .text-field")).setText("Music folder");
            return true;
        });
        await(".page .monospace", "FxIcon.named\\(\"folder-.*music.*\"\\)");
    }

    @Test
    void theSetSwitchMovesTheModel() {
        FxThread.call(() -> {
            window.picture();
            ((ComboBox<?>) window.scene().lookup(".page .combo-box"))
                    .getSelectionModel()
                    .selectLast();
            return true;
        });
        Wait.until("the last set", () -> model.current().iconSet().equals("material"));
    }

    @Test
    void iconsAndSwatchesGrowWithTheZoom() {
        try (GalleryModel dense =
                        new GalleryModel(ThemeChoice.preset("kde-breeze").withDpi(192.0));
                GalleryWindow zoomed = FxThread.call(() -> new GalleryWindow(dense, Page.ICONS))) {
            Wait.until("a large tile", () -> width(zoomed, ".icon-grid .themed-icon") == 64);
            assertThat(width(zoomed, ".swatches Circle")).isEqualTo(36);
        }
    }

    private static double width(GalleryWindow window, String selector) {
        return FxThread.call(() -> {
            window.picture();
            Node node = window.scene().lookup(selector);
            return node == null ? 0 : node.getLayoutBounds().getWidth();
        });
    }

    private void await(String selector, String pattern) {
        Supplier<String> text = () -> {
            window.picture();
            return ((Label) window.scene().lookup(selector)).getText();
        };
        Wait.until(pattern, () -> FxThread.call(text), shown -> shown.matches(pattern));
    }
}
