package desktop;

import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginSources;

/** Starts a product that asks for the editor, with no window, and prints whether it can make a new file. */
public class Editor {
    public static void main(String[] arguments) {
        Plugin newFile = context -> System.out.println(context.workbench().dispatch("shell.new_buffer", ""));
        Workbench.checkPlugins(Product.builder("consumer", "Consumer")
                .editor()
                .plugins(PluginSources.none().withBuiltIn("new-file", "New File", "1.0", () -> newFile))
                .build());
    }
}
