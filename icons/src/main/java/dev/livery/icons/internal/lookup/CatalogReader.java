package dev.livery.icons.internal.lookup;

import dev.livery.base.Text;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks a theme's inheritance and lists the folders on the way. */
final class CatalogReader {
    private static final String FALLBACK = "hicolor";
    private static final int MAX_THEMES = 64;

    private final List<Path> searchPath;
    private final List<Folder> resources;
    private final Diagnostics diagnostics = new Diagnostics();
    private final FileStamps stamps = new FileStamps();
    private final Set<String> visited = new HashSet<>();
    private final Deque<String> lineage = new ArrayDeque<>();
    private final Map<String, ThemeIndex> chain = new LinkedHashMap<>();

    CatalogReader(List<Path> searchPath, List<Folder> resources) {
        this.searchPath = searchPath;
        this.resources = resources;
    }

    Catalog read(String theme) {
        List<Listing> unthemed = new ArrayList<>();
        for (Path directory : searchPath) {
            stamps.expect(directory);
            unthemed.add(new ScannedListing(new DiskFolder(directory), List.of(""), diagnostics));
        }
        for (Folder folder : resources) {
            unthemed.add(new ScannedListing(folder, List.of(""), diagnostics));
        }
        follow(theme, "");
        follow(FALLBACK, "");
        return new Catalog(theme, layers(), unthemed, stamps, diagnostics);
    }

    private void follow(String theme, String heir) {
        String key = heir.isEmpty() ? "" : "Inherits";
        if (lineage.contains(theme)) {
            diagnostics.add(heir, 0, key, "the theme " + Text.excerpt(theme) + " inherits from itself");
        } else if (!Names.isPlain(theme)) {
            diagnostics.add(heir, 0, key, Text.excerpt(theme) + " is not a theme's name");
        } else if (visited.size() >= MAX_THEMES && !theme.equals(FALLBACK)) {
            diagnostics.add(heir, 0, key, "the chain of themes is longer than the limit of " + MAX_THEMES);
        } else if (visited.add(theme)) {
            ThemeIndex index = index(theme);
            if (index == null) {
                diagnostics.add(heir, 0, key, "the icon theme " + Text.excerpt(theme) + " is not installed");
                return;
            }
            chain.put(theme, index);
            lineage.push(theme);
            for (String parent : index.parents) {
                follow(parent, index.source);
            }
            lineage.pop();
        }
    }

    private @Nullable ThemeIndex index(String theme) {
        ThemeIndex index = null;
        for (Path directory : searchPath) {
            stamps.expect(directory.resolve(theme));
            Path file = directory.resolve(theme).resolve("index.theme");
            if (index == null && file.toFile().isFile()) {
                stamps.note(file.toFile());
                index = ThemeIndex.read(file, diagnostics);
            }
        }
        return index == null && theme.equals(FALLBACK) ? ThemeIndex.standard() : index;
    }

    /** As in GTK, a theme's index also applies to the folders of the themes before it, which may list less. */
    private List<Layer> layers() {
        List<String> themes = List.copyOf(chain.keySet());
        List<ThemeIndex> indexes = List.copyOf(chain.values());
        List<Layer.Source> sources = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < themes.size(); i++) {
            Set<String> directories = new LinkedHashSet<>();
            for (ThemeIndex index : indexes.subList(i, indexes.size())) {
                directories.addAll(index.directories.keySet());
            }
            for (int origin = 0; origin < searchPath.size(); origin++) {
                Path root = searchPath.get(origin).resolve(themes.get(i));
                if (root.toFile().isDirectory()) {
                    sources.add(new Layer.Source(list(new DiskFolder(root), directories), origin));
                }
            }
            List<Layer.Source> own = new ArrayList<>(sources);
            for (int r = 0; themes.get(i).equals(FALLBACK) && r < resources.size(); r++) {
                Listing listing = new ScannedListing(resources.get(r), List.copyOf(directories), diagnostics);
                own.add(new Layer.Source(listing, searchPath.size() + r));
            }
            layers.add(new Layer(indexes.get(i), own));
        }
        return layers;
    }

    private Listing list(DiskFolder folder, Set<String> directories) {
        File root = folder.root().toFile();
        Map<String, Long> times = new HashMap<>();
        List<String> present = new ArrayList<>();
        long newest = 0;
        for (String directory : directories) {
            long time = visit(root, directory, times);
            if (time >= 0) {
                present.add(directory);
                newest = Math.max(newest, time);
            }
        }
        File cache = new File(root, CachedListing.FILE);
        long written = stamps.note(cache);
        // Renaming the cache into place touches the top directory, so that is compared in whole seconds.
        boolean fresh = cache.isFile() && written >= newest && written / 1000 >= root.lastModified() / 1000;
        Listing cached = fresh ? CachedListing.read(folder, diagnostics) : null;
        return cached != null ? cached : new ScannedListing(folder, present, diagnostics);
    }

    /** Returns when a directory last changed, or -1 if it is missing, and stamps each one on the way to it. */
    private long visit(File root, String directory, Map<String, Long> times) {
        long time = 0;
        int end = 0;
        while (time >= 0 && end < directory.length()) {
            int slash = directory.indexOf('/', end + 1);
            end = slash < 0 ? directory.length() : slash;
            String step = directory.substring(0, end);
            Long known = times.get(step);
            time = known != null ? known : stamps.visit(new File(root, step));
            times.put(step, time);
        }
        return time;
    }
}
