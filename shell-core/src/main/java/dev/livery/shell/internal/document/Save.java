package dev.livery.shell.internal.document;

import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.file.Checksum;
import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.SafeSave;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to save: a job looks at the file and makes the bytes, the toolkit's thread decides, and another job writes.
 * It ends when it has to ask, and the answer begins a new one.
 *
 * @param <T> the content
 */
final class Save<T> implements FileJob.Owner {
    /** The parts that a save uses. */
    record Parts(
            FileJobs jobs,
            SaveQueue queue,
            OpenDocuments documents,
            DraftKeeper drafts,
            Reporter reporter,
            Questions questions) {}

    /** Asks the user about a save that has ended, and may try again. */
    interface Questions {
        <T> void conflict(OpenDocument<T> document, FileSnapshot<T> disk, Request request, Runnable then);

        <T> void failed(OpenDocument<T> document, Path file, IOException failure, Request request, Runnable then);
    }

    /** Where Save As writes: the path as the user gave it, and the real one. */
    record Target(Path route, Path file) {}

    /** Where to save, which is the document's own file if there is no target, and what the user has agreed to. */
    record Request(@Nullable Target target, boolean inPlace, boolean asUnicode) {
        static final Request PLAIN = new Request(null, false, false);
    }

    final OpenDocument<T> document;

    private final Parts parts;
    private final Request request;
    private final List<Runnable> afterwards = new ArrayList<>();
    private T content;
    private int loads;
    private @Nullable FileJob job;
    private @Nullable Target writing;
    private boolean slow;
    /** The user has cancelled too late. The write goes on, but the document does not wait for it. */
    private boolean abandoned;

    Save(Parts parts, OpenDocument<T> document, Request request, Runnable then) {
        this.parts = parts;
        this.document = document;
        this.request = request;
        content = document.content();
        loads = document.loads();
        afterwards.add(then);
    }

    /** Adds a step for after a save that has worked. */
    void andThen(Runnable step) {
        afterwards.add(step);
    }

    /** Stands in for a later request of the same kind if it has not begun, so that a held key piles up no work. */
    boolean takesOver(Save<?> later) {
        if (!isWaiting() || !request.equals(later.request)) {
            return false;
        }
        takeContent();
        afterwards.addAll(later.afterwards);
        return true;
    }

    boolean isWaiting() {
        return job == null;
    }

    boolean isOwn() {
        Target target = request.target();
        return target == null || document.path().filter(target.file()::equals).isPresent();
    }

    boolean holdsUp(OpenDocument<?> other) {
        return !abandoned && document.equals(other);
    }

    boolean comesAfter(Save<?> earlier) {
        Target mine = target();
        Target theirs = earlier.target();
        return earlier.holdsUp(document)
                || (mine != null && theirs != null && mine.file().equals(theirs.file()));
    }

    double fraction() {
        return job == null || writing == null ? -1 : job.fraction();
    }

    void start() {
        Target target = target();
        if (document.isClosed() || target == null) {
            end(false);
            return;
        }
        document.stopReading();
        if (loads != document.loads()) {
            takeContent();
        }
        Format<T> format = document.format;
        boolean own = isOwn();
        String known = document.version();
        T like = content;
        T written = request.asUnicode() ? format.asUnicode(content).orElse(content) : content;
        run(progress -> {
            Reading<T> reading = own ? Reading.of(format, target.route(), like, known, progress) : null;
            Runnable next = progress.isCancelled() ? () -> {} : encode(written, reading);
            return () -> decide(target, known, reading, next);
        });
    }

    void cancel() {
        if (job == null || job.stop()) {
            stopWriting();
            end(false);
        } else if (!abandoned) {
            abandoned = true;
            parts.reporter()
                    .warn("It is too late to cancel: " + document.name() + " is saved when its drive answers."
                            + " Until then, your changes count as unsaved.");
            parts.queue().dropWaiting(document);
            parts.queue().advance();
            document.refreshViews();
        }
    }

    /** Waits for the step that is under way, and gives up if that has stalled. */
    void finish(long since) {
        if (job == null || !job.finish(since)) {
            cancel();
        }
    }

    @Override
    public void progressed() {
        slow = true;
        document.refreshViews();
    }

    @Override
    public void cancel(FileJob cancelled) {
        cancel();
    }

    @Override
    public void failed(Throwable failure) {
        stopWriting();
        end(false);
        parts.reporter().report("Saving " + document.name(), failure);
    }

    private @Nullable Target target() {
        if (writing != null || !isOwn()) {
            return writing != null ? writing : request.target();
        }
        return document.path()
                .map(file -> new Target(Objects.requireNonNull(document.route()), file))
                .orElse(null);
    }

    private void takeContent() {
        content = document.content();
        loads = document.loads();
    }

    private void run(FileJob.Work work) {
        FileJob next = parts.jobs().create("Saving " + document.name(), this);
        job = next;
        next.start(work, !slow);
    }

