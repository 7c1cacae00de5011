package dev.livery.theme.windows.internal.win32;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import dev.livery.theme.Subscription;
import dev.livery.theme.windows.internal.win32.Win32.Kernel32;
import dev.livery.theme.windows.internal.win32.Win32.User32;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/** A daemon thread that sleeps until a message or a wake-up comes. Windows ties hooks and windows to such a thread. */
final class MessageThread implements Subscription {
    private static final int INFINITE = -1;
    private static final int WAIT_FAILED = -1;
    private static final int QS_ALLINPUT = 0x4ff;
    private static final int PM_REMOVE = 1;
    private static final int MSG_BYTES = 48;

    private final Pointer wakeUp = newEvent();
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private volatile boolean closed;
    private boolean ended;

    /** Runs {@code body}, and returns once it waits for the first time. */
    void start(String name, Runnable body) {
        Thread thread = new Thread(() -> {
            try {
                body.run();
            } catch (RuntimeException | LinkageError e) {
                System.getLogger("dev.livery.theme").log(System.Logger.Level.WARNING, name + " has stopped: " + e);
            } finally {
                end();
            }
        });
        thread.setName(name);
        thread.setDaemon(true);
        thread.start();
        ready.join();
    }

    static Pointer newEvent() {
        Pointer event = Kernel32.DLL.CreateEventW(null, false, false, null);
        Win32.check(event != null, "CreateEventW");
        return event;
    }

    /** Waits for a message, a wake-up or one of {@code events}, handles the messages, and returns whether to go on. */
    boolean await(Pointer... events) {
        ready.complete(true);
        Pointer[] handles = Arrays.copyOf(events, events.length + 1);
        handles[events.length] = wakeUp;
        int result = User32.DLL.MsgWaitForMultipleObjects(handles.length, handles, false, INFINITE, QS_ALLINPUT);
        Win32.check(result != WAIT_FAILED, "MsgWaitForMultipleObjects");
        try (Memory message = Win32.zeroed(MSG_BYTES)) {
            while (User32.DLL.PeekMessageW(message, null, 0, 0, PM_REMOVE)) {
                User32.DLL.DispatchMessageW(message);
            }
        }
        return !closed;
    }

    synchronized void wake() {
        if (!ended) {
            Kernel32.DLL.SetEvent(wakeUp);
        }
    }

    @Override
    public void close() {
        closed = true;
        wake();
    }

    private synchronized void end() {
        ended = true;
        Kernel32.DLL.CloseHandle(wakeUp);
        ready.complete(false);
    }
}
