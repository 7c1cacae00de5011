package dev.livery.bar.internal.provider;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.spi.Provider;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the providers that are wanted running. It lives on the Lua thread, and outlasts reloads. */
public final class ProviderHost {
    /** The one provider whose keys do not start with {@code data.}. */
    private static final String NOTIFICATIONS = "notification";

    private static final List<String> LUSH_ORDER =
            List.of("cpu", "memory", "network", "disk", "battery", "audio", "bluetooth", "mpris", "compositor");

    private final Services services;
    private final EventLoop loop;
    private final Consumer<Map<String, String>> bus;
    private final Map<String, Provider> installed = new TreeMap<>();
    private final Map<String, Declarations> declared = new HashMap<>();
    private final Map<String, RunningProvider> running = new LinkedHashMap<>();

    /** {@code bus} gets each publication with its keys in full, on {@code loop}. */
    public ProviderHost(Services services, EventLoop loop, Consumer<Map<String, String>> bus) {
        this.services = services;
        this.loop = loop;
        this.bus = bus;
        Iterator<Provider> providers = ServiceLoader.load(Provider.class).iterator();
        // A loader that fails may or may not move on to the next provider.
        for (int failures = 0; failures < 100; failures++) {
            try {
                providers.forEachRemaining(this::install);
                break;
            } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
                services.messages().warn("a provider cannot be loaded: " + Messages.describe(e));
            }
        }
    }

    /** Returns the name of the provider that a key would belong to, or empty. */
    public static String ownerOf(String key) {
        int end = key.indexOf('.', "data.".length());
        if (key.startsWith("data.") && end > 0) {
            return key.substring("data.".length(), end);
        }
        return key.startsWith(NOTIFICATIONS + ".") ? NOTIFICATIONS : "";
    }

    /** Returns the names that {@code lush.data.list} gives: lush's own first. */
    public List<String> names() {
        Set<String> names = new LinkedHashSet<>(LUSH_ORDER);
        names.retainAll(installed.keySet());
        names.addAll(installed.keySet());
        names.remove(NOTIFICATIONS);
        return List.copyOf(names);
    }

    /** Runs exactly these providers. One that is running with the same options goes on undisturbed. */
    public void runOnly(Map<String, Map<String, String>> wanted) {
        for (String name : List.copyOf(running.keySet())) {
            RunningProvider provider = Objects.requireNonNull(running.get(name));
            if (!provider.options.equals(wanted.get(name))) {
                running.remove(name);
                provider.stop();
                // Its successor may need what it holds, such as a bus name.
                provider.awaitStop(wanted.containsKey(name) ? 500 : 1);
            }
        }
        wanted.forEach((name, options) -> {
            // A ready module with options of its own asks for another instance, by a name such as disk#1.
            Provider provider = installed.get(name.split("#", 2)[0]);
            if (provider != null && !running.containsKey(name)) {
                running.put(
                        name,
                        new RunningProvider(provider, options, services, loop, () -> loop.post(() -> deliver(name))));
            }
        });
    }

    /** Returns null if there is no such provider. */
    public @Nullable Declarations declarationsOf(String name) {
        Provider provider = installed.get(name);
        return provider == null ? null : declared.computeIfAbsent(name, _ -> new Declarations(provider));
    }

    /** Returns what is wrong with each option that a provider does not take. */
    public List<String> faultsOfOptions(String name, Set<String> options) {
        Declarations declarations = declarationsOf(name);
        return declarations == null ? List.of() : declarations.faultsOfOptions(options);
    }

    /** Publishes the latest values of the running providers again. */
    public void replay() {
        running.values().forEach(RunningProvider::replay);
    }

    public boolean call(String name, String command, Map<String, String> arguments) {
        RunningProvider provider = running.get(name);
        return provider != null && provider.call(command, arguments);
    }

    /** Tells a key's provider that someone else has written it. */
    public void written(String key, String value) {
        String name = ownerOf(key);
        RunningProvider provider = running.get(name);
        if (provider != null) {
            provider.written(key.substring(prefix(name).length()), value);
        }
    }

    public void close() {
        running.values().forEach(RunningProvider::stop);
        running.values().forEach(provider -> provider.awaitStop(500));
        running.clear();
    }

    private void install(Provider provider) {
        Provider first = installed.putIfAbsent(provider.name(), provider);
        if (first != null) {
            services.messages()
                    .warn(provider.getClass().getName() + " is not used: "
                            + first.getClass().getName() + " provides " + provider.name() + " too");
        }
    }

    private void deliver(String name) {
        RunningProvider provider = running.get(name);
        String prefix = prefix(name);
        for (Map<String, String> values : provider == null ? List.<Map<String, String>>of() : provider.take()) {
            Map<String, String> named = new LinkedHashMap<>();
            values.forEach((key, value) -> named.put(prefix + key, value));
            bus.accept(named);
        }
    }

    /** Returns what the keys of a provider begin with. */
    public static String prefix(String name) {
        return name.equals(NOTIFICATIONS) ? name + "." : "data." + name + ".";
    }
}
