package dev.livery.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.PluginSources;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.ref.Reference;
import java.nio.file.Path;

/** A product with nothing but plugins. On any line of input it says whether a plugin's noted class loader is collected. */
final class PluginProduct {
    private PluginProduct() {}

    public static void main(String[] arguments) {
        Thread.ofPlatform()
                .daemon()
                .start(() -> new BufferedReader(new InputStreamReader(System.in, UTF_8))
                        .lines()
                        .forEach(line -> {
                            System.gc();
                            System.out.println(
                                    ((Reference<?>) System.getProperties().get("loader")).refersTo(null)
                                            ? "collected"
                                            : "held");
                        }));
        Workbench.run(Product.builder("contract", "Contract")
                .configDirectory(Path.of(arguments[0]))
                .plugins(PluginSources.standard())
                .workspace(Mode.workspace()
                        .withLayout(Layout.builder()
                                .center(LayoutNode.Group.of("main", Tab.of("manager", "shell.plugins", "Plugins")))
                                .build())
                        .withWindow(1100, 700, false))
                .build());
    }
}
