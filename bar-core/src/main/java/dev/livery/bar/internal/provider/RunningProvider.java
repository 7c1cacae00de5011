package dev.livery.bar.internal.provider;

import dev.livery.bar.internal.compositor.Compositor;
import dev.livery.bar.internal.compositor.model.ScopedState;
import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.spi.CompositorState;
import dev.livery.bar.spi.Provider;
import dev.livery.base.Text;
import dev.livery.theme.Subscription;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A provider in use: its thread, its latest values, and one attempt after another at keeping it going. */
public final class RunningProvider {
    private static final long MIN_RETRY_MILLIS = 500;
    private static final long MAX_RETRY_MILLIS = 10_000;
    private static final long COMMAND_TIMEOUT_MILLIS = 1000;
    private static final int MAX_WAITING = 20_000;

    final Map<String, String> options;
    private final Provider provider;
    private final Services services;
    private final Runnable published;
    private final boolean ownsThread;
    private final EventLoop loop;
    private final Map<String, String> latest = new LinkedHashMap<>();
    private final List<Map<String, String>> waiting = new ArrayList<>();
    private int waitingValues;
    private long retryMillis = MIN_RETRY_MILLIS;
    private @Nullable Attempt attempt;
    private boolean begun;
    private volatile boolean stopped;

    RunningProvider(
            Provider provider, Map<String, String> options, Services services, EventLoop busLoop, Runnable published) {
        this.provider = provider;
        this.options = options;
        this.services = services;
        this.published = published;
        ownsThread = provider.mayBlock();
        loop = ownsThread ? new EventLoop("livery-" + provider.name(), services.messages()::failed) : busLoop;
        loop.post(this::beginOnce);
    }

    /** Returns the publications since the last call, in order. */
    synchronized List<Map<String, String>> take() {
        List<Map<String, String>> taken = List.copyOf(waiting);
        waiting.clear();
        waitingValues = 0;
        return taken;
    }

    /** Has all values delivered again, for a new bus. */
    synchronized void replay() {
        take();
        if (!latest.isEmpty()) {
            waiting.add(new LinkedHashMap<>(latest));
            published.run();
        }
    }

    boolean call(String name, Map<String, String> arguments) {
        if (!ownsThread) {
            // The start may still be queued behind the script that calls.
            beginOnce();
            return callNow(name, arguments);
        }
        return loop.submit(() -> callNow(name, arguments))
                .completeOnTimeout(false, COMMAND_TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private boolean callNow(String name, Map<String, String> arguments) {
        return attempt != null && attempt.call(name, arguments);
    }

    synchronized void written(String key, String value) {
        // The bus no longer holds the provider's value, so the same one is news again.
        latest.remove(key);
        loop.post(() -> {
            Attempt now = attempt;
            Consumer<String> listener = now == null ? null : now.listeners.get(key);
            if (now != null && listener != null) {
                now.run(() -> listener.accept(value));
            }
        });
    }

    void stop() {
        stopped = true;
        if (ownsThread) {
            loop.post(this::end);
            loop.close();
        } else {
            end();
        }
    }

    void awaitStop(long millis) {
        if (ownsThread) {
            loop.join(millis);
        }
    }

    private void beginOnce() {
        if (!begun) {
            begun = true;
            begin();
        }
    }

    private void begin() {
        if (stopped) {
            return;
        }
        Attempt next = new Attempt();
        attempt = next;
        next.run(() -> provider.start(next));
    }

    private void end() {
        Attempt ending = attempt;
        attempt = null;
        if (ending != null) {
            ending.close();
        }
    }

    private void fail(Attempt failed, Throwable cause) {
        end();
        services.messages().warn(provider.name() + " is unavailable: " + Messages.describe(cause));
        publish(provider.unavailable());
        boolean lasted = System.nanoTime() - failed.began > 2 * MAX_RETRY_MILLIS * 1_000_000;
        retryMillis = lasted ? MIN_RETRY_MILLIS : retryMillis;
        loop.after(retryMillis, this::begin);
        retryMillis = Math.min(2 * retryMillis, MAX_RETRY_MILLIS);
    }

    private synchronized void publish(Map<String, String> values) {
        Map<String, String> copy = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            if (!Objects.requireNonNull(value, key).equals(latest.put(Objects.requireNonNull(key), value))) {
                copy.put(key, value);
            }
        });
        if (copy.isEmpty()) {
            return;
        }
        boolean first = waiting.isEmpty();
        // While Lua is busy or behind, the states in between are given up rather than the memory.
        if (waitingValues > MAX_WAITING) {
            waiting.getLast().putAll(copy);
        } else {
            waiting.add(copy);
            waitingValues += copy.size() + 1;
        }
        if (first) {
            published.run();
        }
    }

