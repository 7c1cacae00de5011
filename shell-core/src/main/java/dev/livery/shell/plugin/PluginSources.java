package dev.livery.shell.plugin;

import dev.livery.shell.internal.api.BuiltInPlugin;
import dev.livery.shell.internal.api.SourcesData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where a product's plugins come from. Of two with one id, the first wins: built-in ones, paths, directories, and last the
 * product's own folder. The {@code with} methods return new sources.
 */
public final class PluginSources {
    static {
        SourcesData.readWith(
                sources -> new SourcesData(sources.builtIns, sources.paths, sources.directories, sources.configFolder));
    }

    private final List<BuiltInPlugin> builtIns;
    private final List<Path> paths;
    private final List<Path> directories;
    private final boolean configFolder;

    private PluginSources(
            List<BuiltInPlugin> builtIns, List<Path> paths, List<Path> directories, boolean configFolder) {
        this.builtIns = builtIns;
        this.paths = paths;
        this.directories = directories;
        this.configFolder = configFolder;
    }

    /** Returns the folder {@code plugins} in the product's configuration directory, and nothing else. */
    public static PluginSources standard() {
        return new PluginSources(List.of(), List.of(), List.of(), true);
    }

    /** Returns no source, which leaves the base plugin. */
    public static PluginSources none() {
        return new PluginSources(List.of(), List.of(), List.of(), false);
    }

    public PluginSources withBuiltIn(String id, String name, String version, Supplier<Plugin> factory) {
        return new PluginSources(
                plus(builtIns, new BuiltInPlugin(id, name, version, factory)), paths, directories, configFolder);
    }

    /** Adds one plugin: a jar, or a folder with the jar and its libraries. */
    public PluginSources withPath(Path plugin) {
        return new PluginSources(builtIns, plus(paths, plugin), directories, configFolder);
    }

    /** Adds each jar and each folder of jars in a directory. */
    public PluginSources withDirectory(Path directory) {
        return new PluginSources(builtIns, paths, plus(directories, directory), configFolder);
    }

    /** Adds {@code ./plugins} if it exists. Starting the product in a stranger's folder then runs the stranger's code. */
    public PluginSources withWorkingDirectory() {
        Path here = Path.of("plugins").toAbsolutePath();
        return Files.isDirectory(here) ? withDirectory(here) : this;
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> all = new ArrayList<>(list);
        all.add(item);
        return List.copyOf(all);
    }
}
