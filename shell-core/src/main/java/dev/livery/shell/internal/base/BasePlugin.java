package dev.livery.shell.internal.base;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.control.Session;
import dev.livery.shell.internal.plugin.BuiltInPlugin;
import dev.livery.shell.internal.plugin.PluginDetails;
import dev.livery.shell.internal.plugin.PluginHost;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Region;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import java.util.List;

/** Contributes About, the plugin manager and Settings, as any plugin would. */
public final class BasePlugin implements Plugin {
    static final String ID = "livery.base";
    static final String SETTINGS = "shell.settings";
    private static final String PLUGINS = "shell.plugins";
    private static final String ABOUT = "shell.about";

    private final Session session;
    private final PluginHost host;
    private final UserTheme theme;

    private BasePlugin(Session session, PluginHost host, UserTheme theme) {
        this.session = session;
        this.host = host;
        this.theme = theme;
    }

    public static BuiltInPlugin describe(Session session, PluginHost host, UserTheme theme) {
        return new BuiltInPlugin(ID, "Base", "1.0.0", () -> new BasePlugin(session, host, theme));
    }

    @Override
    public void start(PluginContext context) {
        addView(context, ABOUT, "About", "dialog-info", view -> new AboutView(session.product().title, host));
        addView(context, PLUGINS, "Plugins", "application-x-addon-symbolic", view -> new PluginsView(view, host));
        addView(context, SETTINGS, "Settings", "action-settings", view -> new SettingsView(view, host));
        List<Command> commands = List.of(
                Command.of(ABOUT, "About", (workbench, payload) -> workbench.open(ABOUT)),
                Command.of(PLUGINS, "Plugins", (workbench, payload) -> workbench.open(PLUGINS)),
                Command.of(SETTINGS, "Settings", (workbench, plugin) -> openSettings(workbench, plugin))
                        .withShortcut("Mod+Comma"),
                Command.of("shell.rescan_plugins", "Look for New Plugins", (workbench, payload) -> later(host::rescan)),
                Command.of("shell.reload_plugin", "Reload Plugin\u2026", (workbench, id) -> reload(workbench, id)),
                Command.of(
                                "shell.enable_plugin",
                                "Enable Plugin",
                                (workbench, id) -> later(() -> host.setEnabled(id, true)))
                        .unlisted(),
                Command.of(
                                "shell.disable_plugin",
                                "Disable Plugin",
                                (workbench, id) -> later(() -> host.setEnabled(id, false)))
                        .unlisted(),
                Command.of(
                                "shell.cancel_task",
                                "Cancel Task\u2026",
                                (workbench, payload) -> host.tasks().offerCancel())
                        .enabledWhen((workbench, payload) -> host.tasks().isBusy()));
        // A product's command replaces a built-in one.
        commands.stream()
                .filter(command -> !session.product().commands.containsKey(command.id()))
                .forEach(context::addCommand);
        if (session.product().workspace.standardMenus) {
            context.addMenu("File", MenuItem.of(SETTINGS), MenuItem.of(PLUGINS));
            context.addMenu("Help", MenuItem.of(ABOUT));
        }
        context.addSettingsPage("Theme", new ThemePage(theme));
        context.addSettingsPage("Keys", new KeysPage(session));
    }

    private void addView(PluginContext context, String id, String title, String icon, ViewType.Factory factory) {
        ViewType.Factory live = view -> new LiveView(factory.create(view), host.watch(view::refresh));
        if (!session.product().views.containsKey(id)) {
            context.addView(ViewType.of(id, title, Region.CENTER, live).withIcon(icon));
        }
    }

    /** The payload, if any, is the id of the plugin whose first page to show. */
    private void openSettings(Workbench workbench, String plugin) {
        workbench.open(SETTINGS);
        host.pages().stream()
                .filter(page -> page.plugin().equals(plugin))
                .findFirst()
                .ifPresent(page -> workbench.activeTab().ifPresent(tab -> {
                    workbench.edit(new Edit.Update(tab.withState(SettingsView.keyOf(page))));
                    host.changed();
                }));
    }

    private void reload(Workbench workbench, String id) {
        if (!id.isEmpty()) {
            later(() -> host.reload(id));
            return;
        }
        List<Row> rows = host.details().stream()
                .filter(PluginDetails::switchable)
                .map(plugin -> Row.of(plugin.report().id(), plugin.name())
                        .withDetail(plugin.report().version()))
                .toList();
        workbench.pick("Reload a plugin", rows, row -> host.reload(row.id()));
    }

    /** A plugin may run these commands itself, and must not be stopped in the middle of its own code. */
    private void later(Runnable change) {
        session.runLater(change);
    }

    private record LiveView(View view, Subscription watch) implements View {
        @Override
        public Element content() {
            return view.content();
        }

        @Override
        public void dispose() {
            watch.close();
        }
    }
}
