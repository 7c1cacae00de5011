package dev.livery.bar.internal.format;

import dev.livery.bar.internal.loop.Services;
import dev.livery.base.FileWatch;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The system's time zone as it is now. The JDK reads it once and keeps it. */
public final class LocalZone implements AutoCloseable {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final @Nullable Path file;
    private Subscription watch = () -> {};
    private volatile ZoneId zone;

    public LocalZone(Services services) {
        String named = services.variable("TZ").orElse("/etc/localtime");
        String path = named.startsWith(":") ? named.substring(1) : named;
        file = path.startsWith("/") ? Path.of(path) : null;
        zone = read();
        try {
            watch = file == null ? watch : FileWatch.watch(List.of(file), this::changed)::close;
        } catch (UncheckedIOException e) {
            services.messages().warn("the clock will not follow a change of time zone: " + e.getMessage());
        }
    }

    public ZonedDateTime now() {
        return ZonedDateTime.now(zone);
    }

    /** Calls {@code listener} on any thread. */
    public Subscription onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public void close() {
        watch.close();
    }

    private void changed() {
        zone = read();
        listeners.forEach(Runnable::run);
    }

    private ZoneId read() {
        try {
            String target = file == null ? "" : file.toRealPath().toString();
            int start = target.lastIndexOf("zoneinfo/");
            if (start >= 0) {
                return ZoneId.of(target.substring(start + "zoneinfo/".length()).replace("posix/", ""));
            }
        } catch (IOException | DateTimeException _) {
            // The JDK has other ways, such as comparing a copied file's content.
        }
        System.clearProperty("user.timezone");
        TimeZone.setDefault(null);
        return ZoneId.systemDefault();
    }
}
