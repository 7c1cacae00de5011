package dev.livery.shell.document;

import dev.livery.shell.CommandIds;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Severity;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder's contents. The tab's state lists the expanded folders; each is read again when it is expanded. */
final class FileTreeView implements View {
    /** No path holds this character. */
    private static final String SEPARATOR = "\0";

    private record Item(Path path, String name, boolean folder) {}

    private final ViewContext context;
    private final Path root;
    private final Set<String> expanded = new TreeSet<>();
    private final Map<Path, List<Item>> listings = new HashMap<>();
    private @Nullable Row selected;

    FileTreeView(ViewContext context, Path root) {
        this.context = context;
        this.root = root;
        expanded.addAll(List.of(context.tab().state().split(SEPARATOR, -1)));
        expanded.remove("");
    }

    @Override
    public Element content() {
        List<Row> rows = new ArrayList<>();
        add(root, 0, rows);
        return rows.isEmpty()
                ? Ui.column(Ui.label("This folder is empty.").as("meta").wrapped())
                        .padded(12)
                : Ui.withMenu(
                        Ui.rows("Files", rows, this::activate)
                                .toggling(this::toggle)
                                .onSelect(row -> selected = row),
                        this::menu);
    }

    private List<MenuItem> menu() {
        if (selected == null || selected.expansion() != Row.Expansion.NONE) {
            return List.of();
        }
        return List.of(
                MenuItem.of(CommandIds.OPEN_FILE_EDITOR).withLabel("Open").withPayload(selected.id()),
                MenuItem.of(CommandIds.OPEN_WITH).withPayload(selected.id()));
    }

    private void add(Path folder, int depth, List<Row> rows) {
        for (Item item : listings.computeIfAbsent(folder, this::list)) {
            Row row = Row.of(item.path().toString(), item.name());
            if (!item.folder()) {
                rows.add(row.withIcon("file-generic").inTree(depth, Row.Expansion.NONE));
            } else if (expanded.contains(row.id())) {
                rows.add(row.withIcon("folder-open").inTree(depth, Row.Expansion.EXPANDED));
                add(item.path(), depth + 1, rows);
            } else {
                rows.add(row.withIcon("folder-closed").inTree(depth, Row.Expansion.COLLAPSED));
            }
        }
    }

    private List<Item> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(path -> new Item(path, String.valueOf(path.getFileName()), Files.isDirectory(path)))
                    .filter(item -> !item.name().equals(".git"))
                    .sorted(Comparator.comparing((Item item) -> !item.folder())
                            .thenComparing(Item::name, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            context.workbench()
                    .notice(
                            Severity.WARNING,
                            folder + " cannot be listed: "
                                    + (e instanceof AccessDeniedException ? "permission denied" : e));
            return List.of();
        }
    }

    private void activate(Row row) {
        if (row.expansion() == Row.Expansion.NONE) {
            context.workbench()
                    .dispatch(
                            CommandIds.OPEN_FILE_EDITOR,
                            Path.of(row.id()).toAbsolutePath().toString());
        } else {
            toggle(row);
        }
    }

    private void toggle(Row row) {
        if (!expanded.remove(row.id())) {
            expanded.add(row.id());
        }
        listings.remove(Path.of(row.id()));
        context.setState(String.join(SEPARATOR, expanded));
        context.refresh();
    }
}
