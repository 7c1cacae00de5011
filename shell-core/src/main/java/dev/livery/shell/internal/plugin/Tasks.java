package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.control.Dialogs;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.plugin.Task;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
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

    private final class Running implements Task.Progress {
        final String id = Integer.toString(serial++);
        final String title;
        volatile @Nullable Thread thread;
        volatile int percent = -1;
        volatile boolean cancelled;

        Running(String title) {
            this.title = title;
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

        void cancel() {
            cancelled = true;
            Thread worker = thread;
            if (worker != null) {
                worker.interrupt();
            }
            showSoon();
        }
    }

    public Tasks(UiThread ui, Reporter reporter, Dialogs dialogs, Consumer<List<Element>> statusBar) {
        this.ui = ui;
        this.reporter = reporter;
        this.dialogs = dialogs;
        this.statusBar = statusBar;
    }

    /** Starts a task. {@code ended} runs on the toolkit's thread. */
    Subscription start(String title, Task task, ClassLoader loader, Runnable ended) {
        if (running.size() == MAX_COUNT) {
            throw new IllegalStateException(MAX_COUNT + " tasks are running already");
        }
        Running state = new Running(title);
        running.add(state);
        Thread worker = new Thread(() -> run(state, task, ended), "livery-task-" + state.id);
        worker.setDaemon(true);
        worker.setContextClassLoader(loader);
        state.thread = worker;
        worker.start();
        showSoon();
        return state::cancel;
    }

    public boolean isBusy() {
        return !running.isEmpty();
    }

    /** Lets the user choose a task to cancel. */
    public void offerCancel() {
        List<Row> rows = running.stream()
                .map(task -> Row.of(task.id, task.title).withDetail(task.percent < 0 ? "" : task.percent + "%"))
                .toList();
        dialogs.pick(
                "Cancel a task",
                rows,
                row -> running.stream().filter(task -> task.id.equals(row.id())).forEach(Running::cancel));
    }

    private void run(Running state, Task task, Runnable ended) {
        try {
            task.run(state);
        } catch (Throwable e) {
            if (!state.cancelled) {
                ui.runLater(() -> reporter.report(state.title, e));
            }
        } finally {
            // The status bar may hold the state for a while, and the thread holds the plugin's loader.
            state.thread = null;
            ui.runLater(() -> {
                running.remove(state);
                ended.run();
                show();
            });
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
            Element cancel = Ui.button("Cancel " + task.title, task::cancel)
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
