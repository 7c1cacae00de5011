package dev.livery.shell.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.fx.text.ListModel;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scene keeps nodes that have left it, such as those last under the pointer. They must keep nothing of a view's. */
class DisposalTest {
    private final Pane marker = new Pane();
    private final List<Node> kept = new ArrayList<>();
    private final List<WeakReference<Object>> watched = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void theNodesOfAClosedViewHoldNeitherItsCallbacksNorItsDocument() throws IOException {
        Product product = Product.builder("disposal", "Disposal")
                .configDirectory(folder)
                .view(ViewType.of("all", "All", Region.CENTER, context -> () -> {
                    context.workbench().runLater(() -> {
                        marker.getScene().snapshot(null);
                        kept.addAll(marker.getScene().getRoot().lookupAll("*"));
                        context.workbench().close("t");
                    });
                    return everyKind();
                }))
                .workspace(Mode.workspace().withLayout(Layout.single(Group.of("group", Tab.of("t", "all", "All")))))
                .build();

        Workbench.screenshot(product, folder.resolve("closed.png"));

        Instant deadline = Instant.now().plusSeconds(10);
        while (!watched.stream().allMatch(each -> each.refersTo(null))
                && Instant.now().isBefore(deadline)) {
            System.gc();
        }
        assertThat(watched).isNotEmpty().allMatch(each -> each.refersTo(null));
        assertThat(kept).anyMatch(node -> node.getStyleClass().contains("lv-editor"));
    }

    private Element everyKind() {
        List<Object> heard = new ArrayList<>();
        ListModel document = new ListModel("class A");
        watched.add(new WeakReference<>(heard));
        watched.add(new WeakReference<>(document));
        return Ui.column(
                Ui.nativeWidget("fx", () -> heard.isEmpty() ? marker : new Pane()),
                Ui.scroll(Ui.row(Ui.button("Clear", heard::clear), Ui.check("Check", false, heard::add))),
                Ui.field("Field", "", heard::add),
                Ui.choice("Choice", List.of("one"), 0, heard::add),
                Ui.rows("Rows", List.of(Row.of("row", "Row")), heard::add),
                Ui.nativeWidget(TextModel.NATIVE, () -> document).grow());
    }
}
