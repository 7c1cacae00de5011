package dev.livery.shell;

import dev.livery.shell.plugin.Task;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Work that has a thread of its own and hands its outcome to the toolkit's thread, where one of its three handlers runs.
 * None runs if the program itself ends the task. It is immutable, and may be run any number of times.
 *
 * <pre>{@code
 * context.runTask(BackgroundTask.of("Reading " + name, progress -> Files.readAllLines(file))
 *         .onDone(read -> lines = read)
 *         .onCancel(() -> message = "Reading was cancelled."));
 * }</pre>
 *
 * @param <T> the result
 */
public final class BackgroundTask<T extends @Nullable Object> {
    /**
     * Computes the result. Cancelling interrupts its thread.
     *
     * @param <T> the result
     */
    @FunctionalInterface
    public interface Work<T extends @Nullable Object> {
        T run(Task.Progress progress) throws Exception;
    }

    private final String title;
    private final Work<T> work;
    private final Consumer<T> done;
    private final Runnable cancelled;
    private final @Nullable Consumer<Throwable> failed;

    private BackgroundTask(
            String title, Work<T> work, Consumer<T> done, Runnable cancelled, @Nullable Consumer<Throwable> failed) {
        this.title = title;
        this.work = work;
        this.done = done;
        this.cancelled = cancelled;
        this.failed = failed;
    }

    /** Describes a task. Its title stands in the status bar, and before "failed" in a notice. */
    public static <T extends @Nullable Object> BackgroundTask<T> of(String title, Work<T> work) {
        return new BackgroundTask<T>(title, work, result -> {}, () -> {}, null);
    }

    public BackgroundTask<T> onDone(Consumer<T> handler) {
        return new BackgroundTask<T>(title, work, handler, cancelled, failed);
    }

    /** Sets what runs as soon as the user cancels, which may be before the work has noticed. */
    public BackgroundTask<T> onCancel(Runnable handler) {
        return new BackgroundTask<T>(title, work, done, handler, failed);
    }

    /** Sets what gets the work's exception, in place of a notice. {@link Failures#describe} puts it into words. */
    public BackgroundTask<T> onFailure(Consumer<Throwable> handler) {
        return new BackgroundTask<T>(title, work, done, cancelled, handler);
    }

    public String title() {
        return title;
    }

    public Work<T> work() {
        return work;
    }

    public Consumer<T> doneHandler() {
        return done;
    }

    public Runnable cancelHandler() {
        return cancelled;
    }

    public Optional<Consumer<Throwable>> failureHandler() {
        return Optional.ofNullable(failed);
    }
}
