package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.editor.internal.file.Encoding;
import dev.livery.shell.editor.internal.text.Selection;
import dev.livery.shell.internal.extension.EditorHost;
import dev.livery.shell.internal.frontend.TextModel.Position;
import dev.livery.shell.view.Row;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The editor's commands, and their places in the menus and the toolbar. */
public final class EditorCommands {
    static final String REOPEN = "shell.reopen_with_encoding";

    private static final Pattern PLACE = Pattern.compile("\\s*(\\d{1,9})\\s*(?:[:,]\\s*(\\d{1,9})\\s*)?");

    private final EditorHost host;
    private final Workbench workbench;
    private final Editors editors;
    private final Saver saver;

    public EditorCommands(EditorHost host, Editors editors, Saver saver) {
        this.host = host;
        workbench = host.workbench();
        this.editors = editors;
        this.saver = saver;
    }

    public void register() {
        Predicate<Buffer> shown = buffer -> buffer.refusal() == null;
        Predicate<Buffer> hasFile = buffer -> buffer.document.path().isPresent();
        // From a panel, Undo would change text that the user is not looking at.
        Predicate<Buffer> focused = buffer -> workbench.activeTab().equals(editors.activeEditorTab());
        Command.Condition inWorkspace = (w, payload) -> !workbench.isLauncher();
        List.of(
                        Command.of("shell.new_buffer", "New File", (w, payload) -> editors.openUntitled())
                                .withShortcut("Mod+N")
                                .enabledWhen(inWorkspace),
                        Command.of("shell.open_file_editor", "Open File\u2026", (w, path) -> open(path))
                                .withShortcut("Mod+O")
                                .enabledWhen(inWorkspace),
                        onBuffer("shell.save_buffer", "Save", shown, (buffer, payload) -> saver.save(buffer, () -> {}))
                                .withShortcut("Mod+S"),
                        onBuffer("shell.save_buffer_as", "Save As\u2026", shown, this::saveAs)
                                .withShortcut("Mod+Shift+S"),
                        onBuffer(
                                "shell.reload_buffer",
                                "Reload from Disk",
                                hasFile,
                                (buffer, payload) -> saver.reload(buffer, null)),
                        onBuffer(REOPEN, "Reopen with Encoding\u2026", hasFile, this::reopen),
                        onBuffer(
                                        "shell.undo",
                                        "Undo",
                                        focused.and(buffer -> buffer.document.canUndo()),
                                        (buffer, payload) -> buffer.document.undo())
                                .withShortcut("Mod+Z"),
                        onBuffer(
                                        "shell.redo",
                                        "Redo",
                                        focused.and(buffer -> buffer.document.canRedo()),
                                        (buffer, payload) -> buffer.document.redo())
                                .withShortcut("Mod+Shift+Z")
                                .withShortcut("Mod+Y"),
                        onBuffer("shell.go_to_line", "Go to Line\u2026", shown, this::goToLine)
                                .withShortcut("Mod+G"))
                .forEach(host::addCommand);
        menu("File", "new_buffer", "open_file_editor");
        menu("File", "save_buffer", "save_buffer_as", "reload_buffer", "reopen_with_encoding");
        menu("Edit", "undo", "redo");
        menu("Edit", "go_to_line");
        host.addToolbarItem(ToolbarItem.of("shell.new_buffer").withLabel("New").withIcon("action-add"));
        host.addToolbarItem(
                ToolbarItem.of("shell.open_file_editor").withLabel("Open").withIcon("folder-open"));
        host.addToolbarItem(ToolbarItem.of("shell.save_buffer").withIcon("action-save"));
    }

    private Command onBuffer(String id, String title, Predicate<Buffer> enabled, BiConsumer<Buffer, String> action) {
        return Command.of(
                        id,
                        title,
                        (w, payload) -> editors.activeBuffer().ifPresent(buffer -> action.accept(buffer, payload)))
                .enabledWhen(
                        (w, payload) -> editors.activeBuffer().filter(enabled).isPresent());
    }

    private void menu(String label, String... names) {
        host.addMenu(
                label,
                Stream.of(names).map(name -> MenuItem.of("shell." + name)).toList());
    }

    private void open(String path) {
        if (path.isEmpty()) {
            Path folder = editors.activeBuffer()
                    .map(Saver::folderOf)
                    .orElse(Path.of("").toAbsolutePath());
            workbench.chooseFile("Open File", folder, file -> editors.open(file, null));
        } else {
            editors.open(Path.of(path), null);
        }
    }

    private void saveAs(Buffer buffer, String path) {
        if (path.isEmpty()) {
            saver.chooseAndSave(buffer, () -> {});
        } else {
            saver.saveAsPath(buffer, Path.of(path));
        }
    }

    private void reopen(Buffer buffer, String name) {
        if (name.isEmpty()) {
            List<Row> rows =
                    Encoding.offered().stream().map(each -> Row.of(each, each)).toList();
            workbench.pick("Encoding", rows, row -> reopen(buffer, row.id()));
        } else if (Encoding.isKnown(name)) {
            saver.reload(buffer, Charset.forName(name));
            editors.show(buffer.document, null);
        } else {
            workbench.notice(name + " is not an encoding that this runtime has.");
        }
    }

    private void goToLine(Buffer buffer, String place) {
        Matcher numbers = PLACE.matcher(place);
        if (place.isEmpty()) {
            workbench.prompt("Go to line", "", typed -> {
                if (!typed.isEmpty()) {
                    goToLine(buffer, typed);
                }
            });
        } else if (numbers.matches()) {
            int index = Math.clamp(Integer.parseInt(numbers.group(1)) - 1L, 0, buffer.document.lineCount() - 1);
            String line = buffer.document.line(index);
            long column = numbers.group(2) == null ? 0 : Integer.parseInt(numbers.group(2)) - 1L;
            int offset = line.offsetByCodePoints(0, Math.clamp(column, 0, line.codePointCount(0, line.length())));
            editors.show(buffer.document, Selection.at(new Position(index, offset)));
            editors.active().ifPresent(EditorView::focusText);
        } else {
            workbench.notice(place + " is not a line. Type a number, or a line and a column such as 12:5.");
        }
    }
}
