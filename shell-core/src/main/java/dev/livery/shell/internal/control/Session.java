package dev.livery.shell.internal.control;

import dev.livery.shell.Shortcut;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.base.BasePlugin;
import dev.livery.shell.internal.base.UserTheme;
import dev.livery.shell.internal.editor.Editors;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.internal.plugin.PluginHost;
import dev.livery.shell.internal.store.LayoutStore;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.PluginReport;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run of a product. It owns the layout and the parts, from the start to the end. */
public final class Session implements Shell {
    private final ProductData product;
    private final Workbench workbench;
    private final Deque<Runnable> endings = new ArrayDeque<>();
    /** Work that was asked for before the toolkit had started. */
    private final List<Runnable> early = new ArrayList<>();

    private final Commands commands;
    private final Views views;
    private final Overlays overlays;
    private final Bars bars;
    private final Menus menus;
    private final Keymap keymap;
    private final Notices notices;
    private final Tabs tabs;
    private final Frames frames;
    private final List<BiConsumer<String, Throwable>> failureListeners = new ArrayList<>();
    private @Nullable PluginHost plugins;
    private ThemeSource theme;
    private volatile @Nullable Host host;
    private @Nullable Thread thread;
    private @Nullable LayoutStore store;
    private @Nullable Editors editors;
    private ModeData mode;
    private Layout layout;
    private boolean stores = true;
    private volatile boolean ended;

    @SuppressWarnings({"NullAway", "this-escape"}) // The parts only keep the session until it is attached.
    public Session(ProductData product, Workbench workbench) {
        this.product = product;
        this.workbench = workbench;
        mode = product.startsInLauncher && product.launcher != null ? product.launcher : product.workspace;
        layout = mode.layout;
        theme = product.theme;
        commands = new Commands(this);
        views = new Views(this);
        overlays = new Overlays(this);
        bars = new Bars(this);
        menus = new Menus(this);
        keymap = new Keymap(this);
        notices = new Notices(this);
        tabs = new Tabs(this);
        frames = new Frames(this, layout);
    }

    public void run(@Nullable Path screenshot) throws IOException {
        stores = screenshot == null;
        preparePlugins();
        try {
            Frontends.choose(product.toolkit).run(this, screenshot);
        } finally {
            ended = true;
            runEndings();
            keymap.close();
            closeStore();
        }
    }

    public List<PluginReport> checkPlugins() {
        stores = false;
        preparePlugins();
        begin(new NoWindow());
        List<PluginReport> reports = plugins == null ? List.of() : plugins.reports();
        quit();
        keymap.close();
        return reports;
    }

    private void preparePlugins() {
        if (product.plugins != null) {
            UserTheme chosen = new UserTheme(
                    product.theme,
                    product.themeOverrides,
                    () -> Objects.requireNonNull(plugins).preferences(),
                    this::notice);
            theme = chosen;
            plugins = new PluginHost(this, product.plugins, running -> BasePlugin.describe(this, running, chosen));
        }
    }

    @Override
    public String productId() {
        return product.id;
    }

    @Override
    public ThemeSource theme() {
        return theme;
    }

    @Override
    public void attach(Host running) {
        begin(running);
        product.onStart.forEach(step -> guard("Starting", () -> step.accept(workbench)));
        frames.render();
    }

    private void begin(Host running) {
        synchronized (early) {
            host = running;
            early.forEach(this::runLater);
            early.clear();
        }
        thread = Thread.currentThread();
        frames.hold();
        product.commands.values().forEach(commands::register);
        ShellCommands.addTo(this);
        product.views.values().forEach(views::register);
        keymap.follow(product.directory().resolve("keys.toml"));
        enter(mode);
        if (product.editor) {
            editors = Editors.install(this);
        }
        if (plugins != null) {
            guard("Loading plugins", plugins::start);
        }
    }

    @Override
    public void edit(Edit edit) {
        requireThread();
        Layout next = layout.apply(edit);
        // A press on a tab keeps the keyboard where the front-end put it; a tab that moves or goes takes it along.
        if (!(edit instanceof Edit.Activate
                || edit instanceof Edit.Focus
                || edit instanceof Edit.Update
                || edit instanceof Edit.Resize
                || edit instanceof Edit.ResizePanel
                || edit instanceof Edit.PlaceWindow)) {
            frames.wantFocus();
        }
        setLayout(next);
    }

    @Override
    public boolean key(Shortcut shortcut) {
        return overlays.isOpen() ? overlays.key(shortcut) : keymap.press(shortcut);
    }

    @Override
    public void requestClose(String tabId) {
        tabs.closeInTurn(new ArrayDeque<>(List.of(tabId)));
    }

    @Override
    public void requestCloseWindow(String windowId) {
        if (windowId.equals(Layout.MAIN)) {
            commands.dispatch("shell.quit", "");
        } else {
            edit(new Edit.DockBack(windowId));
        }
    }

    @Override
    public void requestTabMenu(String tabId) {
        layout.groupOf(tabId).ifPresent(group -> host().showMenu(group.id(), tabId, menus.forTab(tabId)));
    }

