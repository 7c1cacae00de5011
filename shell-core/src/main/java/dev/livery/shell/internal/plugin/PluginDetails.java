package dev.livery.shell.internal.plugin;

import dev.livery.shell.plugin.PluginReport;
import java.util.List;

/** What the plugin manager shows of one plugin. */
public record PluginDetails(
        PluginReport report,
        String name,
        String description,
        List<String> dependencies,
        List<String> contributions,
        List<String> log,
        boolean switchable) {}
