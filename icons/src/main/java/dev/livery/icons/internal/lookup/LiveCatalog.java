package dev.livery.icons.internal.lookup;

import dev.livery.base.FileWatch;
import dev.livery.theme.Subscription;
import dev.livery.theme.SystemTheme;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Keeps a catalog in step with the disk and the desktop, and tells listeners. */
public final class LiveCatalog {
    /** GTK's choice where the desktop names no theme. */
    private static final String DEFAULT_THEME = "Adwaita";

    private static final long CHECK_NANOS = 5_000_000_000L;
    private static final long QUIET_MILLIS = 100;
    private static final int MAX_QUIET_WAITS = 20;

    private final @Nullable String fixedTheme;
    private final Map<String, String> environment;
    private final List<Path> searchPath;
    private final List<Folder> resources;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean disturbed = new AtomicBoolean();
    private final AtomicBoolean settling = new AtomicBoolean();

    private volatile @Nullable Catalog catalog;
    private volatile long checkedAt;
    private volatile @Nullable String desktopTheme;
    private @Nullable Subscription files;
    private @Nullable Subscription desktop;

    /** With no theme it takes the desktop's. Nothing is read until it is needed. */
    public LiveCatalog(
            @Nullable String theme, Map<String, String> environment, List<Path> searchPath, List<Folder> resources) {
        this.fixedTheme = theme;
        this.environment = environment;
        this.searchPath = searchPath;
        this.resources = resources;
    }

    public Catalog current() {
        Catalog known = catalog;
        return known != null && System.nanoTime() - checkedAt < CHECK_NANOS ? known : check();
    }

    public synchronized Subscription listen(Runnable listener) {
        if (listeners.isEmpty()) {
            if (fixedTheme == null) {
                SystemTheme system = SystemTheme.read(environment);
                desktopTheme = themeOf(system);
                desktop = system.onChange(this::follow);
            }
            Catalog known = catalog;
            watch(known != null && isCurrent(known) ? known : read());
        }
        listeners.add(listener);
        AtomicBoolean closed = new AtomicBoolean();
        return () -> {
            if (!closed.getAndSet(true)) {
                remove(listener);
            }
        };
    }

    private synchronized void remove(Runnable listener) {
        if (listeners.remove(listener) && listeners.isEmpty()) {
            close(files);
            close(desktop);
            files = null;
            desktop = null;
        }
    }

    private synchronized Catalog check() {
        Catalog known = catalog;
        if (known == null) {
            return read();
        }
        if (System.nanoTime() - checkedAt >= CHECK_NANOS) {
            checkedAt = System.nanoTime();
            if (fixedTheme == null && desktop == null) {
                // The desktop may be slow to answer, and the caller may be drawing.
                start(() -> follow(SystemTheme.read(environment)));
            }
            if (!isCurrent(known)) {
                if (listeners.isEmpty()) {
                    return read();
                }
                disturb();
            }
        }
        return known;
    }

    private boolean isCurrent(Catalog known) {
        return known.theme().equals(theme()) && known.stamps.areCurrent();
    }

    private String theme() {
        String theme = fixedTheme != null ? fixedTheme : desktopTheme;
        if (theme == null) {
            theme = themeOf(SystemTheme.read(environment));
            desktopTheme = theme;
        }
        return theme;
    }

    private Catalog read() {
        Catalog fresh = new CatalogReader(searchPath, resources).read(theme());
        checkedAt = System.nanoTime();
        catalog = fresh;
        return fresh;
    }

    private void follow(SystemTheme system) {
        String theme = themeOf(system);
        if (!theme.equals(desktopTheme)) {
            desktopTheme = theme;
            disturb();
        }
    }

    private void watch(Catalog watched) {
        close(files);
        files = null;
        try {
            files = FileWatch.watch(watched.stamps.watched(), this::disturb)::close;
        } catch (UncheckedIOException e) {
            watched.faults().accept("new icons will be noticed late, since the system has no file watches left");
        }
        if (!isCurrent(watched)) {
            disturb();
        }
    }

    private void disturb() {
        disturbed.set(true);
        if (settling.compareAndSet(false, true)) {
            start(this::settle);
        }
    }

    /** Waits for a burst, such as a package's files, to end, and then reads the theme once. */
    private void settle() {
        try {
            for (int i = 0; disturbed.getAndSet(false) && i < MAX_QUIET_WAITS; i++) {
                Thread.sleep(QUIET_MILLIS);
            }
            reload();
            listeners.forEach(LiveCatalog::call);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            settling.set(false);
            if (disturbed.get()) {
                disturb();
            }
        }
    }

    private synchronized void reload() {
        // Keeps lookups on the old catalog, rather than waiting here for the new one.
        checkedAt = System.nanoTime();
        Catalog fresh = read();
        if (!listeners.isEmpty()) {
            watch(fresh);
        }
    }

    private static void call(Runnable listener) {
        try {
            listener.run();
        } catch (RuntimeException e) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
        }
    }

    private static String themeOf(SystemTheme system) {
        return system.active().iconTheme().orElse(DEFAULT_THEME);
    }

    private static void start(Runnable task) {
        Thread thread = new Thread(task, "livery-icon-theme");
        thread.setDaemon(true);
        thread.start();
    }

    private static void close(@Nullable Subscription subscription) {
        if (subscription != null) {
            subscription.close();
        }
    }
}