    @Override
    public void requestTabList(String groupId) {
        menus.listTabs(groupId);
    }

    @Override
    public void dismissOverlay() {
        overlays.dismiss();
    }

    @Override
    public List<MenuEntry> menu(String menuId) {
        return menus.entries(menuId);
    }

    @Override
    public void report(String what, Throwable failure) {
        System.getLogger("dev.livery.shell").log(System.Logger.Level.WARNING, what + " failed", failure);
        notice(what + " failed: " + describe(failure));
        failureListeners.forEach(listener -> listener.accept(what, failure));
    }

    public void onFailure(BiConsumer<String, Throwable> listener) {
        failureListeners.add(listener);
    }

    /** Drops the commands, views, listeners and questions whose code {@code owned} accepts, however they were added. */
    public void forget(Predicate<Object> owned) {
        views.forget(owned);
        commands.forget(owned);
        overlays.forget(owned);
        frames.forget(owned);
    }

    public static String describe(Throwable failure) {
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    public void notice(String message) {
        runLater(() -> notices.add(message));
    }

    public void runLater(Runnable work) {
        synchronized (early) {
            if (host == null) {
                early.add(work);
                return;
            }
        }
        if (!ended) {
            host().runLater(() -> {
                if (!ended) {
                    guard("A task", work);
                    invalidate();
                }
            });
        }
    }

    void focusActiveTab() {
        frames.wantFocus();
        invalidate();
    }

    public void switchTo(ModeData next) {
        requireThread();
        overlays.dismiss();
        views.disposeAll();
        closeStore();
        enter(next);
    }

    /** Replaces the layout. Tabs with unsaved changes come along, and the window stays where it is. */
    void load(Layout loaded) {
        Layout next =
                loaded.apply(new Edit.PlaceWindow(Layout.MAIN, layout.main().bounds()));
        for (Tab tab : layout.tabs()) {
            if (views.isDirty(tab.id())) {
                next = next.apply(
                        next.tab(tab.id()).isPresent() ? new Edit.Update(tab) : new Edit.Open(tab, Region.CENTER));
            }
        }
        views.disposeChanged(next);
        frames.startEpoch();
        setLayout(next);
        focusActiveTab();
    }

    /** Quits as the user does, who is asked if that would lose text. */
    void requestQuit() {
        if (editors == null) {
            quit();
        } else {
            editors.requestQuit(this::quit);
        }
    }

    public void quit() {
        requireThread();
        if (!ended) {
            views.disposeAll();
            runEndings();
            ended = true;
            closeStore();
            host().exit();
        }
    }

    public Subscription onLayoutChange(Consumer<Layout> listener) {
        return frames.onLayoutChange(listener);
    }

    void reloadStyle() {
        frames.dropStyle();
        invalidate();
    }

    public void invalidate() {
        frames.schedule();
    }

    public void guard(String what, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            report(what, e);
        }
    }

    boolean hasEnded() {
        return ended;
    }

    public boolean isOnThread() {
        return Thread.currentThread().equals(thread);
    }

    public void requireThread() {
        if (!isOnThread()) {
            throw new IllegalStateException("call the workbench on the toolkit's thread; see Workbench.runLater");
        }
    }

    private void enter(ModeData next) {
        mode = next;
        store = new LayoutStore(product.directory().resolve(next.fileName()), next.firstLayout(), this::notice);
        layout = store.load();
        frames.startEpoch();
        bars.reset();
        tabs.trackDocument();
        focusActiveTab();
    }

    private void setLayout(Layout next) {
        if (!next.equals(layout) && !ended) {
            layout = next;
            tabs.trackDocument();
            if (stores) {
                store().saveSoon(next);
            }
        }
        invalidate();
    }

    private void closeStore() {
        LayoutStore closing = store;
        store = null;
        if (closing != null) {
            closing.close();
        }
    }

    public Layout layout() {
        return layout;
    }

    public ProductData product() {
        return product;
    }

    public ModeData mode() {
        return mode;
    }

    public Host host() {
        return Objects.requireNonNull(host, "the workbench has not started");
    }

    public Commands commands() {
        return commands;
    }

    public Views views() {
        return views;
    }

    public Tabs tabs() {
        return tabs;
    }

    public Overlays overlays() {
        return overlays;
    }

    public Bars bars() {
        return bars;
    }

    public Menus menus() {
        return menus;
    }

    /** Returns false while a picture is taken, when nothing may be written to the product's folder. */
    public boolean stores() {
        return stores;
    }

    /** Adds a step for the end, after the views are disposed of. The step added last runs first. */
    public void atEnd(Runnable step) {
        endings.push(step);
    }

    private void runEndings() {
        while (!endings.isEmpty()) {
            guard("Quitting", endings.pop());
        }
    }

    public Workbench workbench() {
        return workbench;
    }

    public Keymap keymap() {
        return keymap;
    }

    Notices notices() {
        return notices;
    }

    LayoutStore store() {
        return Objects.requireNonNull(store);
    }
}
