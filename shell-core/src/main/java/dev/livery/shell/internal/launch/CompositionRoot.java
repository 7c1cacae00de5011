package dev.livery.shell.internal.launch;

import dev.livery.shell.Command;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.api.AppearanceData;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.api.ProductData;
import dev.livery.shell.internal.api.SourcesData;
import dev.livery.shell.internal.api.WorkbenchDelegate;
import dev.livery.shell.internal.base.BasePlugin;
import dev.livery.shell.internal.base.KeysPage;
import dev.livery.shell.internal.base.ThemePage;
import dev.livery.shell.internal.base.UserTheme;
import dev.livery.shell.internal.control.ClipboardCommands;
import dev.livery.shell.internal.control.Commands;
import dev.livery.shell.internal.control.Contributions;
import dev.livery.shell.internal.control.CurrentFolder;
import dev.livery.shell.internal.control.EventLoop;
import dev.livery.shell.internal.control.FileChoosers;
import dev.livery.shell.internal.control.FrameBuilder;
import dev.livery.shell.internal.control.FrameRenderer;
import dev.livery.shell.internal.control.GroupCommands;
import dev.livery.shell.internal.control.GuardedUiThread;
import dev.livery.shell.internal.control.Keymap;
import dev.livery.shell.internal.control.LayoutCommands;
import dev.livery.shell.internal.control.LayoutModel;
import dev.livery.shell.internal.control.LayoutStorage;
import dev.livery.shell.internal.control.Menus;
import dev.livery.shell.internal.control.Modes;
import dev.livery.shell.internal.control.NavigationCommands;
import dev.livery.shell.internal.control.Notices;
import dev.livery.shell.internal.control.Overlays;
import dev.livery.shell.internal.control.Palette;
import dev.livery.shell.internal.control.ShellCommands;
import dev.livery.shell.internal.control.Shutdown;
import dev.livery.shell.internal.control.StatusBar;
import dev.livery.shell.internal.control.TabChooser;
import dev.livery.shell.internal.control.TabCommands;
import dev.livery.shell.internal.control.Tabs;
import dev.livery.shell.internal.control.Tasks;
import dev.livery.shell.internal.control.Toolbar;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.internal.control.UnsavedTabs;
import dev.livery.shell.internal.control.Views;
import dev.livery.shell.internal.document.DocumentHost;
import dev.livery.shell.internal.document.DocumentServices;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.internal.plugin.Events;
import dev.livery.shell.internal.plugin.PluginHost;
import dev.livery.shell.internal.plugin.PluginPages;
import dev.livery.shell.internal.plugin.PluginServices;
import dev.livery.shell.internal.plugin.Preferences;
import dev.livery.shell.internal.store.SettingsFile;
import dev.livery.shell.internal.text.KeyHandlers;
import dev.livery.shell.internal.text.OpenEditors;
import dev.livery.shell.internal.text.TextBuffers;
import dev.livery.shell.plugin.Event;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.theme.ThemeSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the parts of one workbench, each from parts made before it. Making them touches no toolkit. */
final class CompositionRoot {
    final ProductData product;
    final EventLoop loop;
    final Notices notices;
    final Keymap keymap;
    final Modes modes;
    final Contributions contributions;
    final FrameRenderer renderer;
    final Shutdown shutdown;
    final DocumentHost documents;
    final Workbench workbench;

    private final boolean stores;
    private final UiThread ui;
    private final Supplier<Host> host;
    private final LayoutStorage storage;
    private final LayoutModel layout;
    private final Overlays overlays;
    private final Commands commands;
    private final Views views;
    private final Tabs tabs;
    private final TabChooser tabChooser;
    private final Menus menus;
    private final Toolbar toolbar;
    private final StatusBar statusBar;
    private final Tasks tasks;
    private final FrameBuilder frames;
    private final UnsavedTabs unsaved;
    private final CurrentFolder folder;
    private @Nullable PluginServices services;

    /** The parts that only a product with plugins has. */
    record Plugins(PluginHost host, ThemeSource theme) {}

