package dev.livery.contract;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** An editor beside a field. Each line of its input is a command's id and, after a space, its payload. */
final class EditorProduct {
    private EditorProduct() {}

    public static void main(String[] arguments) {
        Layout layout = Layout.builder()
                .left(LayoutNode.Group.of("left", Tab.of("side", "side", "Side")))
                .center(LayoutNode.Group.of("main"))
                .build();
        Workbench.run(Product.builder("editor", "Editor")
                .configDirectory(Path.of(arguments[0]))
                .editor()
                .view(ViewType.of("side", "Side", Region.LEFT, context -> () -> Ui.column(Ui.field("Side", "", text -> {}))))
                .workspace(Mode.workspace().withLayout(layout))
                .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> obey(workbench)))
                .build());
    }

    private static void obey(Workbench workbench) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().forEach(line -> {
            String[] words = (line + " ").split(" ", 2);
            workbench.runLater(() -> workbench.dispatch(words[0], words[1].strip()));
        });
    }
}
