package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.api.BuiltInPlugin;
import java.util.List;

/** Runs a part of Livery as a plugin, for as long as the workbench does. The plugin manager does not list it. */
public final class FixedPlugin {
    private FixedPlugin() {}

    /** Returns what tells the plugin of the end. */
    public static Runnable start(PluginServices services, BuiltInPlugin plugin) {
        try {
            PluginCandidate found = PluginCandidate.builtIn(plugin);
            PluginLayer layer = new PluginLayer(found, List.of(), new JarCopies());
            RunningPlugin running = new RunningPlugin(services, found, layer, List.of(), new Log());
            running.start();
            return running::callStop;
        } catch (Exception e) {
            services.reporter().report("Starting " + plugin.name(), e);
            return () -> {};
        }
    }
}
