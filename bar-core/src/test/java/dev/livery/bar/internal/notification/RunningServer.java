package dev.livery.bar.internal.notification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.provider.ProviderHost;
import dev.livery.testdesktop.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** The provider as the bar runs it, and what it has published. */
final class RunningServer implements AutoCloseable {
    static final String NAME = "org.freedesktop.Notifications";
    static final String PATH = "/org/freedesktop/Notifications";

    final List<String> warnings = new CopyOnWriteArrayList<>();
    final List<String> events = Collections.synchronizedList(new ArrayList<>());
    private final Map<String, String> values = new HashMap<>();
    private final EventLoop loop = new EventLoop("signals", failure -> warnings.add(failure.toString()));
    private final ProviderHost host;

    RunningServer(Map<String, String> environment, Map<String, String> options) {
        host = new ProviderHost(new Services(environment, new Messages(warnings::add)), loop, this::receive);
        loop.post(() -> host.runOnly(Map.of("notification", options)));
        Wait.until("the server to start", () -> !get("state").isEmpty());
    }

    private synchronized void receive(Map<String, String> published) {
        values.putAll(published);
        if (published.containsKey("notification.event_seq") && !get("event").isEmpty()) {
            events.add((get("event") + " " + get("event.title") + " " + get("event.reason")).strip());
        }
    }

    synchronized String get(String key) {
        return values.getOrDefault("notification." + key, "");
    }

    /** Waits for keys and their values, in turns. */
    void reads(String... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            String key = pairs[i];
            String wanted = pairs[i + 1];
            Wait.within(Duration.ofSeconds(15), () -> get(key).equals(wanted));
            assertThat(get(key)).as("%s, with the warnings %s", key, warnings).isEqualTo(wanted);
        }
    }

    boolean call(String command, Map<String, String> arguments) {
        return loop.submit(() -> host.call("notification", command, arguments)).join();
    }

    void write(String key, String value) {
        synchronized (this) {
            values.put("notification." + key, value);
        }
        loop.post(() -> host.written("notification." + key, value));
    }

    @Override
    public void close() {
        loop.post(host::close);
        loop.close();
        loop.join(5000);
    }
}
