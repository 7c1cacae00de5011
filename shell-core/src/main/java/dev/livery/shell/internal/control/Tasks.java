package dev.livery.shell.internal.control;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.plugin.Task;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The background tasks, and their place in the status bar. */
public final class Tasks {
    private static final int MAX_SHOWN = 2;
    private static final int MAX_COUNT = 1000;

    private final UiThread ui;
    private final Reporter reporter;
    private final Dialogs dialogs;
    private final Consumer<List<Element>> statusBar;
    private final List<Running> running = new ArrayList<>();
    private final AtomicBoolean stale = new AtomicBoolean();
    private int serial;

    /** The status bar may hold this after the end, so it then lets go of whatever holds a plugin's loader. */
    private final class Running implements Task.Progress {
        final String id = Integer.toString(serial++);
        final String title;
        List<Object> code;
        Runnable cancelHandler;
        volatile @Nullable Thread thread;
        volatile int percent = -1;
        volatile boolean cancelled;

        Running(String title, List<Object> code, Runnable cancelHandler) {
            this.title = title;
            this.code = code;
            this.cancelHandler = cancelHandler;
        }

        @Override
        public void report(double fraction) {
            int next = (int) Math.round(100 * Math.clamp(fraction, 0, 1));
            if (next != percent) {
                percent = next;
                showSoon();
            }
        }

        @Override
        public boolean isCancelled() {
            return cancelled;
        }

        void cancelForUser() {
            if (!cancelled) {
                cancel();
                reporter.guard(title, cancelHandler);
            }
        }

        void cancel() {
            cancelled = true;
            Thread worker = thread;
            if (worker != null) {
                worker.interrupt();
            }
            showSoon();
        }

        void release() {
            code = List.of();
            cancelHandler = () -> {};
        }
    }

    public Tasks(UiThread ui, Reporter reporter, Dialogs dialogs, Consumer<List<Element>> statusBar) {
        this.ui = ui;
        this.reporter = reporter;
        this.dialogs = dialogs;
        this.statusBar = statusBar;
    }

    /** Starts a task. {@code ended} runs on the toolkit's thread. */
    public Subscription start(String title, Task task, ClassLoader loader, Runnable ended) {
        BackgroundTask<Boolean> work = BackgroundTask.of(title, progress -> {
            task.run(progress);
            return true;
        });
        return start(work, task, loader, ended);
    }

    public <T extends @Nullable Object> Subscription start(BackgroundTask<T> task) {
        return start(task, task.work(), task.work().getClass().getClassLoader(), () -> {});
    }

    private <T extends @Nullable Object> Subscription start(
            BackgroundTask<T> task, Object work, ClassLoader loader, Runnable ended) {
        ui.require();
        if (running.size() == MAX_COUNT) {
            throw new IllegalStateException(MAX_COUNT + " tasks are running already");
        }
        List<Object> code = Stream.<Object>concat(
                        Stream.of(work, task.doneHandler(), task.cancelHandler()), task.failureHandler().stream())
                .toList();
        Running state = new Running(task.title(), code, task.cancelHandler());
        Thread worker = new Thread(() -> run(state, task, ended), "livery-task-" + state.id);
        worker.setDaemon(true);
        worker.setContextClassLoader(loader);
        state.thread = worker;
        worker.start();
        running.add(state);
        showSoon();
        return state::cancel;
    }

    boolean isBusy() {
        return !running.isEmpty();
    }

    /** Lets the user choose a task to cancel. */
    void offerCancel() {
        List<Row> rows = running.stream()
                .map(task -> Row.of(task.id, task.title).withDetail(task.percent < 0 ? "" : task.percent + "%"))
                .toList();
        dialogs.pick(
                "Cancel a task",
                rows,
                row -> running.stream()
                        .filter(task -> task.id.equals(row.id()))
                        .findFirst()
                        .ifPresent(Running::cancelForUser));
    }

    /** Cancels the tasks whose code {@code owned} accepts, and calls none of their handlers. */
    public void forget(Predicate<Object> owned) {
        running.stream().filter(task -> task.code.stream().anyMatch(owned)).forEach(Running::cancel);
    }

    private <T extends @Nullable Object> void run(Running state, BackgroundTask<T> task, Runnable ended) {
        Runnable outcome = outcomeOf(task, state);
        state.thread = null;
        ui.runLater(() -> {
            running.remove(state);
            state.release();
            if (!state.cancelled) {
                reporter.guard(state.title, outcome);
            }
            ended.run();
            show();
        });
    }

    private <T extends @Nullable Object> Runnable outcomeOf(BackgroundTask<T> task, Running state) {
        try {
            T result = task.work().run(state);
            return () -> task.doneHandler().accept(result);
        } catch (Throwable e) {
            return () -> task.failureHandler()
                    .ifPresentOrElse(handler -> handler.accept(e), () -> reporter.report(state.title, e));
        }
    }

    private void showSoon() {
        if (!stale.getAndSet(true)) {
            ui.runLater(this::show);
        }
    }

    private void show() {
        stale.set(false);
        List<Element> parts = new ArrayList<>();
        for (Running task : running.subList(0, Math.min(MAX_SHOWN, running.size()))) {
            Element cancel = Ui.button("Cancel " + task.title, task::cancelForUser)
                    .iconOnly("window-close")
                    .as("icon")
                    .enabled(!task.cancelled);
            parts.add(Ui.keyed(
                    task.id,
                    Ui.row(Ui.label(task.title).as("meta"), Ui.progress(task.title, task.percent / 100.0), cancel)));
        }
        if (running.size() > MAX_SHOWN) {
            parts.add(Ui.button((running.size() - MAX_SHOWN) + " more", this::offerCancel)
                    .as("ghost"));
        }
        statusBar.accept(parts);
    }
}
