package dev.livery.shell.internal.plugin;

import dev.livery.shell.Failures;
import dev.livery.shell.internal.api.BuiltInPlugin;
import dev.livery.shell.internal.api.SourcesData;
import dev.livery.shell.internal.control.LiveLayout;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.plugin.Event;
import dev.livery.shell.plugin.PluginReport;
import dev.livery.shell.plugin.PluginReport.State;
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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the running plugins equal to those that are found, wanted and able to run. */
public final class PluginHost {
    /** The newest {@code api} of a descriptor that this workbench runs. */
    public static final int API_VERSION = 1;

    private final PluginServices services;
    private final LiveLayout layout;
    private final SourcesData sources;
    private final Path directory;
    private final JarCopies copies = new JarCopies();
    private final Map<PluginCandidate, RunningPlugin> running = new LinkedHashMap<>();
    private final Map<PluginCandidate, String> failures = new HashMap<>();
    private final Map<String, Log> logs = new HashMap<>();
    private @Nullable FutureTask<Preparation> preparation;
    private List<PluginCandidate> found = List.of();
    private LoadOrder order = new LoadOrder(List.of());

    /** Takes the product's own folder of plugins as {@code directory}. */
    public PluginHost(PluginServices services, LiveLayout layout, SourcesData sources, Path directory) {
        this.services = services;
        this.layout = layout;
        this.sources = sources;
        this.directory = directory;
    }

    /** Begins to find and load the plugins on another thread. {@code base} comes first, and cannot be disabled. */
    public void prepare(BuiltInPlugin base) {
        preparation = new FutureTask<>(() -> {
            List<PluginCandidate> all = new ArrayList<>(List.of(PluginCandidate.builtIn(base)));
            all.addAll(Discovery.scan(sources, directory));
            return new Preparation(all, services.preferences().disabledPlugins(), copies);
        });
        Thread.ofPlatform().daemon().name("livery-plugin-loader").start(preparation);
    }

    public void start() {
        found = prepared().found;
        order = prepared().order;
        services.events().followLayout();
        settle();
        services.events().publish(Event.READY, "");
        List<PluginReport> failed = reports().stream()
                .filter(report -> report.state() == State.FAILED)
                .toList();
        if (!failed.isEmpty()) {
            services.reporter()
                    .error("The plugin " + failed.getFirst().id() + " did not load: "
                            + failed.getFirst().reason() + "."
                            + (failed.size() > 1 ? " Plugins lists " + (failed.size() - 1) + " more." : ""));
        }
    }

    /** Stops every plugin, and deletes the copies of their jars. */
    public void close() {
        stop(plugin -> true);
        copies.close();
    }

    /** Adds a failure to the log of each plugin whose code it passed through. */
    public void logFailure(String what, Throwable failure) {
        for (RunningPlugin plugin : running.values()) {
            if (plugin.layer.threw(failure)) {
                log(plugin.id()).add(what, failure);
                services.pages().changed();
            }
        }
    }

    public void setEnabled(String id, boolean enabled) {
        Set<String> disabled = new HashSet<>(services.preferences().disabledPlugins());
        if (enabled) {
            disabled.remove(id);
        } else {
            disabled.add(id);
        }
        rescan(
                plugin -> enabled && plugin.id().equals(id),
                disabled,
                () -> services.preferences().setDisabled(id, !enabled));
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
        Set<String> disabled = services.preferences().disabledPlugins();
        return Stream.concat(order.order.stream(), found.stream().filter(order.refused::containsKey))
                .map(plugin -> describe(plugin, disabled))
                .toList();
    }

    /** Returns the folder into which users drop plugins, if the product has one. */
    public Optional<Path> ownDirectory() {
        return sources.usesConfigDirectory() ? Optional.of(directory) : Optional.empty();
    }

    private Log log(String id) {
        return logs.computeIfAbsent(id, key -> new Log());
    }

    private Preparation prepared() {
        try {
            return Objects.requireNonNull(preparation).get();
        } catch (InterruptedException | ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new IllegalStateException(Failures.describe(cause), cause);
        }
    }

    private void rescan(Predicate<PluginCandidate> afresh) {
        rescan(afresh, services.preferences().disabledPlugins(), () -> {});
    }

