package dev.livery.shell.plugin;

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
    /** A plugin that is part of the program. It has no layer of its own. */
    public record BuiltIn(String id, String name, String version, Supplier<Plugin> factory) {}

    private final List<BuiltIn> builtIns;
    private final List<Path> paths;
    private final List<Path> directories;
    private final boolean configDirectory;

    private PluginSources(List<BuiltIn> builtIns, List<Path> paths, List<Path> directories, boolean configDirectory) {
        this.builtIns = builtIns;
        this.paths = paths;
        this.directories = directories;
        this.configDirectory = configDirectory;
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
                plus(builtIns, new BuiltIn(id, name, version, factory)), paths, directories, configDirectory);
    }

    /** Adds one plugin: a jar, or a folder with the jar and its libraries. */
    public PluginSources withPath(Path plugin) {
        return new PluginSources(builtIns, plus(paths, plugin), directories, configDirectory);
    }

    /** Adds each jar and each folder of jars in a directory. */
    public PluginSources withDirectory(Path directory) {
        return new PluginSources(builtIns, paths, plus(directories, directory), configDirectory);
    }

    /** Adds {@code ./plugins} if it exists. Starting the product in a stranger's folder then runs the stranger's code. */
    public PluginSources withWorkingDirectory() {
        Path here = Path.of("plugins").toAbsolutePath();
        return Files.isDirectory(here) ? withDirectory(here) : this;
    }

    public List<BuiltIn> builtIns() {
        return builtIns;
    }

    public List<Path> paths() {
        return paths;
    }

    public List<Path> directories() {
        return directories;
    }

    public boolean usesConfigDirectory() {
        return configDirectory;
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> all = new ArrayList<>(list);
        all.add(item);
        return List.copyOf(all);
    }
}
