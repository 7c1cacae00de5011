package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.ViewType;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The built-in commands that concern the whole window. */
final class ShellCommands {
    private final Session session;

    private ShellCommands(Session session) {
        this.session = session;
    }

    static void addTo(Session session) {
        ShellCommands shell = new ShellCommands(session);
        for (List<Command> commands : List.of(
                shell.general(), shell.layouts(), new TabCommands(session).all(), new GroupCommands(session).all())) {
            commands.forEach(session.commands()::registerUnlessTaken);
        }
    }

    static void pickTab(Session session, List<Tab> tabs) {
        Map<String, String> icons = session.views().marks().icons();
        List<Row> rows = tabs.stream()
                .map(tab -> Row.of(tab.id(), tab.title()).withIcon(icons.getOrDefault(tab.view(), "")))
                .toList();
        session.overlays().pick("Go to a tab", rows, row -> session.tabs().show(row.id()));
    }

    private List<Command> general() {
        return List.of(
                Command.of(
                                "shell.open_command_palette",
                                "Command Palette\u2026",
                                (w, p) -> session.commands().openPalette())
                        .withShortcut("Mod+Shift+P")
                        .unlisted(),
                Command.of(
                                "shell.go_to_tab",
                                "Go to Tab\u2026",
                                (w, p) -> pickTab(session, w.layout().tabs()))
                        .withShortcut("Mod+E"),
                Command.of("shell.browse_views", "Open View\u2026", (w, p) -> pickView()),
                Command.of(
                                "shell.focus_search",
                                "Go to Search Field",
                                (w, p) -> session.bars().focusSearch())
                        .withShortcut("Mod+K")
                        .enabledWhen((w, p) -> session.bars().hasSearch()),
                Command.of(
                                "shell.dismiss_notices",
                                "Dismiss Notices",
                                (w, p) -> session.notices().dismissShown())
                        .enabledWhen((w, p) -> !session.notices().isEmpty()),
                Command.of("shell.reload_theme", "Reload Theme", (w, p) -> session.reloadStyle()),
                Command.of(
                        "shell.edit_keys",
                        "Keyboard Shortcuts",
                        (w, p) -> w.notice(
                                "Edit " + session.keymap().createFile() + "; changes apply when you save it.")),
                Command.of("shell.switch_to_workspace", "Open Workspace", (w, project) -> openWorkspace(project))
                        .unlisted(),
                Command.of("shell.switch_to_launcher", "Close Workspace", (w, p) -> w.switchToLauncher())
                        .enabledWhen((w, p) -> session.product().launcher != null && !w.isLauncher()),
                Command.of("shell.quit", "Quit", (w, p) -> session.requestQuit())
                        .withShortcut("Mod+Q"));
    }

    private List<Command> layouts() {
        return List.of(
                Command.of("shell.save_layout", "Save Layout As\u2026", (w, name) -> saveLayout(name)),
                Command.of("shell.load_layout", "Load Layout\u2026", (w, name) -> loadLayout(name)),
                Command.of("shell.delete_layout", "Delete Layout\u2026", (w, name) -> deleteLayout(name)),
                Command.of(
                        "shell.reset_layout",
                        "Reset Layout",
                        (w, p) -> session.load(session.mode().firstLayout())));
    }

    private void pickView() {
        List<Row> rows = session.views().types().stream()
                .filter(ViewType::isListed)
                .map(type -> Row.of(type.id(), type.title()).withIcon(type.icon()))
                .toList();
        session.overlays().pick("Open a view", rows, row -> session.workbench().open(row.id()));
    }

    private void openWorkspace(String project) {
        ModeData workspace = session.product().workspace.copy();
        workspace.project = project.isEmpty() ? workspace.project : project;
        session.switchTo(workspace);
    }

    private void saveLayout(String name) throws IOException {
        if (!name.isEmpty()) {
            session.store().saveAs(name, session.layout());
            return;
        }
        session.overlays().prompt("Name of the layout", "", typed -> {
            if (!typed.isBlank()) {
                session.commands().dispatch("shell.save_layout", typed.strip());
            }
        });
    }

    private void loadLayout(String name) throws IOException {
        if (name.isEmpty()) {
            pickLayout("Load a layout", "shell.load_layout");
        } else {
            session.store().loadNamed(name).ifPresent(session::load);
        }
    }

    private void deleteLayout(String name) throws IOException {
        if (name.isEmpty()) {
            pickLayout("Delete a layout", "shell.delete_layout");
        } else {
            session.store().delete(name);
        }
    }

    private void pickLayout(String title, String commandId) throws IOException {
        List<Row> rows =
                session.store().names().stream().map(name -> Row.of(name, name)).toList();
        if (rows.isEmpty()) {
            session.notice("No layout has been saved yet.");
        } else {
            session.overlays().pick(title, rows, row -> session.commands().dispatch(commandId, row.id()));
        }
    }
}
