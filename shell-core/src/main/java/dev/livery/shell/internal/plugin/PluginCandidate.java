package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.api.BuiltInPlugin;
import dev.livery.shell.plugin.Plugin;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One plugin as it was found, or something that should have been one. Another scan gives new objects. */
final class PluginCandidate {
    final Descriptor descriptor;
    /** The jar or folder; empty for a built-in plugin. */
    final String location;
    /** The plugin's own jar, then its libraries. */
    final List<Path> jars;
    /** Tells whether the files have changed since. */
    final String stamp;

    final @Nullable Supplier<Plugin> builtIn;
    /** Why it cannot be loaded at all, or empty. */
    final String fault;

    private PluginCandidate(
            Descriptor descriptor,
            String location,
            List<Path> jars,
            String stamp,
            @Nullable Supplier<Plugin> builtIn,
            String fault) {
        this.descriptor = descriptor;
        this.location = location;
        this.jars = jars;
        this.stamp = stamp;
        this.builtIn = builtIn;
        this.fault = fault;
    }

    static PluginCandidate onDisk(Descriptor descriptor, Path location, List<Path> jars, String stamp) {
        return new PluginCandidate(descriptor, location.toString(), jars, stamp, null, "");
    }

    static PluginCandidate builtIn(BuiltInPlugin plugin) {
        return new PluginCandidate(Descriptor.builtIn(plugin), "", List.of(), plugin.id(), plugin.factory(), "");
    }

    static PluginCandidate damaged(Path location, String fault) {
        String name = Objects.toString(location.getFileName(), location.toString());
        Descriptor unknown = new Descriptor(name, name, new Version(0, 0, 0, ""), "", "", List.of(), List.of());
        return new PluginCandidate(unknown, location.toString(), List.of(), fault, null, fault);
    }

    String id() {
        return descriptor.id();
    }

    String version() {
        return fault.isEmpty() ? descriptor.version().toString() : "";
    }

    boolean isSameAs(PluginCandidate other) {
        return location.equals(other.location) && stamp.equals(other.stamp);
    }
}
