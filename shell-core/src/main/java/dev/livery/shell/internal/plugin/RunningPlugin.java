package dev.livery.shell.internal.plugin;

import dev.livery.shell.Command;
import dev.livery.shell.Failures;
import dev.livery.shell.MenuItem;
import dev.livery.shell.QuitGuard;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.plugin.Event;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginConfig;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.plugin.SettingsPage;
import dev.livery.shell.plugin.Task;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.Markers;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One start of a plugin. It keeps what the plugin has added, so that stopping takes it all back. */
final class RunningPlugin implements PluginContext {
    final PluginCandidate found;
    final PluginLayer layer;
    final List<RunningPlugin> parents;
    private final PluginServices shell;
    private final Log log;
    private final StoredConfig config;
    private final List<Contribution> contributions = new ArrayList<>();
    private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();
    private final Set<String> viewIds = new HashSet<>();
    private @Nullable Plugin plugin;
    private volatile boolean stopped;

    private final class Contribution implements Subscription {
        final String description;
        private final Subscription undo;

        Contribution(String description, Subscription undo) {
            this.description = description;
            this.undo = undo;
        }

        @Override
        public void close() {
            if (contributions.remove(this)) {
                undo.close();
                shell.pages().changed();
            }
        }
    }

    RunningPlugin(
            PluginServices shell, PluginCandidate found, PluginLayer layer, List<RunningPlugin> parents, Log log) {
        this.shell = shell;
        this.found = found;
        this.layer = layer;
        this.parents = parents;
        this.log = log;
        config = new StoredConfig(
                shell.settings().apply("plugin-settings/" + found.id() + ".json"), shell.pages()::changed);
    }

    void start() throws Exception {
        withOwnLoader(() -> {
            plugin = layer.instantiate();
            plugin.start(this);
            return this;
        });
    }

    void stop() {
        // Views go first, so that they can still use the context while they are disposed of.
        shell.contributions().removeViews(layer::owns);
        callStop();
        while (!contributions.isEmpty()) {
            contributions.getLast().close();
        }
        stopped = true;
        shell.contributions().removeAll(layer::owns);
        shell.contributions().removeDialogs(this::isInMainClass);
        layer.discard();
    }

    /** Calls the plugin's own {@code stop}, and takes nothing back. */
    void callStop() {
        try {
            withOwnLoader(() -> {
                if (plugin != null) {
                    plugin.stop();
                }
                return this;
            });
        } catch (Throwable e) {
            log.add("Stopping", e);
            shell.reporter()
                    .error("Stopping the plugin " + found.descriptor.name() + " failed: " + Failures.describe(e));
        }
    }

    /** A built-in plugin has no loader to know its code by. Its lambdas and nested classes have its class's name. */
    private boolean isInMainClass(Object code) {
        return found.builtIn != null
                && plugin != null
                && code.getClass().getName().startsWith(plugin.getClass().getName() + "$");
    }

    /** Returns whether a view goes when this plugin stops. */
    boolean provides(ViewType view) {
        return viewIds.contains(view.id()) || layer.owns(view.factory());
    }

    List<String> contributions() {
        return contributions.stream().map(added -> added.description).toList();
    }

    @Override
    public String id() {
        return found.id();
    }

    @Override
    public Workbench workbench() {
        return shell.workbench();
    }

    @Override
    public Subscription addCommand(Command command) {
        return add("Command: " + command.title(), () -> shell.contributions().addCommand(command));
    }

    @Override
    public Subscription addView(ViewType view) {
        viewIds.add(view.id());
        return add("View: " + view.title(), () -> shell.contributions().addView(view));
    }

    @Override
    public Subscription addDocumentType(DocumentType<?> type) {
        viewIds.add(type.id());
        return add(
                "View of files: " + type.title(), () -> workbench().documents().register(type));
    }

    @Override
    public Subscription addLanguage(Language language) {
        return add("Language: " + language.name(), () -> workbench().editors().register(language));
    }

