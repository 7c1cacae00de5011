package dev.livery.bar.internal.frontend;

import dev.livery.bar.internal.config.Action;
import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.script.Script;
import dev.livery.bar.internal.script.SignalFeed;
import dev.livery.bar.internal.script.Windows;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** One run of a configuration, as its widgets see it. Any thread may call it, and no call waits for Lua. */
public final class Scene {
    private final Script script;
    private final EventLoop loop;

    public Scene(Script script, EventLoop loop) {
        this.script = script;
        this.loop = loop;
    }

    public Windows windows() {
        return script.windows();
    }

    public String terminal() {
        return script.terminal();
    }

    public SignalFeed feed() {
        return script.feed();
    }

    public Optional<Path> styleSheet() {
        return script.styleSheet();
    }

    /** Writes what the user has entered. {@code done} runs on the Lua thread, after the watchers. */
    public void write(String key, String value, Runnable done) {
        loop.post(() -> {
            try {
                script.write(key, value);
            } finally {
                done.run();
            }
        });
    }

    /** Adds one to a signal that counts what the user does. */
    public void count(String key) {
        loop.post(() -> script.write(
                key, Long.toString((long) Numbers.parse(feed().get(key).orElse("0")) + 1)));
    }

    /** Writes a signal that no user caused, such as a clock's. */
    public void publish(String key, String value) {
        loop.post(() -> script.publish(Map.of(key, value)));
    }

    public void run(Action action) {
        loop.post(() -> script.run(action));
    }

    public void toggleBars() {
        windows().toggleBars();
        loop.post(() -> script.publish(windows().signals()));
    }

    /** Does {@code open}, {@code close} or {@code toggle}, and returns whether there is such a window. */
    public boolean changeWindow(String name, String how) {
        boolean known = windows().change(name, how) != null;
        loop.post(() -> script.publish(windows().signals()));
        return known;
    }
}
