package dev.livery.shell.editor.internal.search;

/** Passes news from one thread on no faster than a view should be refreshed. */
final class Pace implements Runnable {
    private static final long INTERVAL_NANOS = 150_000_000;

    private final Runnable refresh;
    private long last = System.nanoTime();

    Pace(Runnable refresh) {
        this.refresh = refresh;
    }

    @Override
    public void run() {
        if (System.nanoTime() - last > INTERVAL_NANOS) {
            last = System.nanoTime();
            refresh.run();
        }
    }
}
