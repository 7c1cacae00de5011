package dev.livery.shell.internal.base;

import dev.livery.shell.Command;
import dev.livery.shell.Failures;
import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.control.Commands;
import dev.livery.shell.internal.control.Dialogs;
import dev.livery.shell.internal.control.Keymap;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.plugin.SettingsPage;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lists the commands with their shortcuts, and rebinds one to the keys that the user presses. */
public final class KeysPage implements SettingsPage {
    private final Commands commands;
    private final Keymap keymap;
    private final Dialogs dialogs;
    private final Reporter reporter;
    private String filter = "";

    public KeysPage(Commands commands, Keymap keymap, Dialogs dialogs, Reporter reporter) {
        this.commands = commands;
        this.keymap = keymap;
        this.dialogs = dialogs;
        this.reporter = reporter;
    }

    @Override
    public Element content(Runnable refresh) {
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        List<Row> rows = commands.all().stream()
                .filter(command -> command.isListed() || !command.shortcuts().isEmpty())
                .map(command -> Row.of(command.id(), command.title()).withDetail(keysOf(command)))
                .filter(row -> (row.title() + " " + row.detail())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .sorted(Comparator.comparing(Row::title, String.CASE_INSENSITIVE_ORDER))
                .toList();
        Element search = Ui.field("Find a command or a key", filter, typed -> {
                    filter = typed;
                    refresh.run();
                })
                .as("search");
        return Ui.column(
                search,
                Ui.rows("Commands", rows, row -> rebind(row, refresh)).grow(),
                Ui.label("Choose a command to change its keys. They are kept in keys.toml.")
                        .as("meta")
                        .wrapped());
    }

    private String keysOf(Command command) {
        return keymap.shortcutsOf(command).stream().map(Shortcut::toString).collect(Collectors.joining(", "));
    }

    private void rebind(Row row, Runnable refresh) {
        String id = row.id();
        dialogs.askForKeys(
                "Press the new keys for " + row.title(),
                "Hold Ctrl, Alt or Meta, or press a function key. A command that has them now loses them.",
                List.of("Cancel", "Use the Default", "Use None"),
                answer -> {
                    if (answer > 0) {
                        bind(id, answer == 1 ? null : List.of(), refresh);
                    }
                },
                shortcut -> bind(id, List.of(shortcut), refresh));
    }

    private void bind(String id, @Nullable List<Shortcut> keys, Runnable refresh) {
        try {
            keymap.bind(id, keys);
        } catch (IOException e) {
            reporter.error("The keys were not changed: " + Failures.describe(e));
        }
        refresh.run();
    }
}
