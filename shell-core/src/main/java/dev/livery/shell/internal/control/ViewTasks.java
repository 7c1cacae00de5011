package dev.livery.shell.internal.control;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.Workbench;
import dev.livery.theme.Subscription;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tasks of one view, which refresh it when they end and end when it does. */
final class ViewTasks {
    private final Map<Object, Subscription> running = new HashMap<>();
    private boolean closed;

    <T extends @Nullable Object> Subscription start(Workbench workbench, BackgroundTask<T> task, Runnable refresh) {
        if (closed) {
            return () -> {};
        }
        Object key = new Object();
        Consumer<Runnable> end = handler -> {
            running.remove(key);
            refresh.run();
            handler.run();
        };
        Consumer<Throwable> failed = task.failureHandler().orElse(failure -> workbench.report(task.title(), failure));
        Subscription started = workbench.runTask(
                task.onDone(result -> end.accept(() -> task.doneHandler().accept(result)))
                        .onCancel(() -> end.accept(task.cancelHandler()))
                        .onFailure(failure -> end.accept(() -> failed.accept(failure))));
        running.put(key, started);
        return () -> {
            running.remove(key);
            started.close();
        };
    }

    void close() {
        closed = true;
        List.copyOf(running.values()).forEach(Subscription::close);
        running.clear();
    }
}
