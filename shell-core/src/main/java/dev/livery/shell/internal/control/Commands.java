package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.Workbench;
import dev.livery.theme.Subscription;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one registry behind menus, toolbar, shortcuts and palette. */
public final class Commands {
    private final UiThread ui;
    private final Reporter reporter;
    private final Supplier<Workbench> workbench;
    private final Map<String, Command> byId = new LinkedHashMap<>();
    private final Set<String> broken = new HashSet<>();
    private Consumer<String> ran = id -> {};

    public Commands(UiThread ui, Reporter reporter, Supplier<Workbench> workbench) {
        this.ui = ui;
        this.reporter = reporter;
        this.workbench = workbench;
    }

    public Subscription register(Command command) {
        ui.require();
        if (byId.putIfAbsent(command.id(), command) != null) {
            throw new IllegalArgumentException("the command " + command.id() + " is already registered");
        }
        ui.invalidate();
        return () -> {
            byId.remove(command.id(), command);
            ui.invalidate();
        };
    }

    Subscription registerUnlessTaken(Command command) {
        return has(command.id()) ? () -> {} : register(command);
    }

    public boolean has(String id) {
        return byId.containsKey(id);
    }

    /** Sets what is told the id of each command that has run and thrown nothing. */
    public void onRun(Consumer<String> listener) {
        ran = listener;
    }

    void forget(Predicate<Object> owned) {
        byId.values().removeIf(command -> owned.test(command.handler()));
        ui.invalidate();
    }

    public boolean dispatch(String id, String payload) {
        ui.require();
        Command command = byId.get(id);
        if (command == null || !isEnabled(id, payload)) {
            return false;
        }
        try {
            command.handler().run(workbench.get(), payload);
            ran.accept(id);
            return true;
        } catch (Throwable e) {
            reporter.report(command.title(), e);
            return false;
        } finally {
            ui.invalidate();
        }
    }

    /** Runs a menu's plain action as if it were a command. */
    void run(String title, Runnable action) {
        reporter.guard(title, action);
        ui.invalidate();
    }

    @Nullable
    Command find(String id) {
        return byId.get(id);
    }

    public Collection<Command> all() {
        return byId.values();
    }

    public boolean isEnabled(String id, String payload) {
        Command command = byId.get(id);
        return command != null
                && command.enabled()
                        .map(condition -> holds(command, condition, payload))
                        .orElse(true);
    }

    boolean holds(Command command, Command.Condition condition, String payload) {
        try {
            return condition.test(workbench.get(), payload);
        } catch (Throwable e) {
            // It is asked for every frame, and a notice causes a frame.
            if (broken.add(command.id())) {
                reporter.report("The condition of " + command.title(), e);
            }
            return false;
        }
    }
}
