package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.frontend.ClipboardAction;
import dev.livery.shell.internal.frontend.Host;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Cut, Copy, Paste and Select All for menus. The palette does not list them, since its own field has the keyboard. */
public final class ClipboardCommands {
    private static final Set<String> IDS =
            Set.of(CommandIds.CUT, CommandIds.COPY, CommandIds.PASTE, CommandIds.SELECT_ALL);

    private final Supplier<Host> host;

    public ClipboardCommands(Supplier<Host> host) {
        this.host = host;
    }

    /** Returns whether a command has a key only to show it in menus, because every widget handles that key itself. */
    static boolean onlyShows(Command command, Shortcut key) {
        return IDS.contains(command.id()) && command.shortcuts().contains(key);
    }

    public List<Command> all() {
        return List.of(
                command(CommandIds.CUT, "Cut", "Mod+X", ClipboardAction.CUT),
                command(CommandIds.COPY, "Copy", "Mod+C", ClipboardAction.COPY),
                command(CommandIds.PASTE, "Paste", "Mod+V", ClipboardAction.PASTE),
                command(CommandIds.SELECT_ALL, "Select All", "Mod+A", ClipboardAction.SELECT_ALL));
    }

    private Command command(String id, String title, String keys, ClipboardAction action) {
        return Command.of(id, title, (w, p) -> host.get().perform(action))
                .enabledWhen((w, p) -> host.get().canPerform(action))
                .withShortcut(keys)
                .keysInEditorOnly()
                .unlisted();
    }
}
