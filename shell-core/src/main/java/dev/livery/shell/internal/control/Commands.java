package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.view.Row;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The one registry behind menus, toolbar, shortcuts and palette. */
public final class Commands {
    private static final int RECENT = 8;

    private final Session session;
    private final Map<String, Command> byId = new LinkedHashMap<>();
    private final Set<String> broken = new HashSet<>();
    private final List<String> recent = new ArrayList<>();
    private Consumer<String> ran = id -> {};

    Commands(Session session) {
        this.session = session;
    }

    public Subscription register(Command command) {
        session.requireThread();
        if (byId.putIfAbsent(command.id(), command) != null) {
            throw new IllegalArgumentException("the command " + command.id() + " is already registered");
        }
        session.invalidate();
        return () -> {
            byId.remove(command.id(), command);
            session.invalidate();
        };
    }

    public void registerUnlessTaken(Command command) {
        byId.putIfAbsent(command.id(), command);
    }

    /** Sets what is told the id of each command that has run and thrown nothing. */
    public void onRun(Consumer<String> listener) {
        ran = listener;
    }

    void forget(Predicate<Object> owned) {
        byId.values().removeIf(command -> owned.test(command.handler()));
        session.invalidate();
    }

    public boolean dispatch(String id, String payload) {
        session.requireThread();
        Command command = byId.get(id);
        if (command == null || !isEnabled(id, payload)) {
            return false;
        }
        try {
            command.handler().run(session.workbench(), payload);
            ran.accept(id);
            return true;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            session.report(command.title(), e);
            return false;
        } finally {
            session.invalidate();
        }
    }

    @Nullable
    Command find(String id) {
        return byId.get(id);
    }

    public Collection<Command> all() {
        return byId.values();
    }

    boolean isEnabled(String id, String payload) {
        Command command = byId.get(id);
        return command != null
                && command.enabled()
                        .map(condition -> holds(command, condition, payload))
                        .orElse(true);
    }

    boolean holds(Command command, Command.Condition condition, String payload) {
        try {
            return condition.test(session.workbench(), payload);
        } catch (RuntimeException | LinkageError e) {
            // It is asked for every frame, and a notice causes a frame.
            if (broken.add(command.id())) {
                session.report("The condition of " + command.title(), e);
            }
            return false;
        }
    }

    /** Offers the commands that can run now, the recently picked first. */
    void openPalette() {
        List<Row> rows = all().stream()
                .filter(command -> command.isListed() && isEnabled(command.id(), ""))
                .sorted(Comparator.comparingInt((Command command) -> -recent.indexOf(command.id()))
                        .thenComparing(Command::title, String.CASE_INSENSITIVE_ORDER))
                .map(command -> Row.of(command.id(), command.title())
                        .withDetail(Objects.toString(session.keymap().shortcutOf(command), "")))
                .toList();
        session.overlays().pick("Run a command", rows, row -> {
            recent.remove(row.id());
            recent.add(row.id());
            if (recent.size() > RECENT) {
                recent.removeFirst();
            }
            dispatch(row.id(), "");
        });
    }
}
