package dev.livery.theme.internal.system;

import dev.livery.theme.internal.builtin.BuiltIns;
import dev.livery.theme.spi.ThemeReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Finds the readers and starts a call to each. A provider that cannot be created, or hangs in it, costs only itself. */
final class Discovery implements Runnable {
    /** A broken service file can make the loader fail for ever. */
    private static final int MAX_FAILURES = 32;

    private final Map<String, String> environment;
    private final boolean modeOnly;
    private final List<ReaderCall> calls = new CopyOnWriteArrayList<>();
    private final List<String> failures = new CopyOnWriteArrayList<>();
    private final Set<Class<?>> found = ConcurrentHashMap.newKeySet();

    private Discovery(Map<String, String> environment, boolean modeOnly) {
        this.environment = environment;
        this.modeOnly = modeOnly;
    }

    static List<ReaderCall> callAll(Map<String, String> environment, boolean modeOnly, List<String> diagnostics) {
        Discovery discovery = new Discovery(environment, modeOnly);
        if (!Threads.join(Threads.start("livery-theme-discovery", discovery), 750)) {
            discovery.createEachApart();
        }
        diagnostics.addAll(new LinkedHashSet<>(discovery.failures));
        // Waits for a call that is just being started.
        synchronized (discovery) {
            return new ArrayList<>(discovery.calls);
        }
    }

    @Override
    public void run() {
        Iterator<ThemeReader> readers = ServiceLoader.load(ThemeReader.class).iterator();
        while (failures.size() < MAX_FAILURES) {
            try {
                if (!readers.hasNext()) {
                    break;
                }
                call(readers.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                failed(e);
            }
        }
        callBuiltIn();
    }

    private void callBuiltIn() {
        try {
            ThemeReader reader = BuiltIns.reader(found);
            if (reader != null) {
                call(reader);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            failed(e);
        }
    }

    // The slow way, through streams, gets past a constructor that does not return.
    private void createEachApart() {
        Map<Class<?>, Thread> creators = new LinkedHashMap<>();
        try {
            ServiceLoader.load(ThemeReader.class).stream()
                    .filter(provider -> !found.contains(provider.type()))
                    .forEach(provider -> creators.put(
                            provider.type(), Threads.start("livery-theme-discovery", () -> create(provider))));
        } catch (ServiceConfigurationError | LinkageError e) {
            failed(e);
        }
        callBuiltIn();
        creators.forEach((type, thread) -> {
            if (!Threads.join(thread, 750)) {
                failures.add(type.getName() + ": skipped: it was not created in time");
            }
        });
    }

    private void create(ServiceLoader.Provider<ThemeReader> provider) {
        try {
            call(provider.get());
        } catch (ServiceConfigurationError | LinkageError e) {
            failed(e);
        }
    }

    private synchronized void call(ThemeReader reader) {
        if (found.add(reader.getClass())) {
            calls.add(new ReaderCall(reader, environment, modeOnly));
        }
    }

    private void failed(Error e) {
        failures.add("a reader was skipped: " + e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause()));
    }
}
