package dev.livery.bar.internal.config;

import dev.livery.bar.internal.loop.Services;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the configuration where lush looks for it. */
public final class ConfigPath {
    private ConfigPath() {}

    /** Returns the first candidate that exists. */
    public static Optional<Path> find(Services services) {
        List<Path> candidates = new ArrayList<>();
        services.variable("LUSH_CONFIG").map(Path::of).map(ConfigPath::fileOf).ifPresent(named -> {
            candidates.add(named);
            if (!Files.exists(named)) {
                services.messages().warn("LUSH_CONFIG names " + named + ", which does not exist");
            }
        });
        candidates.add(usual(services));
        services.variable("HOME").ifPresent(home -> candidates.add(Path.of(home, ".config/lush/init.lua")));
        candidates.add(Path.of("init.lua"));
        return candidates.stream().filter(Files::exists).findFirst().map(ConfigPath::fileOf);
    }

    /** Returns where a user's configuration belongs, whether it exists or not. */
    public static Path usual(Services services) {
        return Path.of(services.xdgDirs().configHomeOrDefault(), "lush/init.lua");
    }

    /** Takes a directory to mean its {@code init.lua}. */
    public static Path fileOf(Path given) {
        return (Files.isDirectory(given) ? given.resolve("init.lua") : given)
                .toAbsolutePath()
                .normalize();
    }
}
