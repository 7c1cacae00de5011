package dev.livery.shell.internal.control;

import dev.livery.shell.Shortcut;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.base.BasePlugin;
import dev.livery.shell.internal.base.UserTheme;
import dev.livery.shell.internal.editor.Editors;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.internal.plugin.PluginHost;
import dev.livery.shell.internal.store.LayoutStore;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.PluginReport;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run of a product. It owns the layout, and sends the front-end a frame after each batch of changes. */
public final class Session implements Shell {
    /** A field undoes its own typing. */
    private static final List<Shortcut> FIELD_KEYS =
            List.of(Shortcut.parse("Mod+Z"), Shortcut.parse("Mod+Shift+Z"), Shortcut.parse("Mod+Y"));

    private final ProductData product;
    private final Workbench workbench;
    private final List<Consumer<Layout>> listeners = new CopyOnWriteArrayList<>();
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
    private final List<BiConsumer<String, Throwable>> failureListeners = new ArrayList<>();
    private @Nullable PluginHost plugins;
    private ThemeSource theme;
    private volatile @Nullable Host host;
    private @Nullable Thread thread;
    private @Nullable LayoutStore store;
    private @Nullable Style style;
    private @Nullable Editors editors;
    private ModeData mode;
    private Layout layout;
    private Layout announced;
    private @Nullable String document;
    private int epoch;
    private boolean stores = true;
    private boolean scheduled;
    private boolean wantsFocus;
    private volatile boolean ended;

    @SuppressWarnings({"NullAway", "this-escape"}) // The parts only keep the session until it is attached.
    public Session(ProductData product, Workbench workbench) {
        this.product = product;
        this.workbench = workbench;
        mode = product.startsInLauncher && product.launcher != null ? product.launcher : product.workspace;
        layout = announced = mode.layout;
        theme = product.theme;
        commands = new Commands(this);
        views = new Views(this);
        overlays = new Overlays(this);
        bars = new Bars(this);
        menus = new Menus(this);
        keymap = new Keymap(this);
        notices = new Notices(this);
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
        render();
    }

    private void begin(Host running) {
        synchronized (early) {
            host = running;
            early.forEach(this::runLater);
            early.clear();
        }
        thread = Thread.currentThread();
        scheduled = true;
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
        wantsFocus |= !(edit instanceof Edit.Activate
                || edit instanceof Edit.Focus
                || edit instanceof Edit.Update
                || edit instanceof Edit.Resize
                || edit instanceof Edit.ResizePanel
                || edit instanceof Edit.PlaceWindow);
        setLayout(next);
    }

    @Override
    public boolean key(Shortcut shortcut) {
        if (overlays.isOpen()) {
            return overlays.key(shortcut);
        }
        if (FIELD_KEYS.contains(shortcut) && host().fieldHasKeyboard()) {
            return false;
        }
        for (String id : keymap.commandsFor(shortcut)) {
            if (commands.isEnabled(id, "")) {
                commands.dispatch(id, "");
                return true;
            }
        }
        return false;
    }

    @Override
    public void requestClose(String tabId) {
        closeInTurn(new ArrayDeque<>(List.of(tabId)));
    }

    /** Closes tabs one after another, and stops at a view that does not agree. */
    void closeInTurn(Deque<String> tabIds) {
        requireThread();
        for (String next = tabIds.poll(); next != null; next = tabIds.poll()) {
            String tabId = next;
            AtomicBoolean waiting = new AtomicBoolean();
            AtomicBoolean agreed = new AtomicBoolean();
            if (layout.tab(tabId).filter(Tab::closable).isPresent()) {
                views.requestClose(tabId, () -> {
                    agreed.set(true);
                    edit(new Edit.Close(tabId));
                    if (waiting.getAndSet(false)) {
                        closeInTurn(tabIds);
                    }
                });
                if (!agreed.get()) {
                    waiting.set(true);
                    return;
                }
            }
        }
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
        listeners.removeIf(owned);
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

    public boolean open(String viewId, String key, String title, String state) {
        for (Tab tab : layout.tabs()) {
            if (tab.view().equals(viewId) && (key.isEmpty() || tab.key().equals(key))) {
                show(tab.id());
                return false;
            }
        }
        ViewType type = views.type(viewId);
        String tabTitle = !title.isEmpty() ? title : type != null ? type.title() : viewId;
        String id = viewId + "#" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        edit(new Edit.Open(
                Tab.of(id, viewId, tabTitle).withKey(key).withState(state),
                type == null ? Region.CENTER : type.region()));
        return true;
    }

    /** Activates a tab and gives it the keyboard. */
    public void show(String tabId) {
        edit(new Edit.Activate(tabId));
        focusActiveTab();
    }

    void focusActiveTab() {
        wantsFocus = true;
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
        epoch++;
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
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public Optional<Tab> activeTab() {
        return layout.focusedGroup().active();
    }

    public Optional<Tab> activeDocument() {
        return document == null ? Optional.empty() : layout.tab(document);
    }

    void reloadStyle() {
        style = null;
        invalidate();
    }

    public void invalidate() {
        if (!scheduled && !ended) {
            scheduled = true;
            host().runLater(this::render);
        }
    }

    public void guard(String what, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            report(what, e);
        }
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
        epoch++;
        bars.reset();
        trackDocument();
        focusActiveTab();
    }

    private void setLayout(Layout next) {
        if (!next.equals(layout) && !ended) {
            layout = next;
            trackDocument();
            if (stores) {
                store().saveSoon(next);
            }
        }
        invalidate();
    }

    private void trackDocument() {
        LayoutNode.Group group = layout.focusedGroup();
        if (!isCentral(group)) {
            Optional<LayoutNode.Group> last = document == null ? Optional.empty() : layout.groupOf(document);
            group = last.filter(this::isCentral)
                    .orElseGet(() -> layout.groups().stream()
                            .filter(this::isCentral)
                            .findFirst()
                            .orElseThrow());
        }
        document = group.active().map(Tab::id).orElse(null);
    }

    private boolean isCentral(LayoutNode.Group group) {
        return layout.regionOf(group.id()) == Region.CENTER;
    }

    private void closeStore() {
        LayoutStore closing = store;
        store = null;
        if (closing != null) {
            closing.close();
        }
    }

    private void render() {
        scheduled = false;
        if (ended) {
            return;
        }
        if (!announced.equals(layout)) {
            Layout changed = layout;
            announced = changed;
            listeners.forEach(listener -> guard("A layout listener", () -> listener.accept(changed)));
        }
        views.update();
        if (ended) {
            return;
        }
        if (style == null) {
            style = Style.of(product.appearance, this::notice);
        }
        host().render(new Frame(
                epoch,
                title(),
                style,
                menus.roots(),
                bars.toolbar(),
                mode.placement,
                layout,
                views.marks(),
                notices.element(),
                bars.statusBar(),
                overlays.element()));
        if (wantsFocus && !overlays.isOpen()) {
            wantsFocus = false;
            activeTab().ifPresent(tab -> host().focusView(tab.id()));
        }
    }

    private String title() {
        String name = mode.title.isEmpty() ? product.title : mode.title;
        Tab tab = mode.launcher ? null : activeDocument().orElse(null);
        return tab == null ? name : (views.isDirty(tab.id()) ? "*" : "") + tab.title() + " - " + name;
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
