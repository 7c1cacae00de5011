package dev.livery.shell.internal.document;

import dev.livery.shell.internal.control.Tasks;
import dev.livery.shell.internal.control.UiThread;
import java.util.concurrent.TimeUnit;

/** Makes the jobs that touch files, and rations the time that the toolkit's thread waits for them. */
final class FileJobs {
    private static final long WAIT_MILLIS = 250;
    private static final long FORGIVEN_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int MAX_HALVINGS = 8;

    final UiThread ui;
    final Tasks tasks;

    private final long waitNanos;
    private int vainWaits;
    private long lastVainWait;

    /** A picture of the first frame has no later one, so it waits for everything. */
    FileJobs(UiThread ui, Tasks tasks, boolean takesPicture) {
        this.ui = ui;
        this.tasks = tasks;
        long most = TimeUnit.HOURS.toMillis(1);
        long millis = takesPicture ? most : Math.clamp(Long.getLong("livery.files.wait", WAIT_MILLIS), 0, most);
        waitNanos = TimeUnit.MILLISECONDS.toNanos(millis);
    }

    /** A plugin's call may be what makes the thread, which must not inherit that plugin's loader. */
    static Thread newThread(Runnable work) {
        Thread thread = Thread.ofPlatform().name("livery-files").daemon().unstarted(work);
        thread.setContextClassLoader(FileJobs.class.getClassLoader());
        return thread;
    }

    /** Makes a job that has yet to be started. One with no title never shows. */
    FileJob create(String title, FileJob.Owner owner) {
        return new FileJob(this, title, owner);
    }

    /** Each wait in vain halves the next, so that many files on a stalled drive cost about as much as two. */
    long nextWait() {
        if (vainWaits > 0 && System.nanoTime() - lastVainWait > FORGIVEN_NANOS) {
            vainWaits = 0;
        }
        return waitNanos >> Math.min(vainWaits, MAX_HALVINGS);
    }

    void waitedInVain() {
        vainWaits++;
        lastVainWait = System.nanoTime();
    }
}
