package dev.livery.bar.internal.audio;

import static dev.livery.bar.internal.audio.Libpulse.call;

import java.io.IOException;

/** libpulse's main loop. One thread turns it, and any may wake or stop it. */
final class MainLoop implements AutoCloseable {
    private static final int FOR_EVER = -1;

    private long address;
    private boolean woken;
    private boolean stopped;

    /** Returns the {@code pa_mainloop_api}, after making the loop if need be. */
    synchronized long api() throws IOException {
        address = address == 0 ? call("pa_mainloop_new") : address;
        if (address == 0) {
            throw new IOException("libpulse cannot make a main loop");
        }
        return call("pa_mainloop_get_api", address);
    }

    /** Sleeps until there is an event or a call of {@link #wake}, and runs the callbacks. */
    void turn() throws IOException {
        long loop;
        synchronized (this) {
            loop = address;
            check(stopped ? -1 : call("pa_mainloop_prepare", loop, FOR_EVER));
            // Preparing discards the wake-ups so far.
            if (woken) {
                call("pa_mainloop_wakeup", loop);
            }
            woken = false;
        }
        check(call("pa_mainloop_poll", loop));
        check(call("pa_mainloop_dispatch", loop));
    }

    /** Sleeps with no regard to events, unless woken. */
    synchronized void sleep(long millis) throws InterruptedException {
        long end = System.nanoTime() + millis * 1_000_000;
        for (long left = millis; !woken && left > 0; left = (end - System.nanoTime()) / 1_000_000) {
            wait(left);
        }
        woken = false;
    }

    synchronized void wake() {
        woken = true;
        notifyAll();
        if (address != 0) {
            call("pa_mainloop_wakeup", address);
        }
    }

    synchronized void stop() {
        stopped = true;
        wake();
    }

    synchronized boolean isStopped() {
        return stopped;
    }

    /** Frees the loop, on the thread that turned it. */
    @Override
    public synchronized void close() {
        if (address != 0) {
            call("pa_mainloop_free", address);
            address = 0;
        }
    }

    private static void check(long result) throws IOException {
        if ((int) result < 0) {
            throw new IOException("libpulse's main loop has ended");
        }
    }
}
