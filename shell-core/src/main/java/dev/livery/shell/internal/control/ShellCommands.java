package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.api.ProductData;
import java.util.List;

/** The built-in commands that concern the whole window. */
public final class ShellCommands {
    private final ProductData product;
    private final Notices notices;
    private final Keymap keymap;
    private final Toolbar toolbar;
    private final Modes modes;
    private final Shutdown shutdown;
    private final Runnable reloadStyle;

    public ShellCommands(
            ProductData product,
            Notices notices,
            Keymap keymap,
            Toolbar toolbar,
            Modes modes,
            Shutdown shutdown,
            Runnable reloadStyle) {
        this.product = product;
        this.notices = notices;
        this.keymap = keymap;
        this.toolbar = toolbar;
        this.modes = modes;
        this.shutdown = shutdown;
        this.reloadStyle = reloadStyle;
    }

    public List<Command> all() {
        return List.of(
                Command.of("shell.focus_search", "Go to Search Field", (w, p) -> toolbar.focusSearch())
                        .withShortcut("Mod+K")
                        .enabledWhen((w, p) -> toolbar.hasSearch()),
                Command.of("shell.dismiss_notices", "Dismiss Notices", (w, p) -> notices.dismissShown())
                        .enabledWhen((w, p) -> !notices.isEmpty()),
                Command.of("shell.reload_theme", "Reload Theme", (w, p) -> reloadStyle.run()),
                Command.of(
                        "shell.edit_keys",
                        "Keyboard Shortcuts",
                        (w, p) -> w.notice("Edit " + keymap.createFile() + "; changes apply when you save it.")),
                Command.of("shell.switch_to_workspace", "Open Workspace", (w, project) -> openWorkspace(project))
                        .unlisted(),
                Command.of("shell.switch_to_launcher", "Close Workspace", (w, p) -> w.switchToLauncher())
                        .enabledWhen((w, p) -> product.launcher != null && !w.isLauncher()),
                Command.of("shell.quit", "Quit", (w, p) -> shutdown.requestQuit())
                        .withShortcut("Mod+Q"));
    }

    private void openWorkspace(String project) {
        ModeData workspace = product.workspace.copy();
        workspace.project = project.isEmpty() ? workspace.project : project;
        modes.switchTo(workspace);
    }
}
