package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.api.ProductData;
import java.util.List;

/** The built-in commands that concern the whole window. */
public final class ShellCommands {
    private final ProductData product;
    private final Notices notices;
    private final Tasks tasks;
    private final Keymap keymap;
    private final Toolbar toolbar;
    private final Modes modes;
    private final Shutdown shutdown;
    private final Runnable reloadStyle;

    public ShellCommands(
            ProductData product,
            Notices notices,
            Tasks tasks,
            Keymap keymap,
            Toolbar toolbar,
            Modes modes,
            Shutdown shutdown,
            Runnable reloadStyle) {
        this.product = product;
        this.notices = notices;
        this.tasks = tasks;
        this.keymap = keymap;
        this.toolbar = toolbar;
        this.modes = modes;
        this.shutdown = shutdown;
        this.reloadStyle = reloadStyle;
    }

    public List<Command> all() {
        return List.of(
                Command.of(CommandIds.FOCUS_SEARCH, "Go to Search Field", (w, p) -> toolbar.focusSearch())
                        .withShortcut("Mod+K")
                        .enabledWhen((w, p) -> toolbar.hasSearch()),
                Command.of(CommandIds.DISMISS_NOTICES, "Dismiss Notices", (w, p) -> notices.dismissShown())
                        .enabledWhen((w, p) -> !notices.isEmpty()),
                Command.of(CommandIds.CANCEL_TASK, "Cancel Task\u2026", (w, p) -> tasks.offerCancel())
                        .enabledWhen((w, p) -> tasks.isBusy()),
                Command.of(CommandIds.RELOAD_THEME, "Reload Theme", (w, p) -> reloadStyle.run()),
                Command.of(
                        CommandIds.EDIT_KEYS,
                        "Keyboard Shortcuts",
                        (w, p) -> w.notice("Edit " + keymap.createFile() + "; changes apply when you save it.")),
                Command.of(CommandIds.SWITCH_TO_WORKSPACE, "Open Workspace", (w, project) -> openWorkspace(project))
                        .unlisted(),
                Command.of(CommandIds.SWITCH_TO_LAUNCHER, "Close Workspace", (w, p) -> w.switchToLauncher())
                        .enabledWhen((w, p) -> product.launcher != null && !w.isLauncher()),
                Command.of(CommandIds.QUIT, "Quit", (w, p) -> shutdown.requestQuit())
                        .withShortcut("Mod+Q"));
    }

    private void openWorkspace(String project) {
        ModeData workspace = product.workspace.copy();
        workspace.project = project.isEmpty() ? workspace.project : project;
        modes.switchTo(workspace);
    }
}