    /** Changes nothing, and does not run {@code agreed}, if the user keeps the unsaved work of a plugin that would stop. */
    private void rescan(Predicate<PluginCandidate> afresh, Set<String> disabled, Runnable agreed) {
        List<PluginCandidate> all = new ArrayList<>(List.of(found.getFirst()));
        for (PluginCandidate now : Discovery.scan(sources, directory)) {
            all.add(found.stream()
                    .filter(before -> before.isSameAs(now) && !afresh.test(before))
                    .findFirst()
                    .orElse(now));
        }
        LoadOrder next = new LoadOrder(all);
        Runnable change = () -> {
            agreed.run();
            found = all;
            order = next;
            failures.keySet().retainAll(all);
            settle();
        };
        Set<RunningPlugin> stopping = stoppedBy(next, disabled);
        // The manager's check box goes back until the user has answered.
        services.pages().changed();
        if (stopping.isEmpty()) {
            change.run();
        } else {
            services.unsaved()
                    .confirm(
                            view -> stopping.stream().anyMatch(plugin -> plugin.provides(view)),
                            () -> services.unsaved().confirmDrafts("Continue", change));
        }
    }

    /** Foresees which plugins {@link #settle} stops or restarts. */
    private Set<RunningPlugin> stoppedBy(LoadOrder next, Set<String> disabled) {
        Set<PluginCandidate> runs = new HashSet<>(next.order);
        runs.removeIf(plugin -> failures.containsKey(plugin) || (!isBase(plugin) && disabled.contains(plugin.id())));
        return withDependants(plugin -> !runs.contains(plugin)
                || !next.parents(plugin, runs::contains).equals(order.parents(plugin, running::containsKey)));
    }

    private void settle() {
        Set<String> disabled = services.preferences().disabledPlugins();
        Predicate<PluginCandidate> wanted = plugin -> isBase(plugin) || !disabled.contains(plugin.id());
        Set<PluginCandidate> turns = new HashSet<>(order.order);
        stop(plugin -> !turns.contains(plugin) || !wanted.test(plugin));
        for (PluginCandidate plugin : order.order) {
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
        services.pages().changed();
    }

    private void start(PluginCandidate plugin, List<RunningPlugin> parents) {
        Layout before = layout.get();
        RunningPlugin started = null;
        try {
            List<PluginLayer> above =
                    parents.stream().map(parent -> parent.layer).toList();
            PluginLayer ready = prepared().take(plugin, above);
            started = new RunningPlugin(
                    services,
                    plugin,
                    ready != null ? ready : new PluginLayer(plugin, above, copies),
                    parents,
                    log(plugin.id()));
            Stream.concat(plugin.descriptor.warnings().stream(), started.layer.warnings.stream())
                    .forEach(warning -> log(plugin.id()).add(System.Logger.Level.WARNING, warning));
            started.start();
            running.put(plugin, started);
        } catch (Throwable thrown) {
            Throwable cause = unwrapped(thrown);
            log(plugin.id()).add(started == null ? "Loading" : "Starting", cause);
            failures.put(plugin, (started == null ? "" : "its start failed: ") + LoadFailures.describe(cause));
            if (started != null) {
                started.stop();
                layout.get().tabs().stream()
                        .filter(tab -> before.tab(tab.id()).isEmpty())
                        .forEach(tab -> layout.edit(new Edit.Close(tab.id())));
            }
            return;
        }
        services.events().publish(Event.PLUGIN_STARTED, plugin.id());
    }

    private Set<RunningPlugin> withDependants(Predicate<PluginCandidate> which) {
        Set<RunningPlugin> stopping = new LinkedHashSet<>();
        for (RunningPlugin plugin : running.values()) {
            if (which.test(plugin.found) || plugin.parents.stream().anyMatch(stopping::contains)) {
                stopping.add(plugin);
            }
        }
        return stopping;
    }

    /** Stops these plugins and their dependants, the last to start first. */
    private void stop(Predicate<PluginCandidate> which) {
        for (RunningPlugin plugin : new ArrayList<>(withDependants(which)).reversed()) {
            running.remove(plugin.found);
            plugin.stop();
            services.events().publish(Event.PLUGIN_STOPPED, plugin.id());
        }
    }

    private boolean isBase(PluginCandidate plugin) {
        return plugin.equals(found.getFirst());
    }

    private PluginDetails describe(PluginCandidate plugin, Set<String> disabled) {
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
