package dev.livery.shell;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A line of a menu: a command, which is left out while it is not registered, a plain action, or a submenu. */
public final class MenuItem {
    private final String command;
    private final String label;
    private final String payload;
    private final List<MenuItem> children;
    private final @Nullable Runnable action;
    private final boolean enabled;

    private MenuItem(
            String command,
            String label,
            String payload,
            List<MenuItem> children,
            @Nullable Runnable action,
            boolean enabled) {
        this.command = command;
        this.label = label;
        this.payload = payload;
        this.children = children;
        this.action = action;
        this.enabled = enabled;
    }

    /** Returns an item with the command's title and shortcut. */
    public static MenuItem of(String commandId) {
        return new MenuItem(commandId, "", "", List.of(), null, true);
    }

    /** Returns an item that needs no command, as suits a context menu. */
    public static MenuItem action(String label, Runnable action) {
        if (label.isEmpty()) {
            throw new IllegalArgumentException("a menu's action needs a label");
        }
        return new MenuItem("", label, "", List.of(), Objects.requireNonNull(action, "action"), true);
    }

    public static MenuItem separator() {
        return of("");
    }

    public static MenuItem submenu(String label, MenuItem... items) {
        return new MenuItem("", label, "", List.of(items), null, true);
    }

    public MenuItem withLabel(String text) {
        return new MenuItem(command, text, payload, children, action, enabled);
    }

    public MenuItem withPayload(String text) {
        return new MenuItem(command, label, text, children, action, enabled);
    }

    /** Greys the item out unless {@code isEnabled}. A command's own condition must hold too. */
    public MenuItem enabled(boolean isEnabled) {
        return new MenuItem(command, label, payload, children, action, isEnabled);
    }

    public boolean isEnabled() {
        return enabled;
    }

    public Optional<Runnable> action() {
        return Optional.ofNullable(action);
    }

    public String command() {
        return command;
    }

    public String label() {
        return label;
    }

    public String payload() {
        return payload;
    }

    public List<MenuItem> children() {
        return children;
    }
}
