package dev.livery.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.PluginSources;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.ref.Reference;
import java.nio.file.Path;

/**
 * A product with nothing but plugins. The input {@code collect} asks whether a plugin's noted class loader is
 * collected, and any other line closes the documents beside the manager.
 */
final class PluginProduct {
    private PluginProduct() {}

    public static void main(String[] arguments) {
        Workbench.run(Product.builder("contract", "Contract")
                .configDirectory(Path.of(arguments[0]))
                .plugins(PluginSources.standard())
                .workspace(Mode.workspace()
                        .withLayout(Layout.builder()
                                .center(LayoutNode.Group.of("main", Tab.of("manager", "shell.plugins", "Plugins")))
                                .build())
                        .withWindow(1100, 700, false))
                .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> listen(workbench)))
                .build());
    }

    private static void listen(Workbench workbench) {
        new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(line -> {
            if (line.equals("collect")) {
                System.gc();
                Reference<?> loader = (Reference<?>) System.getProperties().get("loader");
                System.out.println(loader.refersTo(null) ? "collected" : "held");
            } else {
                workbench.runLater(() -> {
                    workbench.edit(new Edit.Activate("manager"));
                    workbench.dispatch("shell.close_other_tabs", "");
                    workbench.setStatus(line);
                });
            }
        });
    }
}
