package dev.livery.shell.internal.document;

import dev.livery.shell.Failures;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.draft.Draft;
import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.PathText;
import dev.livery.shell.plugin.Task;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads documents, each in a job that the user can cancel. */
final class Loader {
    private final FileJobs jobs;
    private final Reporter reporter;
    private final DraftKeeper drafts;

    Loader(FileJobs jobs, Reporter reporter, DraftKeeper drafts) {
        this.jobs = jobs;
        this.reporter = reporter;
        this.drafts = drafts;
    }

    static void cancel(OpenDocument<?> document) {
        document.stopReading();
        document.refuse("Opening was cancelled.");
    }

    /** Gives a document its first content: its draft's, its file's or that of a new file. */
    <T> void load(OpenDocument<T> document) {
        Path route = document.route();
        Draft draft = document.unreadDraft();
        run(document, job -> {
            if (draft != null) {
                return restore(document, draft, route, job);
            }
            if (route != null) {
                return read(document, route, job);
            }
            T blank = document.format.blank();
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
        Path route = document.route();
        if (route == null) {
            return;
        }
        T before = document.isLoaded() ? document.content() : null;
        run(document, job -> {
            Reading<T> reading = Reading.of(document.format, route, like, "", job);
            FileSnapshot<T> disk = reading.disk();
            return () -> {
                if (disk.stored().isEmpty()) {
                    reporter.error(disk.isMissing() ? reading.file() + " does not exist." : disk.problem());
                    document.refreshViews();
                } else if (document.isWriting()
                        || (before != null && !document.format.same(before, document.content()))) {
                    reporter.warn(document.name() + " was not reloaded: it was changed meanwhile.");
                } else if (document.arrive(reading)) {
                    document.load(disk);
                }
            };
        });
    }

    private static <T> Runnable read(OpenDocument<T> document, Path route, Task.Progress progress) {
        try {
            Path found = PathText.recover(route.toAbsolutePath());
            Reading<T> reading = Reading.of(document.format, found, null, "", progress);
            return () -> document.found(reading);
        } catch (IOException e) {
            return () -> document.refuse("It cannot be found: " + Disk.reason(e) + ".");
        }
    }

    private <T> Runnable restore(OpenDocument<T> document, Draft draft, @Nullable Path route, Task.Progress progress) {
        Format<T> format = document.format;
        try {
            Format.Restored<T> restored = format.restore(draft, () -> drafts.open(document.draftId), progress);
            if (route == null) {
                T blank = format.blank();
                return () -> document.start(restored.content(), blank);
            }
            // Undo can lead back to the file's text, which must be at hand to compare.
            String known = format instanceof TextFormat ? "" : draft.base();
            Reading<T> reading = Reading.of(format, route, restored.content(), known, progress);
            return () -> document.start(restored, reading);
        } catch (IOException e) {
            String problem = "Its unsaved changes cannot be read: " + Failures.describe(e) + ". They stay in "
                    + drafts.folder() + " until you discard them.";
            return () -> document.refuse(problem);
        }
    }

    private void run(OpenDocument<?> document, FileJob.Work work) {
        document.stopReading();
        FileJob job = jobs.create("Opening " + document.name(), new FileJob.Owner() {
            @Override
            public void progressed() {
                document.refreshViews();
            }

            @Override
            public void cancel(FileJob cancelled) {
                Loader.cancel(document);
            }

            @Override
            public void failed(Throwable failure) {
                document.job = null;
                if (document.isLoaded()) {
                    reporter.report("Reloading " + document.name(), failure);
                }
                document.refuse(Failures.describe(failure));
            }
        });
        document.job = job;
        job.read(progress -> {
            Runnable outcome = work.run(progress);
            return () -> {
                document.job = null;
                outcome.run();
            };
        });
    }
}
