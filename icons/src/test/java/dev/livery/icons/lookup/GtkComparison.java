package dev.livery.icons.lookup;

import dev.livery.icons.IconFile;
import dev.livery.icons.IconQuery;
import dev.livery.icons.IconTheme;
import dev.livery.testdesktop.GtkIconTheme;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Asks GTK and Livery the same seeded questions. It prints each difference, and then how many files were found. */
public final class GtkComparison {
    private static final List<IconQuery.Direction> DIRECTIONS =
            List.of(IconQuery.Direction.NONE, IconQuery.Direction.LEFT_TO_RIGHT, IconQuery.Direction.RIGHT_TO_LEFT);
    private static final int FORCE_REGULAR = 1;
    private static final int FORCE_SYMBOLIC = 2;

    private final Random random = new Random(3);
    private final GtkIconTheme gtk;
    private final IconTheme livery;
    private int found;

    private GtkComparison(String theme, List<Path> searchPath) throws Throwable {
        gtk = new GtkIconTheme(theme, searchPath);
        livery = IconTheme.builder().name(theme).searchPath(searchPath).build();
    }

    /** Takes how many names to draw, a search path with colons, and themes. */
    public static void main(String[] arguments) throws Throwable {
        List<Path> searchPath = Stream.of(arguments[1].split(":")).map(Path::of).toList();
        int found = 0;
        for (String theme : List.of(arguments).subList(2, arguments.length)) {
            GtkComparison comparison = new GtkComparison(theme, searchPath);
            comparison.run(Integer.parseInt(arguments[0]));
            found += comparison.found;
        }
        System.out.println(found);
    }

    private void run(int draws) throws Throwable {
        List<String> names = livery.names();
        Set<String> theirs = new TreeSet<>(gtk.names());
        names.forEach(theirs::remove);
        same("names that only GTK has", theirs, Set.of());
        for (int i = 0; i < draws; i++) {
            String name = pick(names);
            same("sizes of " + name, livery.sizes(name), gtk.sizes(name));
            for (int size : List.of(16, 24, 32, 48)) {
                ask(List.of(name), size, 1, 0, 0);
                ask(List.of(name), size, 2, 0, 0);
            }
            List<String> chain = List.of(random.nextBoolean() ? "absent" : pick(names), name, pick(names));
            int size = 1 + random.nextInt(random.nextBoolean() ? 50 : 600);
            ask(chain, size, 1 + random.nextInt(3), random.nextInt(3), random.nextInt(3));
        }
    }

    private void ask(List<String> names, int size, int scale, int direction, int flags) throws Throwable {
        IconQuery query = IconQuery.of(names.get(0), size)
                .withScale(scale)
                .withFallbacks(names.subList(1, names.size()))
                .withDirection(DIRECTIONS.get(direction));
        query = flags == FORCE_REGULAR ? query.forceRegular() : flags == FORCE_SYMBOLIC ? query.forceSymbolic() : query;
        String ours = livery.find(query).map(IconFile::toString).orElse("");
        found += ours.isEmpty() ? 0 : 1;
        same(List.of(names, size, scale, direction, flags), ours, gtk.find(names, size, scale, direction, flags));
    }

    private void same(Object question, Object ours, Object theirs) {
        if (!ours.equals(theirs)) {
            System.out.println(livery.name() + " " + question + ": " + ours + ", but GTK says " + theirs);
        }
    }

    private String pick(List<String> names) {
        return names.get(random.nextInt(names.size()));
    }
}
