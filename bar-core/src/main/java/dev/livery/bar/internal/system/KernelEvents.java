package dev.livery.bar.internal.system;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.livery.bar.internal.libc.Libc;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.base.FileWatch;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** The kernel's announcements of devices that come, go and change, which are what udev itself listens to. */
final class KernelEvents {
    private static final int NETLINK = 16;
    private static final int UEVENTS = 15;
    private static final Duration SETTLE = Duration.ofMillis(50);
    private static final List<Consumer<String>> LISTENERS = new CopyOnWriteArrayList<>();

    // A blocked read cannot be interrupted, so one socket and its thread serve the whole process.
    static {
        Thread.ofPlatform().daemon().name("livery-kernel-events").start(KernelEvents::listen);
    }

    private KernelEvents() {}

    /** Runs work shortly after each burst of events of a subsystem, or of changes to some files. */
    static void follow(ProviderContext context, String subsystem, List<Path> files, ProviderContext.Work work) {
        AtomicBoolean due = new AtomicBoolean();
        Runnable changed = () -> {
            if (!due.getAndSet(true)) {
                context.after(SETTLE, () -> {
                    due.set(false);
                    work.run();
                });
            }
        };
        Consumer<String> listener = event -> {
            if (event.contains("\0SUBSYSTEM=" + subsystem + "\0")) {
                changed.run();
            }
        };
        LISTENERS.add(listener);
        context.onStop(() -> LISTENERS.remove(listener));
        if (!files.isEmpty()) {
            context.onStop(FileWatch.watch(files, changed));
        }
    }

    /** Where the socket is refused, as in some sandboxes, the providers' intervals are all there is. */
    private static void listen() {
        int socket = Libc.call("socket", NETLINK, Libc.DATAGRAMS_CLOSED_ON_EXEC, UEVENTS);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment address = arena.allocateFrom(JAVA_INT, 0, 0, 1);
            address.set(ValueLayout.JAVA_SHORT, 0, (short) NETLINK);
            MemorySegment buffer = arena.allocate(8192);
            int failures = socket >= 0 && Libc.call("bind", socket, address.address(), address.byteSize()) == 0
                    ? 0
                    : Integer.MAX_VALUE;
            // One failure is a signal or an overflow; many in a row will not pass.
            while (failures < 100) {
                int count = Libc.call("recv", socket, buffer.address(), buffer.byteSize());
                failures = count < 0 ? failures + 1 : 0;
                String event = new String(buffer.asSlice(0, Math.max(count, 0)).toArray(JAVA_BYTE), ISO_8859_1);
                LISTENERS.forEach(listener -> listener.accept(event));
            }
        } finally {
            Libc.call("close", socket);
        }
    }
}
