package dev.livery.shell.internal.text;

import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.TextEditor;
import dev.livery.theme.Subscription;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Offers the keys that are pressed in an editor to its commands, and then to the plugins' handlers. */
public final class KeyHandlers {
    private final Reporter reporter;
    private final Predicate<Shortcut> commands;
    private final BooleanSupplier dialogIsOpen;
    private final List<Editors.KeyHandler> handlers = new CopyOnWriteArrayList<>();
    private @Nullable TextEditor pressedIn;

    public KeyHandlers(Reporter reporter, Predicate<Shortcut> commands, BooleanSupplier dialogIsOpen) {
        this.reporter = reporter;
        this.commands = commands;
        this.dialogIsOpen = dialogIsOpen;
    }

    Subscription add(Editors.KeyHandler handler) {
        handlers.addFirst(handler);
        return () -> handlers.remove(handler);
    }

    void forget(Predicate<Object> owned) {
        handlers.removeIf(owned);
    }

    /** Returns the editor whose key is being handled. The layout may not have followed the keyboard there yet. */
    Optional<TextEditor> pressedIn() {
        return Optional.ofNullable(pressedIn);
    }

    boolean press(TextEditor editor, Shortcut key) {
        if (dialogIsOpen.getAsBoolean()) {
            return false;
        }
        pressedIn = editor;
        try {
            return commands.test(key) || handlers.stream().anyMatch(handler -> handler.press(editor, key));
        } catch (Throwable e) {
            reporter.report("Handling " + key, e);
            return true;
        } finally {
            pressedIn = null;
        }
    }
}
