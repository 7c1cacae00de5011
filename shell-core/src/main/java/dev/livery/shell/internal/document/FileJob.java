package dev.livery.shell.internal.document;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.plugin.Task;
import dev.livery.theme.Subscription;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Work on a file, on a thread of its own. The toolkit's thread waits a moment, so that quick work is done when the call
 * returns. Slower work shows in the status bar, and is finished later.
 */
final class FileJob implements Task.Progress {
    /** Work that is alive and has no progress to show gets this many times the wait. */
    private static final int MAX_WAITS = 4;

    private static final long QUIT_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long COMMITTED_QUIT_NANOS = TimeUnit.SECONDS.toNanos(30);

    private enum State {
        RUNNING,
        CANCELLED,
        COMMITTED
    }

    /** Runs on the job's thread, and returns what to do with the result on the toolkit's. */
    interface Work {
        Runnable run(FileJob job);
    }

    /** Whom a job works for. It is called on the toolkit's thread. */
    interface Owner {
        /** The job has turned out slow, or has got further since. */
        default void progressed() {}

        /** The user has pressed Cancel, which has not stopped the job yet. */
        default void cancel(FileJob job) {
            job.stop();
        }

        void failed(Throwable failure);
    }

    private final FileJobs jobs;
    private final String title;
    private final Owner owner;
    private final AtomicReference<State> state = new AtomicReference<>(State.RUNNING);
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Runnable outcome;
    private volatile @Nullable Thread interruptible;
    private volatile Task.Progress statusBar = Format.UNWATCHED;
    private volatile long lastSign;
    private volatile int percent = -1;
    private volatile boolean reportsParts;
    private volatile boolean slow;
    private Subscription task = () -> {};

    FileJob(FileJobs jobs, String title, Owner owner) {
        this.jobs = jobs;
        this.title = title;
        this.owner = owner;
    }

    /** Starts work that only reads, and that a stop may therefore interrupt. */
    void read(Work work) {
        start(
                job -> {
                    interruptible = Thread.currentThread();
                    return isCancelled() ? () -> {} : work.run(job);
                },
                true);
    }

    /** Starts the work. Unless it {@code waits}, the job counts as slow from the start. */
    void start(Work work, boolean waits) {
        long start = System.nanoTime();
        lastSign = start;
        FileJobs.newThread(() -> run(work)).start();
        long wait = jobs.nextWait();
        if (waits && await(() -> reportsParts ? start + wait : Math.min(lastSign + wait, start + MAX_WAITS * wait))) {
            deliver();
            return;
        }
        if (waits) {
            jobs.waitedInVain();
        }
        slow = true;
        if (ended.getCount() == 0) {
            jobs.ui.runLater(this::deliver);
        } else if (!title.isEmpty()) {
            show();
        }
        owner.progressed();
    }

    boolean isSlow() {
        return slow;
    }

    /** Returns how far the job has got, which is negative until it has said. */
    double fraction() {
        return percent / 100.0;
    }

    @Override
    public void report(double fraction) {
        lastSign = System.nanoTime();
        if (fraction < 1) {
            reportsParts = true;
        }
        int next = (int) (100 * Math.clamp(fraction, 0, 1));
        if (next != percent) {
            percent = next;
            statusBar.report(fraction);
            if (slow) {
                jobs.ui.runLater(owner::progressed);
            }
        }
    }

    @Override
    public boolean isCancelled() {
        lastSign = System.nanoTime();
        return state.get() == State.CANCELLED;
    }

    /** Returns whether the work may take a step that cannot be undone. It cannot be stopped after that. */
    boolean commit() {
        lastSign = System.nanoTime();
        return state.compareAndSet(State.RUNNING, State.COMMITTED);
    }

    /** Takes the job off the status bar, and returns whether its result is dropped, as it is unless it has committed. */
    boolean stop() {
        task.close();
        Thread reader = interruptible;
        if (state.compareAndSet(State.RUNNING, State.CANCELLED) && reader != null) {
            // Interrupting a channel waits for the call that it is stuck in.
            FileJobs.newThread(reader::interrupt).start();
        }
        return state.get() == State.CANCELLED;
    }

    /** Waits for the end while there are signs of life after {@code since}, and returns whether the result came. */
    boolean finish(long since) {
        boolean done = await(() -> (lastSign - since > 0 ? lastSign : since)
                + (state.get() == State.COMMITTED ? COMMITTED_QUIT_NANOS : QUIT_NANOS));
        if (done && outcome != null && jobs.ui.isCurrent()) {
            deliver();
            return true;
        }
        return false;
    }

    private void run(Work work) {
        try {
            outcome = work.run(this);
        } catch (Throwable e) {
            outcome = () -> owner.failed(e);
        }
        interruptible = null;
        ended.countDown();
        if (slow) {
            jobs.ui.runLater(this::deliver);
        }
    }

    /** The task only stands for the job, so that Cancel clears the status bar even while the job's thread is stuck. */
    private void show() {
        task = jobs.tasks.start(BackgroundTask.of(title, progress -> {
                    statusBar = progress;
                    if (percent >= 0) {
                        progress.report(fraction());
                    }
                    ended.await();
                    return true;
                })
                .onCancel(() -> owner.cancel(this)));
    }

    private void deliver() {
        Runnable result = outcome;
        outcome = null;
        task.close();
        if (result != null && state.get() != State.CANCELLED) {
            result.run();
        }
    }

    private boolean await(LongSupplier deadline) {
        try {
            for (long left = deadline.getAsLong() - System.nanoTime();
                    left > 0;
                    left = deadline.getAsLong() - System.nanoTime()) {
                if (ended.await(left, TimeUnit.NANOSECONDS)) {
                    return true;
                }
            }
            return ended.getCount() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
