package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.control.Session;
import dev.livery.shell.internal.store.SettingsFile;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.plugin.Event;
import dev.livery.shell.plugin.PluginReport;
import dev.livery.shell.plugin.PluginReport.State;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.shell.plugin.SettingsPage;
import dev.livery.theme.Subscription;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the running plugins equal to those that are found, wanted and able to run. */
public final class PluginHost {
    /** The newest {@code api} of a descriptor that this workbench runs. */
    public static final int API_VERSION = 1;

    public record Page(String plugin, String title, SettingsPage content) {}

    public record Section(String title, String text) {}

    final Session session;
    final Preferences preferences;
    final Events events;
    final List<Page> pages = new ArrayList<>();
    final List<Section> sections = new ArrayList<>();
    private final Tasks tasks;
    private final SourcesData sources;
    private final JarCopies copies = new JarCopies();
    private final FutureTask<Preparation> preparation;
    private final Map<Found, RunningPlugin> running = new LinkedHashMap<>();
    private final Map<Found, String> failures = new HashMap<>();
    private final Map<String, Log> logs = new HashMap<>();
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private List<Found> found = List.of();
    private LoadOrder order = new LoadOrder(List.of());

    /** Begins to find and load the plugins on another thread. {@code base} is given this host. */
    public PluginHost(Session session, PluginSources sources, Function<PluginHost, BuiltInPlugin> base) {
        this.session = session;
        this.sources = SourcesData.of(sources);
        preferences = new Preferences(settings("settings.json"));
        events = new Events(session);
        tasks = new Tasks(session);
        preparation = new FutureTask<>(() -> {
            List<Found> all = new ArrayList<>(List.of(Found.builtIn(base.apply(this))));
            all.addAll(Discovery.scan(this.sources, directory()));
            return new Preparation(all, preferences.disabledPlugins(), copies);
        });
        Thread.ofPlatform().daemon().name("livery-plugin-loader").start(preparation);
    }

    public void start() {
        found = prepared().found;
        order = prepared().order;
        events.followWorkbench();
        session.onFailure(this::blame);
        session.atEnd(() -> {
            stop(plugin -> true);
            copies.close();
        });
        settle();
        events.publish(Event.READY, "");
        List<PluginReport> failed = reports().stream()
                .filter(report -> report.state() == State.FAILED)
                .toList();
        if (!failed.isEmpty()) {
            session.notice("The plugin " + failed.getFirst().id() + " did not load: "
                    + failed.getFirst().reason() + "."
                    + (failed.size() > 1 ? " Plugins lists " + (failed.size() - 1) + " more." : ""));
        }
    }

    public void setEnabled(String id, boolean enabled) {
        preferences.setDisabled(id, !enabled);
        rescan(plugin -> enabled && plugin.id().equals(id));
    }

    /** Restarts a plugin from its files as they are now, with its dependants. */
    public void reload(String id) {
        rescan(plugin -> plugin.id().equals(id));
    }

    /** Starts the plugins that are new, restarts those that have changed and stops those that are gone. */
    public void rescan() {
        rescan(plugin -> false);
    }

    public List<PluginReport> reports() {
        return details().stream().map(PluginDetails::report).toList();
    }

    /** Describes the plugins in the order of their turns, and then those that have none. */
    public List<PluginDetails> details() {
        Set<String> disabled = preferences.disabledPlugins();
        return Stream.concat(order.order.stream(), found.stream().filter(order.refused::containsKey))
                .map(plugin -> describe(plugin, disabled))
                .toList();
    }

    /** Calls {@code watcher}, on any thread, when a plugin's state, contributions, log or configuration changes. */
    public Subscription watch(Runnable watcher) {
        watchers.add(watcher);
        return () -> watchers.remove(watcher);
    }

    public List<Page> pages() {
        return pages;
    }

    public List<Section> sections() {
        return sections;
    }

    public Tasks tasks() {
        return tasks;
    }

    public Preferences preferences() {
        return preferences;
    }

    /** Returns the folder into which users drop plugins, if the product has one. */
    public Optional<Path> ownDirectory() {
        return sources.usesConfigDirectory() ? Optional.of(directory()) : Optional.empty();
    }

    public void changed() {
        watchers.forEach(Runnable::run);
    }

    Log log(String id) {
        return logs.computeIfAbsent(id, key -> new Log());
    }

    SettingsFile settingsOf(String id) {
        return settings("plugin-settings/" + id + ".json");
    }

    private SettingsFile settings(String name) {
        return new SettingsFile(session.product().directory().resolve(name), session.stores(), session::notice);
    }

    private Path directory() {
        return session.product().directory().resolve("plugins");
    }

    private Preparation prepared() {
        try {
            return preparation.get();
        } catch (InterruptedException | ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IllegalStateException(Session.describe(cause), cause);
        }
    }

