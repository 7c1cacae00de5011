package dev.livery.shell.internal.document;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.file.Encoding;
import dev.livery.shell.internal.file.PathText;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.TextFile;
import dev.livery.shell.view.Row;
import dev.livery.theme.Subscription;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The commands of files, which a product has while it has any view of them. */
final class DocumentCommands {
    private final DocumentServices shell;
    private final Opener opener;
    private final DocumentTabs tabs;
    private final OpenDocuments documents;
    private final Saver saver;
    private final Loader loader;
    private final List<Subscription> added = new ArrayList<>();

    DocumentCommands(
            DocumentServices shell,
            Opener opener,
            DocumentTabs tabs,
            OpenDocuments documents,
            Saver saver,
            Loader loader) {
        this.shell = shell;
        this.opener = opener;
        this.tabs = tabs;
        this.documents = documents;
        this.saver = saver;
        this.loader = loader;
    }

    void add() {
        Predicate<OpenDocument<?>> hasFile = document -> document.path().isPresent();
        Stream.of(
                        Command.of(CommandIds.OPEN_FILE_EDITOR, "Open File\u2026", this::open)
                                .withShortcut("Mod+O")
                                .enabledWhen((w, path) -> !w.isLauncher()),
                        Command.of(
                                        CommandIds.OPEN_WITH,
                                        "Open With\u2026",
                                        (w, target) -> fileOf(target).ifPresent(file -> openWith(w, file)))
                                .enabledWhen((w, target) ->
                                        !w.isLauncher() && fileOf(target).isPresent()),
                        onDocument(
                                        CommandIds.SAVE_BUFFER,
                                        "Save",
                                        OpenDocument::canSave,
                                        (document, payload) -> saver.save(document, () -> {}))
                                .withShortcut("Mod+S"),
                        onDocument(CommandIds.SAVE_BUFFER_AS, "Save As\u2026", OpenDocument::canSave, this::saveAs)
                                .withShortcut("Mod+Shift+S"),
                        Command.of(CommandIds.SAVE_ALL, "Save All", (w, payload) -> saver.saveAll())
                                .withShortcut("Mod+Alt+S")
                                .enabledWhen(
                                        (w, payload) -> documents.all().stream().anyMatch(OpenDocument::awaitsSave)),
                        onDocument(
                                CommandIds.RELOAD_BUFFER,
                                "Reload from Disk",
                                hasFile,
                                (document, payload) -> reload(document)),
                        onDocument(
                                CommandIds.REOPEN_WITH_ENCODING,
                                "Reopen with Encoding\u2026",
                                hasFile.and(document -> document.format instanceof TextFormat),
                                this::reopen),
                        Command.of(
                                        CommandIds.SPLIT_DOCUMENT,
                                        "Open in New Split",
                                        (w, id) -> tabOf(id).ifPresent(tabs::split))
                                .enabledWhen((w, id) -> !w.isLauncher()
                                        && tabOf(id).filter(tabs::canSplit).isPresent()))
                .forEach(command -> added.add(shell.contributions().addDefaultCommand(command)));
        addMenu(
                CommandIds.NEW_BUFFER,
                CommandIds.OPEN_FILE_EDITOR,
                CommandIds.OPEN_FOLDER,
                CommandIds.OPEN_RECENT,
                CommandIds.GO_TO_FILE,
                CommandIds.OPEN_WITH);
        addMenu(
                CommandIds.SAVE_BUFFER,
                CommandIds.SAVE_BUFFER_AS,
                CommandIds.SAVE_ALL,
                CommandIds.RELOAD_BUFFER,
                CommandIds.REOPEN_WITH_ENCODING);
    }

    void remove() {
        added.forEach(Subscription::close);
        added.clear();
    }

    private void addMenu(String... ids) {
        added.add(shell.contributions()
                .addMenu("File", Stream.of(ids).map(MenuItem::of).toList()));
    }

    private Command onDocument(
            String id, String title, Predicate<OpenDocument<?>> enabled, BiConsumer<OpenDocument<?>, String> action) {
        return Command.of(id, title, (w, payload) -> documents.active().ifPresent(each -> action.accept(each, payload)))
                .enabledWhen((w, payload) -> documents.active().filter(enabled).isPresent());
    }

    private Optional<Tab> tabOf(String id) {
        return id.isEmpty() ? tabs.active() : shell.layout().get().tab(id);
    }

    /** A tab's menu gives the tab's id, and the tree a path. */
    private Optional<Path> fileOf(String target) {
        Optional<Tab> tab = tabOf(target);
        return tab.isPresent() || target.isEmpty() ? tab.flatMap(Tab::file) : Optional.of(PathText.parse(target));
    }

    private void open(Workbench workbench, String path) {
        Consumer<Path> open = file -> {
            if (!workbench.openFile(file)) {
                opener.noView(file);
            }
        };
        if (path.isEmpty()) {
            Path folder = workbench
                    .folder()
                    .or(() -> documents.active().map(Saver::folderOf))
                    .orElse(Path.of("").toAbsolutePath());
            workbench.chooseFile("Open File", folder, open);
        } else {
            open.accept(PathText.parse(path));
        }
    }

    private void openWith(Workbench workbench, Path file) {
        opener.findViews(file, claiming -> offer(workbench, file, claiming));
    }

    private void offer(Workbench workbench, Path file, List<Kind<?>> claiming) {
        List<Row> rows = new ArrayList<>();
        for (Kind<?> kind : claiming) {
            rows.add(Row.of(kind.id(), kind.type().title())
                    .withIcon(kind.type().icon())
                    .withDetail(rows.isEmpty() ? "Default" : ""));
        }
        if (rows.isEmpty()) {
            opener.noView(file);
        } else {
            workbench.pick(
                    "Open " + PathText.title(file) + " with",
                    rows,
                    row -> workbench.documents().open(file, row.id()));
        }
    }

    private void saveAs(OpenDocument<?> document, String path) {
        if (path.isEmpty()) {
            saver.chooseAndSave(document, () -> {});
        } else {
            saver.saveAs(document, PathText.parse(path), false, () -> {});
        }
    }

    private <T> void reload(OpenDocument<T> document) {
        if (document.isLoaded()) {
            reload(document, document.content());
        } else {
            loader.load(document);
        }
    }

    private <T> void reload(OpenDocument<T> document, T like) {
        if (!document.isDirty()) {
            loader.reload(document, like);
            return;
        }
        String detail = document.format instanceof TextFormat
                ? "The file's text replaces your changes. Undo brings them back."
                : "The file replaces your changes, which are lost.";
        shell.dialogs().ask("Reload " + document.name() + "?", detail, List.of("Reload", "Cancel"), answer -> {
            if (answer == 0 && !document.isClosed()) {
                loader.reload(document, like);
            }
        });
    }

    @SuppressWarnings("unchecked") // The command is enabled only for text.
    private void reopen(OpenDocument<?> document, String name) {
        if (name.isEmpty()) {
            List<Row> rows =
                    Encoding.offered().stream().map(each -> Row.of(each, each)).toList();
            shell.dialogs().pick("Encoding", rows, row -> reopen(document, row.id()));
        } else if (Encoding.isKnown(name)) {
            reload((OpenDocument<TextFile>) document, TextFile.of(Lines.EMPTY, Charset.forName(name), false));
            tabs.showOneOf(tabs.of(document));
        } else {
            shell.reporter().warn(name + " is not an encoding that this runtime has.");
        }
    }
}