    /** Runs on the job's thread, and returns the step that follows if the file may be written. */
    private Runnable encode(T written, @Nullable Reading<T> reading) {
        try {
            byte[] bytes = document.format.encode(written);
            String version = Checksum.versionOf(bytes);
            return () -> write(
                    written,
                    bytes,
                    version,
                    reading == null ? null : reading.disk().stamp());
        } catch (IOException e) {
            return () -> refused(Objects.requireNonNull(target()).file(), e);
        }
    }

    private void decide(Target target, String known, @Nullable Reading<T> reading, Runnable write) {
        if (document.isClosed()
                || !target.equals(target())
                || !known.equals(document.version())
                || loads != document.loads()) {
            // The document has moved on during the look.
            start();
        } else if (reading != null) {
            decideOwn(reading, write);
        } else if (parts.documents().withKey(DocumentKeys.of(target.file())).stream()
                .anyMatch(OpenDocument::isDirty)) {
            end(false);
            parts.reporter()
                    .warn(target.file()
                            + " was not replaced: it has unsaved changes in another tab. Save or close that first.");
        } else {
            write.run();
        }
    }

    private void decideOwn(Reading<T> reading, Runnable write) {
        document.found(reading);
        FileSnapshot<T> conflict = document.conflict();
        if (document.isClosed() || document.path().isEmpty()) {
            end(false);
        } else if (conflict != null) {
            end(false);
            parts.questions().conflict(document, conflict, request, this::runAfterwards);
        } else if (!document.isDirty() && !reading.disk().isMissing()) {
            end(true);
        } else {
            write.run();
        }
    }

    /** {@code stamp} is that of the document's own file when it was looked at, and null for Save As. */
    private void write(T written, byte[] bytes, String version, @Nullable String stamp) {
        Target target = Objects.requireNonNull(target());
        boolean inPlace = request.inPlace() || (stamp != null && document.inPlace);
        String key = document.key();
        writing = target;
        document.beginWrite(this, stamp == null ? "" : version);
        run(progress -> {
            try {
                // A crash must not find a half-written file without a draft. A draft of text is cheap enough to bring
                // up to date for any save, so that none is found that is older than its file.
                if (inPlace || document.format instanceof TextFormat) {
                    parts.drafts().flush(document);
                }
                store(target, bytes, stamp, inPlace, progress);
                return () -> wrote(key, stamp == null ? target : null, written, version, inPlace);
            } catch (IOException e) {
                return () -> refused(target.file(), e);
            }
        });
    }

    private static void store(Target target, byte[] bytes, @Nullable String stamp, boolean inPlace, FileJob job)
            throws IOException {
        Path file = target.file();
        SafeSave.Observer observer = new SafeSave.Observer() {
            @Override
            public void wrote(double fraction) throws IOException {
                job.report(fraction);
                stopIf(job.isCancelled());
            }

            @Override
            public void commit() throws IOException {
                if (!Disk.realPath(target.route()).equals(file) || (stamp != null && !stamp.equals(Disk.stamp(file)))) {
                    throw new IOException("another program changed it at the same moment");
                }
                stopIf(!job.commit());
            }
        };
        stopIf(job.isCancelled());
        if (inPlace && Files.exists(file)) {
            SafeSave.overwrite(file, bytes, observer);
            return;
        }
        if (stamp != null && stamp.equals(Disk.stamp(file))) {
            SafeSave.createFolderOf(file);
        }
        SafeSave.replace(file, bytes, observer);
    }

    private static void stopIf(boolean cancelled) throws IOException {
        if (cancelled) {
            throw new InterruptedIOException("it was cancelled");
        }
    }

    /** {@code key} is the document's when the write began, and {@code moved} the target of Save As. */
    private void wrote(String key, @Nullable Target moved, T written, String version, boolean inPlace) {
        if (document.isClosed() || (abandoned && !key.equals(document.key()))) {
            stopWriting();
            end(false);
            return;
        }
        try {
            if (moved != null) {
                parts.documents().moves.replace(document, moved.route(), moved.file());
            }
            document.inPlace = inPlace;
            document.wrote(this, written, version, request.asUnicode());
            if (!slow && !document.isDirty()) {
                deleteDraft();
            }
        } finally {
            end(true);
        }
    }

    private void deleteDraft() {
        parts.jobs()
                .create("", failure -> parts.reporter().report("Deleting a draft", failure))
                .start(
                        progress -> {
                            parts.drafts().flush(document);
                            return () -> {};
                        },
                        true);
    }

    private void refused(Path file, IOException failure) {
        stopWriting();
        end(false);
        parts.questions().failed(document, file, failure, request, this::runAfterwards);
    }

    private void stopWriting() {
        document.endWrite(this);
    }

    private void end(boolean worked) {
        parts.queue().remove(this);
        if (worked) {
            runAfterwards();
        } else if (!abandoned) {
            parts.queue().dropWaiting(document);
        }
        parts.queue().advance();
        document.refreshViews();
    }

    private void runAfterwards() {
        afterwards.forEach(step -> parts.reporter().guard("After saving " + document.name(), step));
    }
}
