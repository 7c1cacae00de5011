package dev.livery.bar.internal.script;

import dev.livery.bar.internal.format.LocalZone;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.theme.Subscription;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Signals that change on the local time's multiples of a period, and when the time zone does. */
final class WallClock {
    /** A timer stands still while the machine sleeps, so a slow clock looks at the time this often all the same. */
    private static final int MAX_WAIT_MILLIS = 6000;

    private static final int MAX_PERIOD_SECONDS = 86_400;

    private final EventLoop loop;
    private final LocalZone zone;
    private final Consumer<Map<String, String>> bus;
    private final Subscription zoneWatch;
    private final Map<Long, Subscription> timers = new HashMap<>();

    WallClock(EventLoop loop, LocalZone zone, Consumer<Map<String, String>> bus) {
        this.loop = loop;
        this.zone = zone;
        this.bus = bus;
        zoneWatch = zone.onChange(() -> loop.post(() -> Map.copyOf(timers).forEach((period, timer) -> {
            timer.close();
            tick(period);
        })));
    }

    /** Returns the signal's name. */
    String signalEvery(double seconds) {
        long period = 1000L * Math.clamp((long) seconds, 1, MAX_PERIOD_SECONDS);
        // The first tick comes after Lua's call, in case the time has turned meanwhile.
        timers.computeIfAbsent(period, _ -> loop.after(0, () -> tick(period)));
        return key(period);
    }

    void close() {
        zoneWatch.close();
        timers.values().forEach(Subscription::close);
        timers.clear();
    }

    private void tick(long period) {
        ZonedDateTime now = zone.now();
        long local = now.toInstant().toEpochMilli() + 1000L * now.getOffset().getTotalSeconds();
        // On the wall clock's multiples, when the providers wake this thread too.
        long wait = Math.min(period - local % period, MAX_WAIT_MILLIS - local % MAX_WAIT_MILLIS);
        timers.put(period, loop.after(wait, () -> tick(period)));
        bus.accept(Map.of(key(period), local / period + " " + now.getZone()));
    }

    private static String key(long period) {
        return "module.tick." + period;
    }
}
