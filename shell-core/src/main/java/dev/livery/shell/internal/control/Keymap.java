package dev.livery.shell.internal.control;

import dev.livery.base.AtomicFile;
import dev.livery.base.FileWatch;
import dev.livery.base.Text;
import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import dev.livery.base.toml.Entry;
import dev.livery.shell.Command;
import dev.livery.shell.Failures;
import dev.livery.shell.Shortcut;
import dev.livery.theme.Problem;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The shortcuts: each command's own, unless the user's {@code keys.toml} gives it others. */
public final class Keymap {
    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_NOTICES = 3;
    /** A field undoes its own typing. */
    private static final List<Shortcut> FIELD_KEYS =
            List.of(Shortcut.parse("Mod+Z"), Shortcut.parse("Mod+Shift+Z"), Shortcut.parse("Mod+Y"));

    private final Path file;
    private final UiThread ui;
    private final Reporter reporter;
    private final Commands commands;
    private final BooleanSupplier fieldHasKeyboard;
    private Map<String, List<Shortcut>> rebound = Map.of();
    private volatile @Nullable Subscription watch;

    public Keymap(Path file, UiThread ui, Reporter reporter, Commands commands, BooleanSupplier fieldHasKeyboard) {
        this.file = file;
        this.ui = ui;
        this.reporter = reporter;
        this.commands = commands;
        this.fieldHasKeyboard = fieldHasKeyboard;
    }

    /** Reads the file, now and whenever it changes. */
    public void start() {
        try {
            watch = FileWatch.watch(List.of(file), () -> ui.runLater(this::load))::close;
        } catch (UncheckedIOException e) {
            reporter.warn("Changes to " + file + " need a restart: " + Failures.describe(e));
        }
        load();
    }

    public void close() {
        Subscription closing = watch;
        if (closing != null) {
            closing.close();
        }
    }

    /** Returns whether a key belongs to a command, enabled or not, rather than to the widget that has the keyboard. */
    public boolean mayRun(Shortcut shortcut) {
        return !(FIELD_KEYS.contains(shortcut) && fieldHasKeyboard.getAsBoolean())
                && !commandsFor(shortcut, false).isEmpty();
    }

    /** Runs the first enabled command that has this key, and returns whether there was one. */
    public boolean press(Shortcut shortcut) {
        if (FIELD_KEYS.contains(shortcut) && fieldHasKeyboard.getAsBoolean()) {
            return false;
        }
        return runFirst(commandsFor(shortcut, false));
    }

    /** Does the same for the commands whose keys act only in an editor. */
    public boolean pressInEditor(Shortcut shortcut) {
        return runFirst(commandsFor(shortcut, true));
    }

    private boolean runFirst(List<String> ids) {
        for (String id : ids) {
            if (commands.isEnabled(id, "")) {
                commands.dispatch(id, "");
                return true;
            }
        }
        return false;
    }

    /** Returns the commands that a key may run: the user's bindings first, then the product's, then the shell's. */
    private List<String> commandsFor(Shortcut shortcut, boolean inEditor) {
        List<String> ids = new ArrayList<>();
        if (!shortcut.isTyping()) {
            for (Command command : commands.all()) {
                if (command.hasKeysInEditorOnly() == inEditor
                        && shortcutsOf(command).contains(shortcut)
                        && !ClipboardCommands.onlyShows(command, shortcut)) {
                    ids.add(rebound.containsKey(command.id()) ? 0 : ids.size(), command.id());
                }
            }
        }
        return ids;
    }

    @Nullable
    Shortcut shortcutOf(Command command) {
        List<Shortcut> shortcuts = shortcutsOf(command);
        return shortcuts.isEmpty() ? null : shortcuts.getFirst();
    }

    /** Writes the file, with every command as a comment, unless it exists. */
    Path createFile() throws IOException {
        if (!Files.exists(file)) {
            StringBuilder text =
                    new StringBuilder("# Remove a line's # to change its keys; [] leaves a command with none.\n\n");
            for (Command command : commands.all()) {
                List<String> quoted = command.shortcuts().stream()
                        .map(key -> Text.quote(key.toString()))
                        .toList();
                text.append("# ")
                        .append(Text.quote(command.id()))
                        .append(" = ")
                        .append(quoted)
                        .append('\n');
            }
            AtomicFile.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    /** Writes a command's keys to the file, and takes them from any other; null brings back its default. */
    public void bind(String id, @Nullable List<Shortcut> shortcuts) throws IOException {
        createFile();
        String text = KeysText.with(TextFile.read(file, MAX_MEGABYTES), file.toString(), id, shortcuts);
        for (Map.Entry<String, List<Shortcut>> other : rebound.entrySet()) {
            List<Shortcut> left = new ArrayList<>(other.getValue());
            if (shortcuts != null && !other.getKey().equals(id) && left.removeAll(shortcuts)) {
                text = KeysText.with(text, file.toString(), other.getKey(), left);
            }
        }
        AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
        load();
    }

    public List<Shortcut> shortcutsOf(Command command) {
        List<Shortcut> own = rebound.get(command.id());
        if (own != null || rebound.isEmpty()) {
            return own != null ? own : command.shortcuts();
        }
        return command.shortcuts().stream()
                .filter(key -> rebound.values().stream().noneMatch(taken -> taken.contains(key)))
                .toList();
    }

    private void load() {
        if (!Files.exists(file)) {
            rebound = Map.of();
            return;
        }
        List<Problem> problems = new ArrayList<>();
        try {
            List<Entry> entries = KeysText.parse(TextFile.read(file, MAX_MEGABYTES), file.toString(), problems);
            // A file that is not TOML leaves the last bindings in force.
            if (problems.isEmpty()) {
                Map<String, List<Shortcut>> bindings = new HashMap<>();
                entries.forEach(entry -> read(entry, bindings, problems));
                rebound = bindings;
            }
        } catch (TextFileException e) {
            problems.add(new Problem(file.toString(), e.line(), "", e.reason()));
        }
        problems.stream().limit(MAX_NOTICES).forEach(problem -> reporter.warn(problem.toString()));
    }

    private void read(Entry entry, Map<String, List<Shortcut>> bindings, List<Problem> problems) {
        if (entry.isTable()) {
            entry.children().forEach(child -> read(child, bindings, problems));
            return;
        }
        String id = entry.written().replace("\"", "");
        try {
            List<Shortcut> shortcuts = new ArrayList<>();
            for (Entry element : entry.value() instanceof String ? List.of(entry) : entry.elements()) {
                if (!element.text().isBlank()) {
                    shortcuts.add(parse(element.text()));
                }
            }
            bindings.put(id, shortcuts);
            // Later, because the product may register the command while it starts.
            if (bindings.size() <= 1000) {
                ui.runLater(() -> checkKnown(id, entry.line()));
            }
        } catch (IllegalArgumentException e) {
            problems.add(new Problem(file.toString(), entry.line(), id, Failures.describe(e)));
        }
    }

    private void checkKnown(String id, int line) {
        if (commands.find(id) == null) {
            String nearest =
                    Text.nearest(id, commands.all().stream().map(Command::id).toList());
            reporter.warn(
                    new Problem(file.toString(), line, id, "no such command; the nearest is " + nearest).toString());
        }
    }

    private static Shortcut parse(String text) {
        Shortcut shortcut = Shortcut.parse(text);
        if (shortcut.isTyping()) {
            throw new IllegalArgumentException(shortcut + " is needed for typing; add Ctrl, Alt or Meta");
        }
        return shortcut;
    }
}
