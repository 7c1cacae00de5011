package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Workbench;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.ViewType;
import java.util.List;

/** The built-in commands that offer a list of commands, tabs or views. */
public final class NavigationCommands {
    private final Palette palette;
    private final TabChooser tabChooser;
    private final Views views;

    public NavigationCommands(Palette palette, TabChooser tabChooser, Views views) {
        this.palette = palette;
        this.tabChooser = tabChooser;
        this.views = views;
    }

    public List<Command> all() {
        return List.of(
                Command.of(CommandIds.OPEN_COMMAND_PALETTE, "Command Palette\u2026", (w, p) -> palette.open())
                        .withShortcut("Mod+Shift+P")
                        .unlisted(),
                Command.of(
                                CommandIds.GO_TO_TAB,
                                "Go to Tab\u2026",
                                (w, p) -> tabChooser.pick(w.layout().tabs()))
                        .withShortcut("Mod+E"),
                Command.of(CommandIds.BROWSE_VIEWS, "Open View\u2026", (w, p) -> pickView(w)));
    }

    private void pickView(Workbench workbench) {
        List<Row> rows = views.types().stream()
                .filter(ViewType::isListed)
                .map(type -> Row.of(type.id(), type.title()).withIcon(type.icon()))
                .toList();
        workbench.pick("Open a view", rows, row -> workbench.open(row.id()));
    }
}
