package dev.livery.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something the user can do, from a menu, the toolbar, a shortcut or the palette. It is immutable. */
public final class Command {
    /** Runs a command. The payload is empty unless the menu item, toolbar item or caller gave one. */
    @FunctionalInterface
    public interface Handler {
        void run(Workbench workbench, String payload) throws Exception;
    }

    /** Answers a question about a command. It is asked often, so it must be quick. */
    @FunctionalInterface
    public interface Condition {
        boolean test(Workbench workbench, String payload);
    }

    private final String id;
    private final String title;
    private final Handler handler;
    private List<Shortcut> shortcuts = List.of();
    private @Nullable Condition enabled;
    private @Nullable Condition checked;
    private boolean listed = true;
    private boolean editorKeys;

    private Command(String id, String title, Handler handler) {
        this.id = id;
        this.title = title;
        this.handler = handler;
    }

    public static Command of(String id, String title, Handler handler) {
        if (id.isBlank()) {
            throw new IllegalArgumentException("the command " + title + " needs an id");
        }
        return new Command(id, title, handler);
    }

    /** Adds a default shortcut; see {@link Shortcut#parse}. Users can rebind it. */
    public Command withShortcut(String shortcut) {
        Shortcut parsed = Shortcut.parse(shortcut);
        if (parsed.isTyping()) {
            throw new IllegalArgumentException(shortcut + " is needed for typing; add Ctrl, Alt or Meta");
        }
        Command copy = copy();
        copy.shortcuts = new ArrayList<>(shortcuts);
        copy.shortcuts.add(parsed);
        return copy;
    }

    public Command enabledWhen(Condition condition) {
        Command copy = copy();
        copy.enabled = condition;
        return copy;
    }

    /** Makes the command a check item in menus. */
    public Command checkedWhen(Condition condition) {
        Command copy = copy();
        copy.checked = condition;
        return copy;
    }

    /** Keeps the command out of the palette, as one that needs a payload should be. */
    public Command unlisted() {
        Command copy = copy();
        copy.listed = false;
        return copy;
    }

    /** Lets the command's keys act only in an editor's text, and only if no input method wants them. */
    public Command keysInEditorOnly() {
        Command copy = copy();
        copy.editorKeys = true;
        return copy;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public Handler handler() {
        return handler;
    }

    public List<Shortcut> shortcuts() {
        return Collections.unmodifiableList(shortcuts);
    }

    public Optional<Condition> enabled() {
        return Optional.ofNullable(enabled);
    }

    public Optional<Condition> checked() {
        return Optional.ofNullable(checked);
    }

    public boolean isListed() {
        return listed;
    }

    public boolean hasKeysInEditorOnly() {
        return editorKeys;
    }

    private Command copy() {
        Command copy = new Command(id, title, handler);
        copy.shortcuts = shortcuts;
        copy.enabled = enabled;
        copy.checked = checked;
        copy.listed = listed;
        copy.editorKeys = editorKeys;
        return copy;
    }
}
