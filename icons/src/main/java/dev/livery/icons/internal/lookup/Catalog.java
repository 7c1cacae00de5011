package dev.livery.icons.internal.lookup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The icons of a theme, its ancestors and the unthemed directories, as they were when they were read. */
public final class Catalog {
    /** The greatest size and the greatest scale that can be asked for; their product fits an int. */
    public static final int MAX_SIZE = ThemeIndex.MAX_SIZE;

    private final String theme;
    private final List<Layer> layers;
    private final List<Listing> unthemed;
    private final List<Listing> listings;
    private final Diagnostics diagnostics;
    final FileStamps stamps;

    Catalog(String theme, List<Layer> layers, List<Listing> unthemed, FileStamps stamps, Diagnostics diagnostics) {
        this.theme = theme;
        this.layers = layers;
        this.unthemed = unthemed;
        this.listings = new ArrayList<>(unthemed);
        this.stamps = stamps;
        this.diagnostics = diagnostics;
        for (Layer layer : layers) {
            listings.addAll(layer.listings());
        }
    }

    public String theme() {
        return theme;
    }

    public List<String> diagnostics() {
        return diagnostics.lines();
    }

    /** Returns where to record the faults that show after the reading. */
    public Consumer<String> faults() {
        return diagnostics;
    }

    public @Nullable Match find(List<String> names, int size, int scale) {
        // A symbolic icon of an ancestor is better than a full-colour stand-in of the theme itself.
        int symbolic = 0;
        while (symbolic < names.size() && Names.isSymbolic(names.get(symbolic))) {
            symbolic++;
        }
        Match match = symbolic > 0 ? findThemed(names, 0, symbolic, size, scale) : null;
        if (match == null) {
            match = findThemed(names, symbolic, names.size(), size, scale);
        }
        for (int i = 0; match == null && i < names.size(); i++) {
            match = Names.isPlain(names.get(i)) ? findUnthemed(names.get(i)) : null;
        }
        return match;
    }

    public boolean has(String name) {
        return find(List.of(name), 16, 1) != null;
    }

    public List<String> names() {
        Set<String> names = new HashSet<>();
        for (Listing listing : new HashSet<>(listings)) {
            listing.addNames(names);
        }
        return names.stream().filter(this::has).sorted().toList();
    }

    public List<Integer> sizes(String name, int scalable) {
        Set<Integer> sizes = new TreeSet<>();
        if (Names.isPlain(name)) {
            for (Layer layer : layers) {
                layer.addSizes(name, scalable, sizes);
            }
        }
        return List.copyOf(sizes);
    }

    private @Nullable Match findThemed(List<String> names, int from, int to, int size, int scale) {
        for (Layer layer : layers) {
            for (int i = from; i < to; i++) {
                Match match = Names.isPlain(names.get(i)) ? layer.find(names.get(i), size, scale) : null;
                if (match != null) {
                    return match;
                }
            }
        }
        return null;
    }

    /** Among unthemed files the format counts for more than the place in the search path. */
    private @Nullable Match findUnthemed(String name) {
        Match best = null;
        int bestRank = Integer.MAX_VALUE;
        for (Listing listing : unthemed) {
            for (int file : listing.files(name)) {
                int rank = Listing.suffix(file).rank();
                if (rank < bestRank && listing.confirm(name, file)) {
                    best = new Match(listing, name, file);
                    bestRank = rank;
                }
            }
        }
        return best;
    }
}
