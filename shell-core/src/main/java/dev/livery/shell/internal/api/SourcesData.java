package dev.livery.shell.internal.api;

import dev.livery.shell.plugin.PluginSources;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@link PluginSources} holds. */
public record SourcesData(
        List<BuiltInPlugin> builtIns, List<Path> paths, List<Path> directories, boolean usesConfigDirectory) {
    private static @Nullable Function<PluginSources, SourcesData> reader;

    /** Lets the shell read the sources, which have no exported accessors. */
    public static void readWith(Function<PluginSources, SourcesData> accessor) {
        reader = accessor;
    }

    public static SourcesData of(PluginSources sources) {
        return Objects.requireNonNull(reader).apply(sources);
    }
}
