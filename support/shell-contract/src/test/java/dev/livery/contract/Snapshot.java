package dev.livery.contract;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One reading of the probe file: every visible thing and where it is. */
record Snapshot(List<Thing> things) {
    private static final String VIEW_LABEL = "This is ";

    /** A line of the probe, with its area relative to its window's content. */
    record Thing(String kind, String id, String window, Rectangle area, String text) {
        static Thing parse(String line) {
            String[] fields = line.split("\t", -1);
            int[] box = Arrays.stream(fields, 3, 7).mapToInt(Integer::parseInt).toArray();
            return new Thing(fields[0], fields[1], fields[2], new Rectangle(box[0], box[1], box[2], box[3]), fields[7]);
        }

        boolean holds(Thing other) {
            return window.equals(other.window) && area.contains(other.area.getCenterX(), other.area.getCenterY());
        }

        @Override
        public String toString() {
            return "%s '%s' in '%s' at %d,%d %dx%d %s"
                    .formatted(kind, id, window, area.x, area.y, area.width, area.height, text);
        }
    }

    static Snapshot read(Path probe) {
        try {
            return new Snapshot(
                    Files.readAllLines(probe).stream().map(Thing::parse).toList());
        } catch (NoSuchFileException e) {
            return new Snapshot(List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Thing> all(String kind) {
        return things.stream().filter(thing -> thing.kind.equals(kind)).toList();
    }

    Optional<Thing> find(String kind, String id) {
        return all(kind).stream().filter(thing -> thing.id.equals(id)).findFirst();
    }

    /** Returns the group or the content that holds a tab's handle or its view. */
    Optional<Thing> around(String kind, String tab) {
        return find("label", VIEW_LABEL + tab)
                .or(() -> find("tab", tab))
                .flatMap(inner -> all("group").stream()
                        .filter(group -> group.holds(inner))
                        .findFirst())
                .flatMap(group -> find(kind, group.id));
    }

    /** Describes each group as its handles from left to right, with brackets round the one whose view shows. */
    Set<String> strips() {
        return all("group").stream().map(this::strip).collect(Collectors.toSet());
    }

    boolean says(String part) {
        return all("label").stream().anyMatch(label -> label.text.contains(part));
    }

    @Override
    public String toString() {
        return strips() + things.stream().map(thing -> "\n  " + thing).collect(Collectors.joining());
    }

    private String strip(Thing group) {
        return all("tab").stream()
                .filter(group::holds)
                .sorted(Comparator.comparingInt(tab -> tab.area.x))
                .map(tab ->
                        find("label", VIEW_LABEL + tab.id).filter(group::holds).isPresent()
                                ? "[" + tab.id + "]"
                                : tab.id)
                .collect(Collectors.joining(" "));
    }
}