    @Override
    public Markers addMarkers() {
        Markers markers = workbench().editors().newMarkers();
        add("Markers", () -> markers);
        return markers;
    }

    @Override
    public Subscription addQuitGuard(QuitGuard guard) {
        return add("A question before quitting", () -> workbench().addQuitGuard(guard));
    }

    @Override
    public void openOnFirstStart(String viewId) {
        runLater(() -> {
            if (!workbench().isLauncher() && shell.preferences().noteFirstOpening(viewId)) {
                workbench().open(viewId);
            }
        });
    }

    @Override
    public Subscription addMenu(String label, MenuItem... items) {
        return add("Menu: " + label, () -> shell.contributions().addMenu(label, List.of(items)));
    }

    @Override
    public Subscription addToolbarItem(ToolbarItem item) {
        return add(
                "Toolbar item: " + item.command(), () -> shell.contributions().addToolbarItem(item));
    }

    @Override
    public Subscription addSettingsPage(String title, SettingsPage page) {
        return add("Settings page: " + title, () -> shell.pages().add(new PluginPages.Page(id(), title, page)));
    }

    @Override
    public Subscription addAboutSection(String title, String text) {
        return add("About section: " + title, () -> shell.pages().add(new PluginPages.Section(title, text)));
    }

    @Override
    public PluginConfig config() {
        return config;
    }

    @Override
    public <T> Subscription provide(Class<T> type, T service) {
        return add("Service: " + type.getName(), () -> {
            if (services.putIfAbsent(type, type.cast(service)) != null) {
                throw new IllegalArgumentException("the service " + type.getName() + " is already provided");
            }
            return () -> services.remove(type);
        });
    }

    // Only dependencies are asked, because they alone are sure to outlast the plugin that holds their object.
    @Override
    public <T> Optional<T> service(Class<T> type) {
        return Stream.concat(Stream.of(this), parents.stream())
                .flatMap(provider -> Stream.ofNullable(provider.services.get(type)))
                .findFirst()
                .map(type::cast);
    }

    @Override
    public boolean isRunning(String dependencyId) {
        return parents.stream().anyMatch(parent -> parent.id().equals(dependencyId));
    }

    @Override
    public Subscription subscribe(String topic, Consumer<Event> listener) {
        return add("Listener: " + topic, () -> shell.events().subscribe(topic, listener));
    }

    @Override
    public void publish(String topic, String subject) {
        if (topic.startsWith("shell.")) {
            throw new IllegalArgumentException("only the workbench publishes " + topic);
        }
        Event event = new Event(topic, id(), subject);
        if (!shell.ui().isCurrent()) {
            runLater(() -> shell.events().publish(event));
        } else if (!stopped) {
            shell.events().publish(event);
        }
    }

    @Override
    public Subscription runTask(String title, Task task) {
        AtomicReference<Subscription> self = new AtomicReference<>();
        Runnable ended = () -> Objects.requireNonNull(self.get()).close();
        Subscription running = add("Task: " + title, () -> shell.tasks().start(title, task, layer.loader(), ended));
        self.set(running);
        return running;
    }

    @Override
    public void runLater(Runnable work) {
        shell.ui().runLater(() -> {
            if (!stopped) {
                work.run();
            }
        });
    }

    @Override
    public void log(System.Logger.Level level, String message) {
        log.add(level, message);
        shell.pages().changed();
    }

    private Subscription add(String description, Supplier<Subscription> contribute) {
        shell.ui().require();
        if (stopped) {
            throw new IllegalStateException("the plugin " + id() + " has stopped");
        }
        Contribution added = new Contribution(description, contribute.get());
        contributions.add(added);
        shell.pages().changed();
        return added;
    }

    /** Libraries look for their services and resources through the thread's loader. */
    private void withOwnLoader(Callable<?> work) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(found.builtIn == null ? layer.loader() : before);
        try {
            work.call();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
