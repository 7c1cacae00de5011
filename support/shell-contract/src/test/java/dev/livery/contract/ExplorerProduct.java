package dev.livery.contract;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.plugin.PluginSources;
import java.nio.file.Path;

/** An editor with the plugins of its folder. It takes commands as {@link EditorProduct} does. */
final class ExplorerProduct {
    private ExplorerProduct() {}

    public static void main(String[] arguments) {
        Workbench.run(Product.builder("explorer", "Explorer")
                .configDirectory(Path.of(arguments[0]))
                .editor()
                .plugins(PluginSources.standard())
                .workspace(Mode.workspace().withWindow(1000, 700, false))
                .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> EditorProduct.obey(workbench)))
                .build());
    }
}
