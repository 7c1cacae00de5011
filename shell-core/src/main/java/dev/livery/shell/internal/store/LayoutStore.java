package dev.livery.shell.internal.store;

import dev.livery.shell.layout.Layout;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the current layout in a file, and named ones in {@code layouts} beside it. Notices come on any thread. */
public final class LayoutStore implements AutoCloseable {
    private static final Duration DELAY = Duration.ofMillis(250);

    private final Path path;
    private final Layout productDefault;
    private final Consumer<String> notices;
    private final LayoutFile file;
    private final AtomicReference<@Nullable Layout> pending = new AtomicReference<>();
    private final AtomicBoolean scheduled = new AtomicBoolean();
    private final AtomicBoolean hooked = new AtomicBoolean();
    private final Thread atExit = new Thread(this::flush, "livery-layout-exit");
    private String lastFailure = "";

    public LayoutStore(Path file, Layout productDefault, Consumer<String> notices) {
        this.path = file;
        this.productDefault = productDefault;
        this.notices = notices;
        this.file = new LayoutFile(file, productDefault, notices);
    }

    /** The stored layout, or else the product's. */
    public synchronized Layout load() {
        try {
            return file.read().orElse(productDefault);
        } catch (IOException e) {
            lastFailure = cause(e);
            notices.accept(path + " cannot be opened: " + lastFailure
                    + ". It is left as it is, and changes to the layout are not saved.");
            return productDefault;
        }
    }

    /** Returns at once. The latest layout is written a moment after the first unsaved change, or when the JVM exits. */
    public void saveSoon(Layout layout) {
        pending.set(layout);
        if (!hooked.getAndSet(true)) {
            changeHook(() -> Runtime.getRuntime().addShutdownHook(atExit));
        }
        if (!scheduled.getAndSet(true)) {
            Thread.ofPlatform().daemon().name("livery-layout-save").start(() -> {
                LockSupport.parkNanos(DELAY.toNanos());
                scheduled.set(false);
                flush();
            });
        }
    }

    /** Writes an unsaved layout now. A failure is reported once, and the next flush tries again. */
    public synchronized void flush() {
        Layout layout = pending.getAndSet(null);
        if (layout == null) {
            return;
        }
        try {
            file.write(layout);
            lastFailure = "";
        } catch (IOException e) {
            pending.compareAndSet(null, layout);
            if (!cause(e).equals(lastFailure)) {
                lastFailure = cause(e);
                notices.accept("The layout is not saved to " + path + ": " + lastFailure + ".");
            }
        }
    }

    @Override
    public synchronized void close() {
        flush();
        pending.set(null);
        if (hooked.getAndSet(false)) {
            changeHook(() -> Runtime.getRuntime().removeShutdownHook(atExit));
        }
    }

    private void changeHook(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException exiting) {
            flush();
        }
    }

    /** The named layouts, in alphabetical order. */
    public List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(path.resolveSibling("layouts"))) {
            return files.flatMap(named -> LayoutNames.name(String.valueOf(named.getFileName())).stream())
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .toList();
        } catch (NoSuchFileException none) {
            return List.of();
        }
    }

    /** Replaces a layout of the same name. */
    public void saveAs(String name, Layout layout) throws IOException {
        Path named = named(name);
        try {
            new LayoutFile(named, productDefault, notices).write(layout);
        } catch (IOException e) {
            throw new IOException(named + " cannot be written: " + cause(e), e);
        }
    }

    /** Empty if there is none, or it was damaged. */
    public Optional<Layout> loadNamed(String name) throws IOException {
        Path named = named(name);
        try {
            return new LayoutFile(named, productDefault, notices).read();
        } catch (IOException e) {
            throw new IOException(named + " cannot be opened: " + cause(e), e);
        }
    }

    public void delete(String name) throws IOException {
        Files.deleteIfExists(named(name));
    }

    private Path named(String name) throws IOException {
        return path.resolveSibling("layouts").resolve(LayoutNames.fileName(name));
    }

    /** Without the temporary file's name, which differs each time. */
    private static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }
}
