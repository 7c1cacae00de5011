package dev.livery.shell.document;

import dev.livery.shell.Failures;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.folder.FileNames;
import dev.livery.shell.internal.folder.TreeLine;
import dev.livery.shell.internal.folder.WatchedTree;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A folder's contents, as they are on the disk. */
final class FileTreeView implements View, FileActions.Tree {
    /** How long the toolkit waits for a listing, which is all that a stalled drive costs it. */
    private static final Duration PATIENCE = Duration.ofMillis(50);

    private static final Duration FIRST_PATIENCE = Duration.ofMillis(250);

    private final ViewContext context;
    private final Supplier<Path> chosenRoot;
    private final ExpandedFolders expanded;
    private final FileActions actions;
    private final Subscription following;
    private Path root;
    private WatchedTree tree;
    private WatchedTree.@Nullable Snapshot shown;
    private List<TreeLine> lines = List.of();
    private List<Row> rows = List.of();
    private String selected = "";
    /** The id of the row to select once it is listed. */
    private String wanted = "";

    private boolean disposed;

    FileTreeView(ViewContext context, Supplier<Path> chosenRoot) {
        this.context = context;
        this.chosenRoot = chosenRoot;
        expanded = new ExpandedFolders(context.tab().state());
        root = chosenRoot.get();
        tree = watch(context, root, expanded);
        actions = new FileActions(context.workbench(), this);
        following = context.workbench().onFolderChange(this::followFolder);
    }

    @Override
    public Element content() {
        int selecting = catchUp();
        if (rows.isEmpty()) {
            return Ui.withMenu(
                    Ui.column(Ui.label(whyEmpty()).as("meta").wrapped()).padded(12), () -> actions.menu(null));
        }
        Element list = Ui.rows("Files", rows, this::activate)
                .selecting(selecting)
                .toggling(this::toggle)
                .onSelect(row -> {
                    selected = row.id();
                    wanted = "";
                })
                .withKey("F2", onFile(actions::rename))
                .withKey("Delete", onFile(actions::askToTrash));
        return Ui.keyed(
                root.toString(),
                Ui.withMenu(list, () -> actions.menu(lineOf(selected).orElse(null))));
    }

    @Override
    public void dispose() {
        disposed = true;
        following.close();
        tree.close();
    }

    @Override
    public Path root() {
        return root;
    }

    @Override
    public Set<String> namesIn(Path folder) {
        return lines.stream()
                .filter(line -> folder.equals(line.path().getParent()))
                .map(TreeLine::name)
                .collect(Collectors.toSet());
    }

    @Override
    public void reveal(Path file) {
        for (Path up = file.getParent(); up != null && up.startsWith(root) && !up.equals(root); up = up.getParent()) {
            expanded.set(FileNames.idOf(up), true);
        }
        wanted = FileNames.idOf(file);
        list(true);
    }

    @Override
    public void moved(Path from, Path to) {
        expanded.move(from, to);
    }

    @Override
    public void reread() {
        list(true);
    }

    private static WatchedTree watch(ViewContext context, Path root, ExpandedFolders expanded) {
        Workbench workbench = context.workbench();
        WatchedTree tree = WatchedTree.start(
                root,
                expanded.ids(),
                context::refresh,
                failure -> workbench.notice(
                        Severity.WARNING,
                        "The tree cannot follow the disk, so use Refresh in its menu: "
                                + Failures.describe(failure.getCause() == null ? failure : failure.getCause())));
        tree.await(FIRST_PATIENCE);
        return tree;
    }

    private void followFolder() {
        Path next = chosenRoot.get();
        if (!next.equals(root)) {
            tree.close();
            root = next;
            selected = "";
            tree = watch(context, root, expanded);
            context.refresh();
        }
    }

    /** Takes the latest listing. Returns the row to select, or -1, since naming a row also scrolls to it. */
    private int catchUp() {
        WatchedTree.Snapshot latest = tree.snapshot();
        int selecting = -1;
        if (latest == null || !latest.equals(shown)) {
            int before = indexOf(selected);
            shown = latest;
            lines = latest == null ? List.of() : latest.lines();
            rows = List.copyOf(lines.stream().map(FileTreeView::rowOf).toList());
            if (before >= 0 && indexOf(selected) < 0) {
                selecting = Math.min(before, lines.size() - 1);
                selected = "";
            }
        }
        if (indexOf(wanted) >= 0) {
            selecting = indexOf(wanted);
            wanted = "";
        }
        if (selecting >= 0) {
            selected = lines.get(selecting).id();
            // A list heeds an index only if it differs from the last.
            context.refresh();
        }
        return selecting;
    }

    private String whyEmpty() {
        if (shown == null) {
            return "Reading " + FileActions.nameOf(root) + "\u2026";
        }
        IOException failure = shown.failure();
        return failure == null ? "This folder is empty." : "The folder cannot be listed: " + Failures.describe(failure);
    }

    private static Row rowOf(TreeLine line) {
        IOException failure = line.failure();
        String detail =
                failure == null ? "" : failure instanceof AccessDeniedException ? "permission denied" : "unreadable";
        if (!line.isFolder()) {
            return new Row(line.id(), line.name(), detail, "file-generic", line.depth(), Row.Expansion.NONE);
        }
        return line.isExpanded()
                ? new Row(line.id(), line.name(), detail, "folder-open", line.depth(), Row.Expansion.EXPANDED)
                : new Row(line.id(), line.name(), detail, "folder-closed", line.depth(), Row.Expansion.COLLAPSED);
    }

    private int indexOf(String id) {
        for (int i = 0; !id.isEmpty() && i < lines.size(); i++) {
            if (lines.get(i).id().equals(id)) {
                return i;
            }
        }
        return -1;
    }

    private Optional<TreeLine> lineOf(String id) {
        int index = indexOf(id);
        return index < 0 ? Optional.empty() : Optional.of(lines.get(index));
    }

    private Consumer<Row> onFile(Consumer<Path> action) {
        return row -> lineOf(row.id()).map(TreeLine::path).ifPresent(action);
    }

    private void activate(Row row) {
        if (row.expansion() == Row.Expansion.NONE) {
            onFile(actions::open).accept(row);
        } else {
            toggle(row);
        }
    }

    private void toggle(Row row) {
        expanded.set(row.id(), row.expansion() == Row.Expansion.COLLAPSED);
        list(false);
    }

    private void list(boolean rereads) {
        if (!disposed) {
            context.setState(expanded.state());
            tree.show(expanded.ids(), rereads);
            tree.await(PATIENCE);
            context.refresh();
        }
    }
}
