package dev.livery.shell.internal.control;

import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Tab;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says where each tab's file is, and tells tabs of one title apart by the shortest part of their folders that does. */
final class TabHints {
    private Frame.@Nullable TabMarks plain;
    private Frame.@Nullable TabMarks hinted;
    private @Nullable Layout layout;

    /** Adds the places to the marks. The result is the same object while nothing in it changes. */
    @SuppressWarnings("ReferenceEquality") // What has not changed is the same object.
    Frame.TabMarks addTo(Frame.TabMarks marks, Layout shown) {
        if (hinted == null || marks != plain || shown != layout) {
            Map<String, Frame.TabPlace> places = of(shown.tabs());
            if (hinted == null || marks != plain || !places.equals(hinted.places())) {
                hinted = new Frame.TabMarks(marks.dirty(), marks.icons(), places);
            }
            plain = marks;
            layout = shown;
        }
        return hinted;
    }

    /** Returns the place of each tab that has a file, by the tab's id. */
    static Map<String, Frame.TabPlace> of(List<Tab> tabs) {
        Map<String, Map<String, Path>> byTitle = new HashMap<>();
        for (Tab tab : tabs) {
            tab.file()
                    .ifPresent(file -> byTitle.computeIfAbsent(tab.title(), title -> new HashMap<>())
                            .put(tab.id(), file));
        }
        Map<String, Frame.TabPlace> places = new HashMap<>();
        for (Map<String, Path> namesakes : byTitle.values()) {
            Set<Path> folders = new HashSet<>();
            namesakes.values().forEach(file -> folders.add(folderOf(file)));
            Map<Path, String> hints = folders.size() > 1 ? hints(folders) : Map.of();
            namesakes.forEach((id, file) ->
                    places.put(id, new Frame.TabPlace(file.toString(), hints.getOrDefault(folderOf(file), ""))));
        }
        return places;
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }

    private static Map<Path, String> hints(Set<Path> folders) {
        Map<Path, String> hints = new HashMap<>();
        int deepest = folders.stream().mapToInt(Path::getNameCount).max().orElse(0);
        for (int length = 1; length <= deepest && hints.size() < folders.size(); length++) {
            Map<Path, Integer> ending = new HashMap<>();
            Map<Path, Integer> holding = new HashMap<>();
            for (Path folder : folders) {
                List<Path> runs = runs(folder, length);
                runs.stream().limit(1).forEach(run -> ending.merge(run, 1, Integer::sum));
                new HashSet<>(runs).forEach(run -> holding.merge(run, 1, Integer::sum));
            }
            for (Path folder : folders) {
                List<Path> runs = runs(folder, length);
                for (int i = 0; i < runs.size() && !hints.containsKey(folder); i++) {
                    Path run = runs.get(i);
                    if ((i == 0 ? ending : holding).getOrDefault(run, 0) == 1) {
                        hints.put(
                                folder,
                                i == 0
                                        ? run.toString()
                                        : run + folder.getFileSystem().getSeparator() + "\u2026");
                    }
                }
            }
        }
        // What is left is the end of another folder's path, as /a is of /b/a.
        folders.forEach(folder -> hints.putIfAbsent(folder, folder.toString()));
        return hints;
    }

    /** Returns each run of so many names in a path, from its end to its start. */
    private static List<Path> runs(Path folder, int length) {
        List<Path> runs = new ArrayList<>();
        for (int end = folder.getNameCount(); end >= length; end--) {
            runs.add(folder.subpath(end - length, end));
        }
        return runs;
    }
}
