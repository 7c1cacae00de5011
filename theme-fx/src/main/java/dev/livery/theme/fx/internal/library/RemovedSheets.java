package dev.livery.theme.fx.internal.library;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The libraries' sheets that have been taken from the list of a scene or a node. */
final class RemovedSheets {
    private final List<String> sheets;
    private final Set<Library> libraries;
    private final Map<String, Integer> places = new LinkedHashMap<>();

    RemovedSheets(List<String> sheets, Set<Library> libraries) {
        this.sheets = sheets;
        this.libraries = libraries;
    }

    /** Removes those that are in the list now, and tells whether there were any. */
    boolean remove() {
        int place = 0;
        int before = sheets.size();
        for (String url : sheets.toArray(String[]::new)) {
            if (url != null && libraries.stream().anyMatch(library -> library.isAuthorSheet(url))) {
                places.putIfAbsent(url, place);
                sheets.remove(url);
            }
            place++;
        }
        return sheets.size() < before;
    }

    void putBack() {
        places.forEach((url, place) -> {
            if (!sheets.contains(url)) {
                sheets.add(Math.min(place, sheets.size()), url);
            }
        });
    }
}