    /** Unless it {@code stores}, the workbench writes nothing to the product's folder. */
    CompositionRoot(ProductData product, Function<WorkbenchDelegate, Workbench> newHandle, boolean stores) {
        this.product = product;
        this.stores = stores;
        ModeData first = product.startsInLauncher && product.launcher != null ? product.launcher : product.workspace;
        AppearanceData appearance = AppearanceData.of(product.appearance);
        Path directory = product.directory();
        // Commands and views pass the public handle to a product's code, and that handle calls them.
        AtomicReference<@Nullable Workbench> made = new AtomicReference<>();
        Supplier<Workbench> handle = () -> Objects.requireNonNull(made.get());

        loop = new EventLoop();
        host = loop::host;
        notices = new Notices(loop);
        ui = new GuardedUiThread(loop, notices);
        overlays = new Overlays(ui, notices, host);
        commands = new Commands(ui, notices, handle);
        keymap = new Keymap(
                directory.resolve("keys.toml"),
                ui,
                notices,
                commands,
                () -> host.get().fieldHasKeyboard());

        storage = new LayoutStorage(directory, stores, notices);
        layout = new LayoutModel(ui, notices, first.layout, storage::saveSoon);
        views = new Views(ui, notices, layout, handle, host);
        unsaved = new UnsavedTabs(layout, views, overlays);
        tabs = new Tabs(ui, layout, views, unsaved);
        tabChooser = new TabChooser(layout, tabs, views, overlays, host);
        modes = new Modes(first, ui, layout, storage, views, overlays, unsaved);

        menus = new Menus(ui, modes::current, product.launcher != null, commands, keymap);
        toolbar = new Toolbar(ui, modes::current, commands, appearance);
        statusBar = new StatusBar(appearance);
        modes.onEnter(mode -> {
            toolbar.reset();
            statusBar.setText(mode.status);
        });
        frames = new FrameBuilder(product, modes::current, layout, views, menus, toolbar, statusBar, notices, overlays);
        renderer = new FrameRenderer(ui, layout, views, frames, overlays::isOpen, host);

        tasks = new Tasks(ui, notices, overlays, statusBar::setActivity);
        folder = new CurrentFolder(ui, notices);
        modes.onEnter(folder::enter);
        FileChoosers choosers = new FileChoosers(ui, notices, host, folder);
        contributions = new Contributions(commands, views, menus, toolbar, overlays, layout);
        contributions.onRemoveAll(tasks::forget);
        contributions.onRemoveAll(folder::forget);
        contributions.onRemoveDialogs(choosers::forget);
        shutdown = new Shutdown(loop, ui, notices, views, storage, unsaved);
        contributions.onRemoveAll(shutdown::forget);
        shutdown.atEnd(() -> tasks.forget(code -> true));
        shutdown.atEnd(() -> choosers.forget(code -> true));

        TextBuffers texts = new TextBuffers(ui, notices);
        documents = new DocumentHost(new DocumentServices(
                ui,
                notices,
                layout,
                tabs,
                views,
                overlays,
                choosers,
                tasks,
                contributions,
                texts,
                () -> modes.current().launcher,
                host,
                stores ? directory : null));
        KeyHandlers editorKeys = new KeyHandlers(notices, keymap::pressInEditor, overlays::isOpen);
        OpenEditors editors = new OpenEditors(ui, notices, layout, texts, documents.textTabs(), editorKeys);
        unsaved.useDrafts(documents::draftsAreSafe);
        views.onDispose(editors::viewDisposed);
        contributions.onRemoveViews(documents::forget);
        contributions.onRemoveAll(editors::forget);
        shutdown.atEnd(documents::close);

        Consumer<String> clipboard = text -> host.get().copyText(text);
        workbench = newHandle.apply(new WorkbenchOperations(
                ui, notices, layout, tabs, commands, views, overlays, statusBar, modes, shutdown, choosers, tasks,
                folder, clipboard, documents, editors));
        made.set(workbench);
    }

    void restoreFolder() {
        if (product.firstFolder != null) {
            Path file = product.directory().resolve("folder.json");
            folder.restore(new SettingsFile(file, stores, notices::error), product.firstFolder);
        }
    }

    /** Returns the built-in commands, in the order in which they get a key that several have. */
    List<Command> newBuiltInCommands() {
        List<Command> all = new ArrayList<>();
        all.addAll(new NavigationCommands(new Palette(commands, keymap, overlays), tabChooser, views).all());
        all.addAll(
                new ShellCommands(product, notices, tasks, keymap, toolbar, modes, shutdown, frames::dropStyle).all());
        all.addAll(new LayoutCommands(layout, storage, views, modes::current).all());
        all.addAll(new TabCommands(layout, tabs, modes::current).all());
        all.addAll(new GroupCommands(layout).all());
        all.addAll(new ClipboardCommands(host).all());
        return all;
    }

    Shell newShell(ThemeSource theme, Consumer<Host> start) {
        return new FrontendEvents(
                product.id,
                theme,
                start,
                notices,
                layout,
                tabs,
                tabChooser,
                commands,
                keymap,
                menus,
                overlays,
                views,
                loop,
                host);
    }

    /** Returns what stands behind each plugin's context. A product with neither plugins nor the editor never asks. */
    PluginServices pluginServices() {
        if (services == null) {
            Function<String, SettingsFile> settings =
                    name -> new SettingsFile(product.directory().resolve(name), stores, notices::error);
            services = new PluginServices(
                    workbench,
                    ui,
                    notices,
                    contributions,
                    new PluginPages(),
                    new Events(notices, layout),
                    tasks,
                    unsaved,
                    new Preferences(settings.apply("settings.json")),
                    settings);
        }
        return services;
    }

    /** Makes the plugins' host, which begins to load them on another thread. */
    Plugins newPlugins(PluginSources sources) {
        Path directory = product.directory();
        PluginServices shared = pluginServices();
        PluginHost plugins = new PluginHost(shared, layout, SourcesData.of(sources), directory.resolve("plugins"));
        UserTheme theme = new UserTheme(product.theme, product.themeOverrides, shared.preferences(), notices::warn);

        commands.onRun(id -> shared.events().publish(Event.COMMAND_RAN, id));
        notices.onFailure(plugins::logFailure);
        plugins.prepare(BasePlugin.describe(() -> new BasePlugin(
                product,
                plugins,
                shared.pages(),
                new ThemePage(theme),
                new KeysPage(commands, keymap, overlays, notices))));
        return new Plugins(plugins, theme);
    }
}
