package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.api.BuiltInPlugin;
import java.util.List;

/** Runs a part of Livery as a plugin, for as long as the workbench does. The plugin manager does not list it. */
public final class FixedPlugin {
    private FixedPlugin() {}

    public static void start(PluginServices services, BuiltInPlugin plugin) {
        try {
            PluginCandidate found = PluginCandidate.builtIn(plugin);
            PluginLayer layer = new PluginLayer(found, List.of(), new JarCopies());
            new RunningPlugin(services, found, layer, List.of(), new Log()).start();
        } catch (Exception e) {
            services.reporter().report("Starting " + plugin.name(), e);
        }
    }
}
