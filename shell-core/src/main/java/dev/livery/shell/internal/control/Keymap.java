package dev.livery.shell.internal.control;

import dev.livery.base.AtomicFile;
import dev.livery.base.FileWatch;
import dev.livery.base.Text;
import dev.livery.shell.Command;
import dev.livery.shell.Shortcut;
import dev.livery.theme.Problem;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeException;
import dev.livery.theme.internal.syntax.Entry;
import dev.livery.theme.internal.syntax.TomlSyntax;
import dev.livery.theme.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The shortcuts: each command's own, unless the user's {@code keys.toml} gives it others. */
public final class Keymap {
    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_NOTICES = 3;
    /** A field undoes its own typing. */
    private static final List<Shortcut> FIELD_KEYS =
            List.of(Shortcut.parse("Mod+Z"), Shortcut.parse("Mod+Shift+Z"), Shortcut.parse("Mod+Y"));

    private final Session session;
    private Map<String, List<Shortcut>> rebound = Map.of();
    private @Nullable Path file;
    private volatile @Nullable Subscription watch;

    Keymap(Session session) {
        this.session = session;
    }

    void follow(Path keys) {
        file = keys;
        try {
            watch = FileWatch.watch(List.of(keys), () -> session.runLater(() -> load(keys)))::close;
        } catch (UncheckedIOException e) {
            session.notice("Changes to " + keys + " need a restart: " + e.getMessage());
        }
        load(keys);
    }

    void close() {
        Subscription closing = watch;
        if (closing != null) {
            closing.close();
        }
    }

    /** Runs the first enabled command that has this key, and returns whether there was one. */
    boolean press(Shortcut shortcut) {
        if (FIELD_KEYS.contains(shortcut) && session.host().fieldHasKeyboard()) {
            return false;
        }
        for (String id : commandsFor(shortcut)) {
            if (session.commands().isEnabled(id, "")) {
                session.commands().dispatch(id, "");
                return true;
            }
        }
        return false;
    }

    /** Returns the commands that a key may run: the user's bindings first, then the product's, then the shell's. */
    private List<String> commandsFor(Shortcut shortcut) {
        List<String> ids = new ArrayList<>();
        if (!shortcut.isTyping()) {
            for (Command command : session.commands().all()) {
                if (shortcutsOf(command).contains(shortcut)) {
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
        Path keys = Objects.requireNonNull(file);
        if (!Files.exists(keys)) {
            StringBuilder text =
                    new StringBuilder("# Remove a line's # to change its keys; [] leaves a command with none.\n\n");
            for (Command command : session.commands().all()) {
                List<String> quoted = command.shortcuts().stream()
                        .map(key -> Text.quote(key.toString()))
                        .toList();
                text.append("# ")
                        .append(Text.quote(command.id()))
                        .append(" = ")
                        .append(quoted)
                        .append('\n');
            }
            AtomicFile.write(keys, text.toString().getBytes(StandardCharsets.UTF_8));
        }
        return keys;
    }

    /** Writes a command's keys to the file, and takes them from any other; null brings back its default. */
    public void bind(String id, @Nullable List<Shortcut> shortcuts) throws IOException {
        Path keys = createFile();
        String text;
        try {
            text = KeysText.with(TextFile.read(keys, MAX_MEGABYTES), keys.toString(), id, shortcuts);
        } catch (ThemeException e) {
            throw new IOException(e.getMessage(), e);
        }
        for (Map.Entry<String, List<Shortcut>> other : rebound.entrySet()) {
            List<Shortcut> left = new ArrayList<>(other.getValue());
            if (shortcuts != null && !other.getKey().equals(id) && left.removeAll(shortcuts)) {
                text = KeysText.with(text, keys.toString(), other.getKey(), left);
            }
        }
        AtomicFile.write(keys, text.getBytes(StandardCharsets.UTF_8));
        load(keys);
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

    private void load(Path keys) {
        if (!Files.exists(keys)) {
            rebound = Map.of();
            return;
        }
        List<Problem> problems = new ArrayList<>();
        try {
            List<Entry> entries = TomlSyntax.parse(TextFile.read(keys, MAX_MEGABYTES), keys.toString(), problems);
            // A file that is not TOML leaves the last bindings in force.
            if (problems.isEmpty()) {
                Map<String, List<Shortcut>> bindings = new HashMap<>();
                entries.forEach(entry -> read(entry, keys, bindings, problems));
                rebound = bindings;
            }
        } catch (ThemeException e) {
            problems.addAll(e.problems());
        }
        problems.stream().limit(MAX_NOTICES).forEach(problem -> session.notice(problem.toString()));
    }

    private void read(Entry entry, Path keys, Map<String, List<Shortcut>> bindings, List<Problem> problems) {
        if (entry.isTable()) {
            entry.children().forEach(child -> read(child, keys, bindings, problems));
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
                session.runLater(() -> checkKnown(id, keys, entry.line()));
            }
        } catch (IllegalArgumentException e) {
            problems.add(new Problem(keys.toString(), entry.line(), id, Session.describe(e)));
        }
    }

    private void checkKnown(String id, Path keys, int line) {
        if (session.commands().find(id) == null) {
            String nearest = Text.nearest(
                    id, session.commands().all().stream().map(Command::id).toList());
            session.notice(
                    new Problem(keys.toString(), line, id, "no such command; the nearest is " + nearest).toString());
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
