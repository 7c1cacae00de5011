package dev.livery.shell.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.ThemeChoice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.image.Image;
import javafx.scene.layout.Background;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the contract suite cannot see from outside: the nodes of a frame, here drawn with no display. */
class FrameTest {
    @TempDir
    Path folder;

    @Test
    void aTabsCloseMarkGrowsWithTheZoom() throws IOException {
        Pane patch = new Pane();
        Product product = Product.builder("frame", "Frame")
                .configDirectory(folder)
                .theme(ThemeChoice.preset("kde-breeze").withDpi(192.0))
                .view(ViewType.of("patch", "Patch", Region.CENTER, context -> () -> Ui.nativeWidget("fx", () -> patch)))
                .workspace(Mode.workspace().withLayout(Layout.single(Group.of("group", Tab.of("t", "patch", "Tab")))))
                .build();

        Workbench.screenshot(product, folder.resolve("frame.png"));

        Node mark = patch.getScene().getRoot().lookup(".lv-glyph-tab");
        assertThat(mark.getBoundsInParent().getWidth()).isGreaterThanOrEqualTo(16);
    }

    @Test
    void fiveHundredTabsMakeOnlyTheNamedHandlesThatFit() throws IOException {
        Pane patch = new Pane();
        patch.setBackground(Background.fill(Color.MAGENTA));
        Tab[] tabs = IntStream.range(0, 500)
                .mapToObj(i -> Tab.of("t" + i, "patch", "R&B_<" + i + ">"))
                .toArray(Tab[]::new);
        Layout layout = Layout.single(Group.of("group", tabs).withActive("t250"));
        Product product = Product.builder("frame", "Frame")
                .configDirectory(folder)
                .view(ViewType.of("patch", "Patch", Region.CENTER, context -> () -> Ui.nativeWidget("fx", () -> patch)))
                .workspace(Mode.workspace().withLayout(layout).withWindow(1400, 500, false))
                .build();
        Path file = folder.resolve("frame.png");

        Workbench.screenshot(product, file);

        Image picture = new Image(file.toUri().toString());
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(1400.0, 500.0);
        assertThat(picture.getPixelReader().getColor(700, 300)).isEqualTo(Color.MAGENTA);
        Parent root = patch.getScene().getRoot();
        assertThat(root.lookupAll(".lv-tab"))
                .hasSizeBetween(5, 20)
                .allMatch(tab -> tab.getAccessibleRole() == AccessibleRole.TAB_ITEM);
        Node active = (Node) root.lookup(".lv-strip").queryAccessibleAttribute(AccessibleAttribute.FOCUS_ITEM);
        assertThat(active.getAccessibleText()).isEqualTo("R&B_<250>");
        assertThat(active.lookup(".lv-tab-close").getAccessibleText()).isEqualTo("Close R&B_<250>");
        assertThat(root.lookup(".lv-strip-button").getAccessibleText()).isEqualTo("All tabs");
    }
}
