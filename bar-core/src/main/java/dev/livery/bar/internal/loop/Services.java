package dev.livery.bar.internal.loop;

import dev.livery.base.XdgDirs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What the bar's parts share for as long as it runs, across reloads. Any thread may use it. */
public final class Services implements AutoCloseable {
    private final Map<String, String> environment;
    private final Messages messages;
    private final Map<Class<?>, AutoCloseable> started = new LinkedHashMap<>();

    public Services(Map<String, String> environment, Messages messages) {
        this.environment = Map.copyOf(environment);
        this.messages = messages;
    }

    public Map<String, String> environment() {
        return environment;
    }

    /** Returns a variable, unless it is unset or empty. */
    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    public XdgDirs xdgDirs() {
        return new XdgDirs(environment::get);
    }

    public Messages messages() {
        return messages;
    }

    /** Returns the one service of a type, such as the compositor's client. Starting one must not block. */
    public synchronized <T extends AutoCloseable> T get(Class<T> type, Function<Services, T> start) {
        if (!started.containsKey(type)) {
            started.put(type, start.apply(this));
        }
        return type.cast(started.get(type));
    }

    @Override
    public synchronized void close() {
        for (AutoCloseable service : new ArrayList<>(started.values()).reversed()) {
            try {
                service.close();
            } catch (Exception e) {
                messages.failed(e);
            }
        }
        started.clear();
    }
}
