package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.editor.internal.draft.Draft;
import dev.livery.shell.editor.internal.file.Encoding;
import dev.livery.shell.editor.internal.file.FileSnapshot;
import dev.livery.shell.editor.internal.file.SafeSave;
import dev.livery.shell.editor.internal.text.Document;
import dev.livery.shell.editor.internal.text.Lines;
import dev.livery.shell.editor.internal.text.Selection;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A document, and how it stands to its file. It outlives its view, so that unsaved text never depends on one. */
final class Buffer {
    static final String FILE = "file:";
    static final String UNTITLED = "untitled:";

    final Document document;
    final String draftId;
    /** The user has agreed that this file is written in place. */
    boolean inPlace;

    private final Consumer<Buffer> changed;
    private String key;
    private Encoding encoding = Encoding.UTF_8;
    private Map<String, ?> unknown = Map.of();
    /** Null when the file that a draft began as is gone. */
    private @Nullable Lines saved = Lines.EMPTY;

    private String version = "";
    private volatile Watched watched = new Watched(null, "", null);
    private @Nullable FileSnapshot conflict;
    private @Nullable FileSnapshot refusal;
    private boolean edited;
    private boolean deleted;
    private boolean readOnly;

    /** What another thread needs to look for a change on disk. */
    record Watched(
            @Nullable Path file, String stamp, @Nullable Charset charset) {}

    /** Reads the file that {@code key} names, if any. A draft's text takes the place of the file's. */
    Buffer(String key, String name, String draftId, @Nullable Draft draft, Consumer<Buffer> changed) {
        this.key = key;
        this.draftId = draftId;
        this.changed = changed;
        Path file = key.startsWith(FILE) ? Path.of(key.substring(FILE.length())) : null;
        if (draft != null) {
            encoding = draft.encoding();
            version = draft.base();
            unknown = draft.unknown();
        }
        FileSnapshot disk = file == null ? null : FileSnapshot.of(file, charset());
        Lines read = disk == null ? null : disk.lines();
        document = new Document(name, file, draft != null ? draft.text() : read != null ? read : Lines.EMPTY);
        if (draft != null) {
            document.select(draft.caret(), draft.caret());
            saved = disk == null || (disk.isMissing() && version.isEmpty())
                    ? Lines.EMPTY
                    : disk.version().equals(version) ? read : null;
        } else if (disk != null && !disk.problem().isEmpty()) {
            refusal = disk;
        }
        compare();
        if (disk != null) {
            notice(disk);
        }
        document.onChange(change -> update());
    }

    String key() {
        return key;
    }

    Encoding encoding() {
        return encoding;
    }

    Watched watched() {
        return watched;
    }

    /** Returns whether closing would lose text, as it does when the file has been deleted. */
    boolean isDirty() {
        return edited || deleted;
    }

    boolean isDeleted() {
        return deleted;
    }

    boolean isNewFile() {
        return document.path().isPresent() && version.isEmpty() && conflict == null;
    }

    boolean isReadOnly() {
        return readOnly;
    }

    /** Returns what another program wrote, until the user has chosen. */
    @Nullable
    FileSnapshot conflict() {
        return conflict;
    }

    /** Returns why the file is not shown. */
    @Nullable
    FileSnapshot refusal() {
        return refusal;
    }

    @Nullable
    Draft draft() {
        return isDirty()
                ? new Draft(
                        key,
                        document.name(),
                        encoding,
                        version,
                        document.selection().caret(),
                        document.snapshot(),
                        unknown)
                : null;
    }

    /** Returns the encoding to read the file in again, or null if its byte order mark tells. */
    @Nullable
    Charset charset() {
        return encoding.bom() || encoding.equals(Encoding.UTF_8) ? null : encoding.charset();
    }

    /** Takes in what is on disk: text without edits follows it, and any other is in conflict with it. */
    void found(FileSnapshot disk) {
        notice(disk);
        update();
    }

    /** Gives up the edits for the file's text. Undo brings them back. */
    void load(FileSnapshot disk) {
        take(disk);
        update();
    }

    /** Keeps the edits, and lets the next save replace what the user has seen. */
    void keepMine(FileSnapshot seen) {
        saved = seen.lines();
        version = seen.version();
        conflict = seen.equals(conflict) ? null : conflict;
        update();
    }

    void wrote(Path file, Encoding used, byte[] bytes) {
        encoding = used;
        saved = document.snapshot();
        version = FileSnapshot.versionOf(bytes);
        conflict = null;
        deleted = false;
        readOnly = false;
        // No stamp: one taken now could be of another program's write, which would then go unseen.
        watched = new Watched(file, "", charset());
        document.endStep();
        if (!key.equals(FILE + file)) {
            key = FILE + file;
            document.rename(String.valueOf(file.getFileName()), file);
        }
        update();
    }

    private void notice(FileSnapshot disk) {
        Lines text = disk.lines();
        deleted = disk.isMissing() && !version.isEmpty();
        if (text == null && (refusal != null || disk.isMissing())) {
            refusal = disk.isMissing() ? null : disk;
            conflict = null;
        } else if (disk.version().equals(version) || (!disk.hasBytes() && isOwnLargeFile(disk))) {
            conflict = null;
        } else if (text != null && (!edited || text.sameAs(document.snapshot()))) {
            take(disk);
        } else {
            conflict = disk;
        }
        watch(disk);
    }

    /** Text that grew past the limit was saved, and cannot be read back to compare. */
    private boolean isOwnLargeFile(FileSnapshot disk) {
        return saved != null
                && FileSnapshot.isTooLarge(version)
                && conflict == null
                && (watched.stamp().isEmpty() || watched.stamp().equals(disk.stamp()));
    }

    private void take(FileSnapshot disk) {
        Lines text = Objects.requireNonNull(disk.lines());
        saved = text;
        version = disk.version();
        encoding = disk.encoding();
        conflict = null;
        deleted = false;
        document.become(text);
        if (refusal != null) {
            refusal = null;
            document.forgetSteps();
            document.select(Selection.START.anchor(), Selection.START.caret());
        }
        compare();
        watch(disk);
    }

    private void watch(FileSnapshot disk) {
        Path file = document.path().orElseThrow();
        readOnly = SafeSave.isReadOnly(file);
        watched = new Watched(file, disk.stamp(), charset());
    }

    private void compare() {
        edited = saved == null || !document.snapshot().sameAs(saved);
    }

    private void update() {
        compare();
        changed.accept(this);
    }
}
