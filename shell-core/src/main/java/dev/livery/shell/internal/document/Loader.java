package dev.livery.shell.internal.document;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.Failures;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.Tasks;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.internal.draft.Draft;
import dev.livery.shell.plugin.Task;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads documents. Text is read at once, and a plugin's content by a task that the user can cancel. */
final class Loader {
    private final UiThread ui;
    private final Reporter reporter;
    private final Tasks tasks;
    private final DraftKeeper drafts;
    private final boolean inBackground;

    /** Reads on any thread, and returns what to do with that on the toolkit's. */
    private interface Work {
        Runnable run(Task.Progress progress);
    }

    /** A read that is under way. */
    static final class Job {
        private final OpenDocument<?> document;
        private Subscription task = () -> {};
        private volatile int percent;

        private Job(OpenDocument<?> document) {
            this.document = document;
        }

        double fraction() {
            return percent / 100.0;
        }

        void cancel() {
            stop();
            document.refuse("Opening was cancelled.");
        }

        void stop() {
            task.close();
            document.job = null;
        }
    }

    /** A picture of the first frame cannot wait, so it has everything read at once. */
    Loader(UiThread ui, Reporter reporter, Tasks tasks, DraftKeeper drafts, boolean inBackground) {
        this.ui = ui;
        this.reporter = reporter;
        this.tasks = tasks;
        this.drafts = drafts;
        this.inBackground = inBackground;
    }

    /** Gives a document its first content: its draft's, its file's or that of a new file. */
    <T> void load(OpenDocument<T> document) {
        Format<T> format = document.format;
        Path file = document.path().orElse(null);
        Draft draft = document.unreadDraft();
        run(document, progress -> {
            if (draft != null) {
                return restore(document, draft, file, progress);
            }
            if (file != null) {
                FileSnapshot<T> disk = format.read(file, null, "", progress);
                return () -> document.found(disk);
            }
            T blank = format.blank();
            return () -> {
                if (blank == null) {
                    document.refuse("It has no file.");
                } else {
                    document.start(blank, blank);
                }
            };
        });
    }

    /** Replaces the content with the file's, in the encoding of {@code like}. */
    <T> void reload(OpenDocument<T> document, T like) {
        Path file = document.path().orElseThrow();
        T before = document.isLoaded() ? document.content() : null;
        run(document, progress -> {
            FileSnapshot<T> disk = document.format.read(file, like, "", progress);
            return () -> {
                if (disk.stored().isEmpty()) {
                    reporter.error(disk.isMissing() ? file + " does not exist." : disk.problem());
                } else if (before == null || document.format.same(before, document.content())) {
                    document.load(disk);
                } else {
                    reporter.warn(document.name() + " was not reloaded: it was changed meanwhile.");
                }
            };
        });
    }

    private <T> Runnable restore(OpenDocument<T> document, Draft draft, @Nullable Path file, Task.Progress progress) {
        Format<T> format = document.format;
        try {
            Format.Restored<T> restored = format.restore(draft, () -> drafts.open(document.draftId), progress);
            if (file == null) {
                T blank = format.blank();
                return () -> document.start(restored.content(), blank);
            }
            FileSnapshot<T> disk = format.read(file, restored.content(), draft.base(), progress);
            return () -> document.start(restored, disk);
        } catch (IOException e) {
            String problem = "Its unsaved changes cannot be read: " + Failures.describe(e) + ". They stay in "
                    + drafts.folder() + " until you discard them.";
            return () -> document.refuse(problem);
        }
    }

    private void run(OpenDocument<?> document, Work work) {
        if (document.job != null) {
            document.job.stop();
        }
        if (!inBackground || document.format instanceof TextFormat) {
            work.run(Format.UNWATCHED).run();
            return;
        }
        Job job = new Job(document);
        job.task =
                tasks.start(BackgroundTask.of("Opening " + document.name(), progress -> work.run(shown(job, progress)))
                        .onDone(outcome -> {
                            document.job = null;
                            outcome.run();
                        })
                        .onCancel(job::cancel)
                        .onFailure(failure -> {
                            document.job = null;
                            document.refuse(Failures.describe(failure));
                        }));
        document.job = job;
        document.refreshViews();
    }

    /** Shows the progress in the tab as well as in the status bar. */
    private Task.Progress shown(Job job, Task.Progress statusBar) {
        return new Task.Progress() {
            @Override
            public void report(double fraction) {
                statusBar.report(fraction);
                int percent = (int) (100 * fraction);
                if (percent != job.percent) {
                    job.percent = percent;
                    ui.runLater(job.document::refreshViews);
                }
            }

            @Override
            public boolean isCancelled() {
                return statusBar.isCancelled();
            }
        };
    }
}
