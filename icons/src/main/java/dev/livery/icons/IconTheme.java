package dev.livery.icons;

import dev.livery.icons.internal.lookup.Catalog;
import dev.livery.icons.internal.lookup.Folder;
import dev.livery.icons.internal.lookup.LiveCatalog;
import dev.livery.icons.internal.lookup.Match;
import dev.livery.icons.internal.lookup.ResourceFolder;
import dev.livery.icons.internal.lookup.SearchPath;
import dev.livery.theme.Subscription;
import dev.livery.theme.spi.IconRole;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A freedesktop icon theme with its ancestors, {@code hicolor} and the unthemed icons. It chooses the file that GTK 4
 * would. It reads nothing until first asked, and is safe to use from any thread.
 */
public final class IconTheme {
    /** Stands in {@link #sizes} for a directory of scalable icons. */
    public static final int SCALABLE = -1;

    private static final int MAX_SHARED = 8;
    private static final Map<String, IconTheme> SHARED = new LinkedHashMap<>(16, 0.75f, true);
    private static final IconTheme DESKTOP = builder().build();

    private final List<Path> searchPath;
    private final LiveCatalog live;

    private IconTheme(Builder builder) {
        Set<Path> path = new LinkedHashSet<>(
                builder.searchPath != null ? builder.searchPath : SearchPath.of(builder.environment));
        path.addAll(builder.addedPath);
        this.searchPath = List.copyOf(path);
        this.live = new LiveCatalog(builder.name, builder.environment, searchPath, List.copyOf(builder.resources));
    }

    /** Returns the shared instance that follows the desktop's choice of theme. */
    public static IconTheme desktop() {
        return DESKTOP;
    }

    /** Returns a shared instance for a theme's directory name. If none is installed, it has only the fallbacks. */
    public static IconTheme named(String name) {
        synchronized (SHARED) {
            IconTheme theme = SHARED.get(name);
            if (theme == null) {
                theme = builder().name(name).build();
                SHARED.put(name, theme);
                if (SHARED.size() > MAX_SHARED) {
                    SHARED.remove(SHARED.keySet().iterator().next());
                }
            }
            return theme;
        }
    }

    /** Starts from the desktop's theme and the usual search path. */
    public static Builder builder() {
        return new Builder();
    }

    public String name() {
        return live.current().theme();
    }

    /** Returns the directories that hold themes and unthemed icons, the strongest first. */
    public List<Path> searchPath() {
        return searchPath;
    }

    /** Returns whether {@link #find} has a file for this name. */
    public boolean has(String name) {
        return live.current().has(name);
    }

    /** Returns every name that {@link #find} has a file for, sorted. */
    public List<String> names() {
        return live.current().names();
    }

    /** Returns the sizes in which the themes have an icon, ascending, after {@link #SCALABLE} if it has that. */
    public List<Integer> sizes(String name) {
        return live.current().sizes(name, SCALABLE);
    }

    /** Returns the best file for a size in logical pixels, at scale 1. */
    public Optional<IconFile> find(String name, int size) {
        return find(IconQuery.of(name, size));
    }

    /** Returns this theme's file for a role, under the names that the {@code freedesktop} set tries. */
    public Optional<IconFile> find(IconRole role, int size, int scale) {
        List<String> names = FreedesktopSet.namesOf(role, size);
        return find(IconQuery.of(names.get(0), size).withScale(scale).withFallbacks(names.subList(1, names.size())));
    }

    public Optional<IconFile> find(IconQuery query) {
        Catalog catalog = live.current();
        Match match = query.runOn(catalog);
        if (match == null) {
            return Optional.empty();
        }
        IconFile file = new IconFile(match, catalog.faults());
        if (query.preloads()) {
            file.preload();
        }
        return Optional.of(file);
    }

    /** Returns, one sentence each, the damaged or missing files that were met since the theme last changed. */
    public List<String> diagnostics() {
        return live.current().diagnostics();
    }

    /**
     * Calls {@code listener} on a daemon thread after the desktop switches its theme, if this one follows it, or an icon
     * is installed, changed or removed. Lookups give the new files by then. A burst of changes gives one call.
     */
    public Subscription onChange(Runnable listener) {
        return live.listen(listener);
    }

    /** Says which theme to open and where to look. */
    public static final class Builder {
        private final List<Path> addedPath = new ArrayList<>();
        private final List<Folder> resources = new ArrayList<>();
        private @Nullable String name;
        private @Nullable List<Path> searchPath;
        private Map<String, String> environment = System.getenv();

        private Builder() {}

        /** Keeps to the theme with this directory name, rather than following the desktop. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Replaces the usual search path. */
        public Builder searchPath(List<Path> directories) {
            this.searchPath = List.copyOf(directories);
            return this;
        }

        /** Adds a directory to the end of the search path. */
        public Builder addSearchPath(Path directory) {
            addedPath.add(directory);
            return this;
        }

        /**
         * Adds an application's own icons, laid out like {@code hicolor} or directly in the directory. The path is
         * written as for {@link Class#getResource}; its package need not be open.
         *
         * @throws IllegalArgumentException if the class's module or class path has no icons there
         */
        public Builder addResourcePath(Class<?> anchor, String path) {
            resources.add(ResourceFolder.of(anchor, path));
            return this;
        }

        /** Takes the desktop and the usual search path from these variables, rather than from the process's. */
        public Builder environment(Map<String, String> variables) {
            this.environment = Map.copyOf(variables);
            return this;
        }

        public IconTheme build() {
            return new IconTheme(this);
        }
    }
}
