package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.view.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Offers the commands that can run now, the recently picked first. */
public final class Palette {
    private static final int MAX_RECENT = 8;

    private final Commands commands;
    private final Keymap keymap;
    private final Dialogs dialogs;
    private final List<String> recent = new ArrayList<>();

    public Palette(Commands commands, Keymap keymap, Dialogs dialogs) {
        this.commands = commands;
        this.keymap = keymap;
        this.dialogs = dialogs;
    }

    void open() {
        List<Row> rows = commands.all().stream()
                .filter(command -> command.isListed() && commands.isEnabled(command.id(), ""))
                .sorted(Comparator.comparingInt((Command command) -> -recent.indexOf(command.id()))
                        .thenComparing(Command::title, String.CASE_INSENSITIVE_ORDER))
                .map(command -> Row.of(command.id(), command.title())
                        .withDetail(Objects.toString(keymap.shortcutOf(command), "")))
                .toList();
        dialogs.pick("Run a command", rows, row -> {
            recent.remove(row.id());
            recent.add(row.id());
            if (recent.size() > MAX_RECENT) {
                recent.removeFirst();
            }
            commands.dispatch(row.id(), "");
        });
    }
}
