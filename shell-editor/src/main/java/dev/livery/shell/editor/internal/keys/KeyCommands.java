package dev.livery.shell.editor.internal.keys;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.TextEditor;
import dev.livery.theme.Platform;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The commands for lines, brackets, wrapping and zoom, with the keys of typing and the settings behind them. */
public final class KeyCommands {
    private static final Brackets.Reach JUMP = new Brackets.Reach(5_000, 1_000_000);
    private static final List<Integer> ZOOMS =
            List.of(50, 60, 70, 80, 90, 100, 110, 120, 135, 150, 175, 200, 250, 300, 400);

    private final PluginContext context;
    private final Workbench workbench;
    private final Editors editors;
    private final EditorSettings settings;
    private final EditorConfigs configs;
    private final Indents indents;

    public KeyCommands(PluginContext context) {
        this.context = context;
        workbench = context.workbench();
        editors = workbench.editors();
        settings = new EditorSettings(context.config());
        configs = new EditorConfigs(workbench);
        indents = new Indents(settings, configs);
    }

    public void register(Consumer<Command> add) {
        lineCommands().forEach(add);
        viewCommands().forEach(add);
        editors.onKey(new TypingKeys(settings, indents));
        editors.onOpen(configs::refresh);
        editors.onActiveChange(() -> editors.active().map(TextEditor::document).ifPresent(configs::refresh));
        context.addMenu(
                "View",
                MenuItem.of(CommandIds.TOGGLE_WORD_WRAP),
                MenuItem.submenu(
                        "Zoom",
                        MenuItem.of(CommandIds.ZOOM_IN),
                        MenuItem.of(CommandIds.ZOOM_OUT),
                        MenuItem.of(CommandIds.RESET_ZOOM)));
        followSettings();
    }

    private void followSettings() {
        BracketHighlight brackets = new BracketHighlight(editors, settings);
        editors.onActiveChange(brackets::followActiveEditor);
        Runnable apply = () -> {
            editors.setOptions(settings.appliedTo(editors.options()));
            brackets.update();
        };
        settings.onChange(apply);
        apply.run();
        settings.faults().forEach(fault -> warn("In the editor's settings, " + fault + ". The default is used."));
        // The editor starts first, but the workbench's own pages are to come first.
        context.runLater(() -> context.addSettingsPage("Editor", new EditorPage(settings)));
    }

    private List<Command> lineCommands() {
        Predicate<TextEditor> editable = editor -> !editor.document().isListing();
        return List.of(
                onText(
                                CommandIds.INDENT,
                                "Indent Lines",
                                editable,
                                editor -> Indenting.indent(editor, indentOf(editor)))
                        .withShortcut("Mod+]"),
                onText(
                                CommandIds.OUTDENT,
                                "Outdent Lines",
                                editable,
                                editor -> Indenting.outdent(editor, indentOf(editor)))
                        .withShortcut("Mod+["),
                onText(
                                CommandIds.TOGGLE_COMMENT,
                                "Toggle Comment",
                                editable.and(editor -> commentsOf(editor).isPresent()),
                                editor -> commentsOf(editor).ifPresent(comments -> comments.toggle(editor)))
                        .withShortcut("Mod+/")
                        // Many layouts type a slash with Shift.
                        .withShortcut("Mod+Shift+/"),
                onText(CommandIds.MOVE_LINES_UP, "Move Lines Up", editable, WholeLines::moveUp)
                        .withShortcut("Alt+Up"),
                onText(CommandIds.MOVE_LINES_DOWN, "Move Lines Down", editable, WholeLines::moveDown)
                        .withShortcut("Alt+Down"),
                onText(CommandIds.DUPLICATE_LINES, "Duplicate Lines", editable, WholeLines::duplicate)
                        .withShortcut("Mod+Shift+D"),
                onText(CommandIds.DELETE_LINES, "Delete Lines", editable, WholeLines::delete)
                        .withShortcut("Mod+Shift+K"),
                onText(CommandIds.GO_TO_BRACKET, "Go to Matching Bracket", editor -> true, KeyCommands::goToBracket)
                        .withShortcut("Ctrl+M"));
    }

    private List<Command> viewCommands() {
        return List.of(
                onView(
                                CommandIds.TOGGLE_WORD_WRAP,
                                "Word Wrap",
                                () -> settings.set(
                                        EditorSettings.WRAP, !editors.options().wraps()))
                        .checkedWhen((w, payload) -> editors.options().wraps())
                        // On macOS, Option with a letter types a character.
                        .withShortcut(Platform.current() == Platform.MACOS ? "Mod+Alt+Z" : "Alt+Z"),
                onView(CommandIds.ZOOM_IN, "Zoom In", () -> zoom(ZOOMS, 1))
                        .withShortcut("Mod+Plus")
                        .withShortcut("Mod+=")
                        .withShortcut("Mod+Shift+Plus"),
                onView(CommandIds.ZOOM_OUT, "Zoom Out", () -> zoom(ZOOMS.reversed(), -1))
                        .withShortcut("Mod+-"),
                onView(CommandIds.RESET_ZOOM, "Reset Zoom", () -> settings.set(EditorSettings.ZOOM, 100))
                        .withShortcut("Mod+0"));
    }

    /** From a panel, such a command would change text that the user is not looking at. */
    private Command onText(String id, String title, Predicate<TextEditor> enabled, Consumer<TextEditor> action) {
        return Command.of(id, title, (w, payload) -> editors.active().ifPresent(action))
                .enabledWhen((w, payload) -> editors.active()
                        .filter(editor -> w.activeTab()
                                .filter(tab -> tab.id().equals(editor.tab().id()))
                                .isPresent())
                        .filter(enabled)
                        .isPresent())
                .keysInEditorOnly();
    }

    private Command onView(String id, String title, Runnable action) {
        return Command.of(id, title, (w, payload) -> action.run())
                .enabledWhen((w, payload) -> editors.active().isPresent())
                .keysInEditorOnly();
    }

    private void zoom(List<Integer> levels, int direction) {
        int now = settings.get(EditorSettings.ZOOM);
        levels.stream()
                .filter(level -> (level - now) * direction > 0)
                .findFirst()
                .ifPresent(level -> settings.set(EditorSettings.ZOOM, level));
    }

    private Indent indentOf(TextEditor editor) {
        return indents.of(editor.document()).indent();
    }

    private static void goToBracket(TextEditor editor) {
        Brackets.at(editor.document(), editor.caret(), JUMP).ifPresent(pair -> editor.select(pair.far(), pair.far()));
    }

    private static Optional<Comments> commentsOf(TextEditor editor) {
        return editor.document().language().flatMap(Comments::of);
    }

    private void warn(String message) {
        workbench.notice(Severity.WARNING, message);
    }
}
