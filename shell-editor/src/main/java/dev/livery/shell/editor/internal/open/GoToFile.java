package dev.livery.shell.editor.internal.open;

import dev.livery.shell.CommandIds;
import dev.livery.shell.Dialog;
import dev.livery.shell.PickList;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Span;
import dev.livery.theme.Subscription;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The picker that opens a file by some letters of its name, and with {@code name:12} at a line. */
final class GoToFile implements PickList {
    private static final Pattern PLACE = Pattern.compile(":(\\d{1,9}(?::\\d{1,9})?)?:?\\s*$");

    private final Workbench workbench;
    private final Recent recentFiles;
    private final FileIndex index;
    private final Map<String, Offer> offers = new HashMap<>();
    private List<Path> recent = List.of();
    private Subscription opening = () -> {};

    private record Offer(Path file, List<Span> marks) {}

    /** What was typed: a name, and a line or a line and a column. Either may be empty. */
    private record Query(String name, String place) {
        static Query of(String typed) {
            Matcher place = PLACE.matcher(typed);
            return place.find()
                    ? new Query(typed.substring(0, place.start()), place.group(1) == null ? "" : place.group(1))
                    : new Query(typed, "");
        }

        boolean isOnlyPlace() {
            return name.isBlank() && !place.isEmpty();
        }
    }

    GoToFile(Workbench workbench, Recent recentFiles) {
        this.workbench = workbench;
        this.recentFiles = recentFiles;
        index = new FileIndex(workbench);
        workbench.onFolderChange(index::clear);
    }

    void show() {
        // The file in front goes last, so that Enter alone returns to the one before.
        List<Path> paths = new ArrayList<>(recentFiles.paths());
        workbench.activeDocument().flatMap(Tab::file).filter(paths::remove).ifPresent(paths::add);
        recent = paths;
        Dialog.Handle picker = workbench.pick("Go to a file", this);
        index.update(recent, picker::refresh);
        picker.refresh();
    }

    @Override
    public List<Row> rows(String typed) {
        Query query = Query.of(typed);
        offers.clear();
        if (query.isOnlyPlace()) {
            return workbench.editors().active().stream()
                    .map(editor -> Row.of("line", "Go to line " + query.place())
                            .withDetail(editor.tab().title()))
                    .toList();
        }
        NamePattern pattern = new NamePattern(fromFolder(query.name()));
        return Ranking.best(pattern, index.describe(recent), index.files()).stream()
                .map(file -> offer(file, pattern.marks(file)))
                .toList();
    }

    @Override
    public List<Span> marks(Row row, String typed) {
        Offer offer = offers.get(row.id());
        return offer == null ? List.of() : offer.marks();
    }

    @Override
    public boolean isLoading() {
        return index.isLoading();
    }

    @Override
    public String note() {
        if (workbench.folder().isEmpty()) {
            return "These are the recent files. Open a folder to find the others.";
        }
        if (index.files().size() >= FileIndex.MAX_FILES) {
            return String.format(Locale.ROOT, "Only the folder's first %,d files are listed.", FileIndex.MAX_FILES);
        }
        return index.isLoading() && offers.isEmpty() ? "Listing files\u2026" : "";
    }

    @Override
    public void picked(Row row, String typed) {
        Query query = Query.of(typed);
        Offer offer = offers.get(row.id());
        opening.close();
        if (offer == null) {
            workbench.dispatch(CommandIds.GO_TO_LINE, query.place());
        } else if (!workbench.openFile(offer.file())) {
            workbench.notice(Severity.WARNING, "No view opens " + offer.file() + ".");
        } else if (!query.place().isEmpty()) {
            workbench.activeTab().ifPresent(tab -> goOnceRead(tab.id(), query.place()));
        }
    }

    /** A pasted path is often absolute. */
    private String fromFolder(String name) {
        String prefix = workbench
                .folder()
                .map(folder -> folder + folder.getFileSystem().getSeparator())
                .orElse("");
        return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
    }

    /** The title is the name, unless letters of the folders have to be marked too. */
    private Row offer(Candidate file, List<Span> marks) {
        int start = marks.isEmpty() || marks.getFirst().start() >= file.nameStart ? file.nameStart : 0;
        List<Span> inTitle = marks.stream()
                .map(mark -> Span.of(mark.start() - start, mark.end() - start))
                .toList();
        offers.put(file.path, new Offer(file.file, inTitle));
        return Row.of(file.path, file.path.substring(start))
                .withDetail(start == 0 ? "" : file.folder())
                .withIcon("file-generic");
    }

    /** Gives up if the user goes elsewhere while the file is being read. */
    private void goOnceRead(String tabId, String place) {
        Runnable attempt = () -> {
            if (!workbench.activeTab().map(Tab::id).equals(Optional.of(tabId))) {
                opening.close();
            } else if (workbench
                    .editors()
                    .active()
                    .filter(editor -> editor.tab().id().equals(tabId))
                    .isPresent()) {
                opening.close();
                workbench.dispatch(CommandIds.GO_TO_LINE, place);
            }
        };
        opening = workbench.editors().onActiveChange(attempt);
        attempt.run();
    }
}