    private final class Attempt implements BarContext {
        final long began = System.nanoTime();
        final Map<String, Consumer<String>> listeners = new ConcurrentHashMap<>();
        private final Map<String, Command> commands = new ConcurrentHashMap<>();
        private final Deque<AutoCloseable> resources = new ArrayDeque<>();
        private volatile boolean over;

        void run(Work work) {
            try {
                if (!over) {
                    work.run();
                }
            } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
                fail(this, e);
            }
        }

        boolean call(String name, Map<String, String> arguments) {
            Command command = commands.get(name);
            try {
                return command != null && command.run(arguments);
            } catch (Exception e) {
                warn(name + " failed: " + Messages.describe(e));
                return false;
            }
        }

        void close() {
            List<AutoCloseable> closing;
            synchronized (this) {
                over = true;
                closing = List.copyOf(resources);
                resources.clear();
            }
            closing.forEach(this::release);
        }

        private void release(AutoCloseable resource) {
            try {
                resource.close();
            } catch (Exception e) {
                warn("stopping failed: " + Messages.describe(e));
            }
        }

        @Override
        public Services services() {
            return services;
        }

        @Override
        public Optional<String> option(String name) {
            return Optional.ofNullable(options.get(name));
        }

        @Override
        public Duration interval(int usualSeconds) {
            String written = options.get("interval");
            double seconds = written == null ? usualSeconds : Numbers.parse(written);
            if (Double.isNaN(seconds)) {
                warn("interval must be a number of seconds, not " + Text.excerpt(String.valueOf(written)));
                seconds = usualSeconds;
            }
            return Duration.ofSeconds(Math.max(1, (int) seconds));
        }

        @Override
        public Optional<String> environment(String name) {
            return services.variable(name);
        }

        @Override
        public void publish(Map<String, String> values) {
            if (!over) {
                RunningProvider.this.publish(values);
            }
        }

        @Override
        public void post(Work work) {
            loop.post(() -> run(work));
        }

        @Override
        public Subscription after(Duration delay, Work work) {
            return loop.after(delay.toMillis(), () -> run(work));
        }

        @Override
        public Subscription every(Duration period, Work work) {
            AtomicBoolean cancelled = new AtomicBoolean();
            post(() -> repeat(Math.max(1, period.toMillis()), work, cancelled));
            return () -> cancelled.set(true);
        }

        private void repeat(long period, Work work, AtomicBoolean cancelled) throws Exception {
            if (!cancelled.get()) {
                work.run();
                // A sample right after another would measure a rate over next to no time.
                long wait = EventLoop.untilNext(period);
                loop.after(wait < period / 4 ? wait + period : wait, () -> run(() -> repeat(period, work, cancelled)));
            }
        }

        @Override
        public void onCommand(String name, Command command) {
            commands.put(name, command);
        }

        @Override
        public void onWrite(String key, Consumer<String> listener) {
            listeners.put(key, listener);
        }

        @Override
        public Subscription onCompositorChange(Consumer<CompositorState> listener) {
            if (over) {
                return () -> {};
            }
            Compositor compositor = Compositor.of(services);
            AtomicBoolean cancelled = new AtomicBoolean();
            Work deliver = () -> {
                if (!cancelled.get()) {
                    listener.accept(ScopedState.of(compositor.snapshot()));
                }
            };
            Subscription watch = compositor.watch(() -> post(deliver));
            onStop(watch);
            post(deliver);
            return () -> {
                cancelled.set(true);
                watch.close();
            };
        }

        @Override
        public void onStop(AutoCloseable resource) {
            synchronized (this) {
                if (!over) {
                    resources.push(resource);
                    return;
                }
            }
            release(resource);
        }

        @Override
        public void warn(String message) {
            services.messages().warn(provider.name() + ": " + message);
        }
    }
}
