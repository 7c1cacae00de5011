package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Severity;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.text.Marker;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.text.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The editor's commands, and their places in the toolbar. They act on any view's editor. */
public final class EditorCommands {
    private static final Pattern PLACE = Pattern.compile("\\s*(\\d{1,9})\\s*(?:[:,]\\s*(\\d{1,9})\\s*)?");

    private final PluginContext context;
    private final Workbench workbench;
    private final DocumentType<TextFile> text;

    public EditorCommands(PluginContext context, DocumentType<TextFile> text) {
        this.context = context;
        workbench = context.workbench();
        this.text = text;
    }

    public void register(Consumer<Command> add) {
        // From a panel, Undo would change text that the user is not looking at.
        Predicate<TextEditor> focused = editor -> workbench.activeTab().equals(Optional.of(editor.tab()));
        Predicate<TextEditor> marked = editor -> !editor.document().markers().isEmpty();
        List.of(
                        Command.of(
                                        CommandIds.NEW_BUFFER,
                                        "New File",
                                        (w, payload) -> w.documents().create(text, TextFile.EMPTY))
                                .withShortcut("Mod+N")
                                .enabledWhen((w, payload) -> !w.isLauncher()),
                        onEditor(
                                        CommandIds.UNDO,
                                        "Undo",
                                        focused.and(editor -> editor.document().canUndo()),
                                        (editor, payload) -> editor.undo())
                                .withShortcut("Mod+Z"),
                        onEditor(
                                        CommandIds.REDO,
                                        "Redo",
                                        focused.and(editor -> editor.document().canRedo()),
                                        (editor, payload) -> editor.redo())
                                .withShortcut("Mod+Shift+Z")
                                .withShortcut("Mod+Y"),
                        onEditor(CommandIds.GO_TO_LINE, "Go to Line\u2026", editor -> true, this::goToLine)
                                .withShortcut("Mod+G"),
                        onEditor(
                                        CommandIds.NEXT_MARKER,
                                        "Next Problem",
                                        marked,
                                        (editor, payload) -> goToMarker(editor, true))
                                .withShortcut("F8"),
                        onEditor(
                                        CommandIds.PREVIOUS_MARKER,
                                        "Previous Problem",
                                        marked,
                                        (editor, payload) -> goToMarker(editor, false))
                                .withShortcut("Shift+F8"))
                .forEach(add);
        context.addToolbarItem(
                ToolbarItem.of(CommandIds.NEW_BUFFER).withLabel("New").withIcon("action-add"));
        context.addToolbarItem(
                ToolbarItem.of(CommandIds.OPEN_FILE_EDITOR).withLabel("Open").withIcon("folder-open"));
        context.addToolbarItem(ToolbarItem.of(CommandIds.SAVE_BUFFER).withIcon("action-save"));
    }

    private Command onEditor(
            String id, String title, Predicate<TextEditor> enabled, BiConsumer<TextEditor, String> action) {
        return Command.of(
                        id,
                        title,
                        (w, payload) -> w.editors().active().ifPresent(editor -> action.accept(editor, payload)))
                .enabledWhen(
                        (w, payload) -> w.editors().active().filter(enabled).isPresent());
    }

    private void goToLine(TextEditor editor, String place) {
        Matcher numbers = PLACE.matcher(place);
        if (place.isEmpty()) {
            workbench.prompt("Go to line", "", typed -> {
                if (!typed.isEmpty()) {
                    goToLine(editor, typed);
                }
            });
        } else if (numbers.matches()) {
            int index = Math.clamp(
                    Integer.parseInt(numbers.group(1)) - 1L,
                    0,
                    editor.document().lineCount() - 1);
            String line = editor.document().line(index);
            long column = numbers.group(2) == null ? 0 : Integer.parseInt(numbers.group(2)) - 1L;
            int offset = line.offsetByCodePoints(0, Math.clamp(column, 0, line.codePointCount(0, line.length())));
            goTo(editor, Position.of(index, offset));
        } else {
            workbench.notice(
                    Severity.WARNING, place + " is not a line. Type a number, or a line and a column such as 12:5.");
        }
    }

    /** Goes round at the ends. */
    private void goToMarker(TextEditor editor, boolean forward) {
        List<Position> starts =
                editor.document().markers().stream().map(Marker::start).toList();
        List<Position> inTurn = forward ? starts : starts.reversed();
        Position caret = editor.caret();
        goTo(
                editor,
                inTurn.stream()
                        .filter(start -> forward ? caret.isBefore(start) : start.isBefore(caret))
                        .findFirst()
                        .orElse(inTurn.getFirst()));
    }

    private void goTo(TextEditor editor, Position place) {
        workbench.show(editor.tab().id());
        editor.select(place, place);
        editor.focus();
    }
}
