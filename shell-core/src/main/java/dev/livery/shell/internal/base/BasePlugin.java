package dev.livery.shell.internal.base;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.MenuItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.api.BuiltInPlugin;
import dev.livery.shell.internal.api.ProductData;
import dev.livery.shell.internal.plugin.PluginDetails;
import dev.livery.shell.internal.plugin.PluginHost;
import dev.livery.shell.internal.plugin.PluginPages;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Region;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.plugin.SettingsPage;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import java.util.List;
import java.util.function.Supplier;

/** Contributes About, the plugin manager and Settings, as any plugin would. */
public final class BasePlugin implements Plugin {
    static final String ID = "livery.base";
    static final String SETTINGS = CommandIds.SETTINGS;
    private static final String PLUGINS = CommandIds.PLUGINS;
    private static final String ABOUT = CommandIds.ABOUT;

    private final ProductData product;
    private final PluginHost host;
    private final PluginPages pages;
    private final SettingsPage themePage;
    private final SettingsPage keysPage;

    public BasePlugin(
            ProductData product, PluginHost host, PluginPages pages, SettingsPage themePage, SettingsPage keysPage) {
        this.product = product;
        this.host = host;
        this.pages = pages;
        this.themePage = themePage;
        this.keysPage = keysPage;
    }

    public static BuiltInPlugin describe(Supplier<Plugin> factory) {
        return new BuiltInPlugin(ID, "Base", "1.0.0", factory);
    }

    @Override
    public void start(PluginContext context) {
        addView(context, ABOUT, "About", "dialog-info", view -> new AboutView(product.title, pages));
        addView(
                context,
                PLUGINS,
                "Plugins",
                "application-x-addon-symbolic",
                view -> new PluginsView(view, host, pages));
        addView(context, SETTINGS, "Settings", "action-settings", view -> new SettingsView(view, pages));
        // A plugin may run these itself and must not be stopped inside its own code, so changes to plugins run later.
        List<Command> commands = List.of(
                Command.of(ABOUT, "About", (workbench, payload) -> workbench.open(ABOUT)),
                Command.of(PLUGINS, "Plugins", (workbench, payload) -> workbench.open(PLUGINS)),
                Command.of(SETTINGS, "Settings", (workbench, plugin) -> openSettings(workbench, plugin))
                        .withShortcut("Mod+Comma"),
                Command.of(
                        CommandIds.RESCAN_PLUGINS,
                        "Look for New Plugins",
                        (workbench, payload) -> workbench.runLater(host::rescan)),
                Command.of(CommandIds.RELOAD_PLUGIN, "Reload Plugin\u2026", (workbench, id) -> reload(workbench, id)),
                Command.of(
                                CommandIds.ENABLE_PLUGIN,
                                "Enable Plugin",
                                (workbench, id) -> workbench.runLater(() -> host.setEnabled(id, true)))
                        .unlisted(),
                Command.of(
                                CommandIds.DISABLE_PLUGIN,
                                "Disable Plugin",
                                (workbench, id) -> workbench.runLater(() -> host.setEnabled(id, false)))
                        .unlisted());
        // A product's command replaces a built-in one.
        commands.stream()
                .filter(command -> !product.commands.containsKey(command.id()))
                .forEach(context::addCommand);
        if (product.workspace.standardMenus) {
            context.addMenu("File", MenuItem.of(SETTINGS), MenuItem.of(PLUGINS));
            context.addMenu("Help", MenuItem.of(ABOUT));
        }
        context.addSettingsPage("Theme", themePage);
        context.addSettingsPage("Keys", keysPage);
    }

    private void addView(PluginContext context, String id, String title, String icon, ViewType.Factory factory) {
        ViewType.Factory live = view -> new LiveView(factory.create(view), pages.watch(view::refresh));
        if (!product.views.containsKey(id)) {
            context.addView(ViewType.of(id, title, Region.CENTER, live).withIcon(icon));
        }
    }

    /** The payload, if any, is the id of the plugin whose first page to show. */
    private void openSettings(Workbench workbench, String plugin) {
        workbench.open(SETTINGS);
        pages.settings().stream()
                .filter(page -> page.plugin().equals(plugin))
                .findFirst()
                .ifPresent(page -> workbench.activeTab().ifPresent(tab -> {
                    workbench.edit(new Edit.Update(tab.withState(SettingsView.keyOf(page))));
                    pages.changed();
                }));
    }

    private void reload(Workbench workbench, String id) {
        if (!id.isEmpty()) {
            workbench.runLater(() -> host.reload(id));
            return;
        }
        List<Row> rows = host.details().stream()
                .filter(PluginDetails::switchable)
                .map(plugin -> Row.of(plugin.report().id(), plugin.name())
                        .withDetail(plugin.report().version()))
                .toList();
        workbench.pick("Reload a plugin", rows, row -> host.reload(row.id()));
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