    private void rescan(Predicate<Found> afresh) {
        List<Found> all = new ArrayList<>(List.of(found.getFirst()));
        for (Found now : Discovery.scan(this.sources, directory())) {
            all.add(found.stream()
                    .filter(before -> before.isSameAs(now) && !afresh.test(before))
                    .findFirst()
                    .orElse(now));
        }
        found = all;
        order = new LoadOrder(all);
        failures.keySet().retainAll(all);
        settle();
    }

    private void settle() {
        Set<String> disabled = preferences.disabledPlugins();
        Predicate<Found> wanted = plugin -> isBase(plugin) || !disabled.contains(plugin.id());
        Set<Found> turns = new HashSet<>(order.order);
        stop(plugin -> !turns.contains(plugin) || !wanted.test(plugin));
        for (Found plugin : order.order) {
            List<RunningPlugin> parents = order.parents(plugin, running::containsKey).stream()
                    .map(parent -> Objects.requireNonNull(running.get(parent)))
                    .toList();
            RunningPlugin now = running.get(plugin);
            // An optional dependency has arrived, and only a new layer can read it.
            if (now != null && !now.parents.equals(parents)) {
                stop(plugin::equals);
            }
            if (wanted.test(plugin)
                    && !running.containsKey(plugin)
                    && !failures.containsKey(plugin)
                    && order.obstacle(plugin, running::containsKey).isEmpty()) {
                start(plugin, parents);
            }
        }
        changed();
    }

    private void start(Found plugin, List<RunningPlugin> parents) {
        Layout before = session.layout();
        RunningPlugin started = null;
        try {
            List<PluginLayer> above =
                    parents.stream().map(parent -> parent.layer).toList();
            PluginLayer ready = prepared().take(plugin, above);
            started = new RunningPlugin(
                    this, plugin, ready != null ? ready : new PluginLayer(plugin, above, copies), parents);
            Stream.concat(plugin.descriptor.warnings().stream(), started.layer.warnings.stream())
                    .forEach(warning -> log(plugin.id()).add(System.Logger.Level.WARNING, warning));
            started.start();
            running.put(plugin, started);
        } catch (Throwable thrown) {
            Throwable cause = unwrapped(thrown);
            log(plugin.id()).add(started == null ? "Loading" : "Starting", cause);
            failures.put(plugin, (started == null ? "" : "its start failed: ") + Failures.describe(cause));
            if (started != null) {
                started.stop();
                session.layout().tabs().stream()
                        .filter(tab -> before.tab(tab.id()).isEmpty())
                        .forEach(tab -> session.edit(new Edit.Close(tab.id())));
            }
            return;
        }
        events.publish(Event.PLUGIN_STARTED, plugin.id());
    }

    /** Stops these plugins and their dependants, the last to start first. */
    private void stop(Predicate<Found> which) {
        Set<RunningPlugin> doomed = new LinkedHashSet<>();
        for (RunningPlugin plugin : running.values()) {
            if (which.test(plugin.found) || plugin.parents.stream().anyMatch(doomed::contains)) {
                doomed.add(plugin);
            }
        }
        for (RunningPlugin plugin : new ArrayList<>(doomed).reversed()) {
            running.remove(plugin.found);
            plugin.stop();
            events.publish(Event.PLUGIN_STOPPED, plugin.id());
        }
    }

    private void blame(String what, Throwable failure) {
        for (RunningPlugin plugin : running.values()) {
            if (plugin.layer.threw(failure)) {
                log(plugin.id()).add(what, failure);
                changed();
            }
        }
    }

    private boolean isBase(Found plugin) {
        return plugin.equals(found.getFirst());
    }

    private PluginDetails describe(Found plugin, Set<String> disabled) {
        RunningPlugin runs = running.get(plugin);
        boolean refused = order.refused.containsKey(plugin);
        State state = runs != null
                ? State.RUNNING
                : !refused && disabled.contains(plugin.id()) ? State.DISABLED : State.FAILED;
        String reason = state != State.FAILED
                ? ""
                : order.refused.getOrDefault(
                        plugin, failures.getOrDefault(plugin, order.obstacle(plugin, running::containsKey)));
        List<String> dependencies = plugin.descriptor.dependencies().stream()
                .map(other -> Stream.of(
                                (other.required() ? "Needs " : "Can use ") + other,
                                order.unmet(other, running::containsKey))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")))
                .toList();
        return new PluginDetails(
                new PluginReport(plugin.id(), plugin.version(), plugin.location, state, reason),
                plugin.descriptor.name(),
                plugin.descriptor.description(),
                dependencies,
                runs == null ? List.of() : runs.contributions(),
                refused ? List.of() : log(plugin.id()).lines(),
                !refused && !isBase(plugin));
    }

    private static Throwable unwrapped(Throwable thrown) {
        boolean wrapper = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        return wrapper && thrown.getCause() != null ? unwrapped(thrown.getCause()) : thrown;
    }
}
