package dev.livery.shell.internal.document;

import dev.livery.shell.document.Document;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.internal.draft.Draft;
import dev.livery.shell.internal.draft.TextDraft;
import dev.livery.shell.internal.file.Checksum;
import dev.livery.shell.internal.file.SafeSave;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.TextDocument;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Content, and how it stands to its file. It outlives its views, so that unsaved work never depends on one.
 *
 * @param <T> the content
 */
final class OpenDocument<T> implements Document<T> {
    static final String FILE = "file:";
    static final String UNTITLED = "untitled:";

    final Format<T> format;
    final String draftId;
    /** What each of its views does when it changes. */
    final List<Runnable> views = new CopyOnWriteArrayList<>();
    /** The user has agreed that this file is written in place. */
    boolean inPlace;

    @Nullable
    LiveText liveText;

    Loader.@Nullable Job job;

    private final UiThread ui;
    private final Consumer<OpenDocument<?>> changed;
    private final Map<String, ?> unknown;
    private final Position firstCaret;
    private String key;
    private String name;
    private @Nullable Path file;
    private @Nullable Draft unreadDraft;
    private @Nullable T content;
    /** Null when what the file holds is not at hand, as when the file that a draft began as is gone. */
    private @Nullable T saved;

    private String version;
    private volatile @Nullable Watched<T> watched;
    private @Nullable FileSnapshot<T> conflict;
    private @Nullable FileSnapshot<T> refusal;
    private boolean edited;
    private boolean deleted;
    private boolean readOnly;
    private boolean closed;

    /** What another thread needs to look for a change on disk. */
    record Watched<T>(
            Path file,
            String stamp,
            String version,
            @Nullable T like) {}

    /** Has no content until a {@link Loader} gives it the draft's, or else that of the file that {@code key} names. */
    OpenDocument(
            UiThread ui,
            Format<T> format,
            String key,
            String name,
            String draftId,
            @Nullable Draft draft,
            Consumer<OpenDocument<?>> changed) {
        this.ui = ui;
        this.format = format;
        this.key = key;
        this.name = name;
        this.draftId = draftId;
        this.changed = changed;
        file = key.startsWith(FILE) ? Path.of(key.substring(FILE.length())) : null;
        unreadDraft = draft;
        version = draft == null ? "" : draft.base();
        unknown = draft == null ? Map.of() : draft.unknown();
        firstCaret = draft instanceof TextDraft text ? text.caret() : Selection.START.caret();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<Path> path() {
        return Optional.ofNullable(file);
    }

    @Override
    public T content() {
        return Objects.requireNonNull(content, "the document has not been read");
    }

    @Override
    public void edit(T next) {
        ui.require();
        if (closed || !format.canWrite()) {
            throw new IllegalStateException(name + (closed ? " has been closed" : " has a view with no writer"));
        }
        content = Objects.requireNonNull(next, "content");
        update();
    }

    @Override
    public boolean isDirty() {
        return unreadDraft != null || (format.canWrite() && (edited || deleted));
    }

    @Override
    public boolean isNewFile() {
        return file != null && version.isEmpty() && conflict == null;
    }

    @Override
    public boolean isReadOnly() {
        return readOnly;
    }

    @Override
    public Optional<T> onDisk() {
        return conflict == null ? Optional.empty() : conflict.stored();
    }

    @Override
    public Optional<TextDocument> text() {
        return liveText == null ? Optional.empty() : Optional.of(liveText.buffer);
    }

    String key() {
        return key;
    }

    Position firstCaret() {
        return firstCaret;
    }

    String version() {
        return version;
    }

    @Nullable
    Watched<T> watched() {
        return watched;
    }

    boolean isLoaded() {
        return content != null;
    }

    boolean canSave() {
        return isLoaded() && format.canWrite();
    }

    boolean isDeleted() {
        return deleted;
    }

    boolean isClosed() {
        return closed;
    }

    /** Returns what another program wrote, until the user has chosen. */
    @Nullable
    FileSnapshot<T> conflict() {
        return conflict;
    }

    /** Returns why there is no content. */
    @Nullable
    FileSnapshot<T> refusal() {
        return refusal;
    }

    @Nullable
    Draft unreadDraft() {
        return unreadDraft;
    }

    @Nullable
    Draft draft() {
        if (content == null || !isDirty()) {
            return unreadDraft;
        }
        Selection selection = liveText == null ? Selection.START : liveText.buffer.selection();
        return format.draft(key, name, version, unknown, content, selection.caret());
    }

    /** Begins with content that has no file. It counts as unsaved unless it is that of a new file. */
    void start(T first, @Nullable T blank) {
        content = first;
        saved = blank;
        unreadDraft = null;
        refusal = null;
        update();
    }

    /** Begins with a draft's content, in place of the file's. */
    void start(Format.Restored<T> draft, FileSnapshot<T> disk) {
        content = draft.content();
        unreadDraft = null;
        refusal = null;
        if (!disk.isMissing() && disk.version().equals(draft.version())) {
            // The crash came between a save and the deletion of its draft.
            version = draft.version();
            saved = content;
        } else {
            saved = disk.version().equals(version) ? disk.content() : null;
        }
        compare();
        found(disk);
    }

    /** Says why there is no content, where the file is not the cause. */
    void refuse(String problem) {
        refusal = content == null ? FileSnapshot.<T>unread("", problem) : null;
        update();
    }

    /** Takes in what is on disk: content without edits follows it, and any other is in conflict with it. */
    void found(FileSnapshot<T> disk) {
        T theirs = disk.content();
        deleted = disk.isMissing() && !version.isEmpty();
        if (content == null && theirs == null) {
            refusal = disk;
        } else if (content != null && (disk.isMissing() || disk.version().equals(version) || isOwnLargeFile(disk))) {
            conflict = null;
        } else if (theirs != null && (content == null || !edited || format.same(theirs, content))) {
            take(disk);
        } else {
            conflict = disk;
        }
        watch(disk.stamp());
        update();
    }

    /** Gives up the edits for the file's content. */
    void load(FileSnapshot<T> disk) {
        take(disk);
        watch(disk.stamp());
        update();
    }

    /** Keeps the edits, and lets the next save replace what the user has seen. */
    void keepMine(FileSnapshot<T> seen) {
        saved = seen.content();
        version = seen.version();
        conflict = conflict == null || conflict.version().equals(version) ? null : conflict;
        watch(seen.stamp());
        update();
    }

    void wrote(Path target, T written, byte[] bytes) {
        content = written;
        saved = written;
        version = Checksum.versionOf(bytes);
        conflict = null;
        deleted = false;
        if (!key.equals(FILE + target)) {
            key = FILE + target;
            name = String.valueOf(target.getFileName());
            file = target;
        }
        // No stamp: one taken now could be of another program's write, which would then go unseen.
        watch("");
        update();
    }

    void moveTo(Path target) {
        key = FILE + target;
        name = String.valueOf(target.getFileName());
        file = target;
        watch("");
        update();
    }

    void close() {
        closed = true;
        watched = null;
        if (job != null) {
            job.stop();
        }
        if (liveText != null) {
            liveText.buffer.close();
        }
    }

    void refreshViews() {
        views.forEach(Runnable::run);
    }

    /** Text that grew past the limit was saved, and cannot be read back to compare. */
    private boolean isOwnLargeFile(FileSnapshot<T> disk) {
        Watched<T> before = watched;
        return !disk.hasBytes()
                && saved != null
                && format.isTooLarge(version)
                && conflict == null
                && (before == null || before.stamp().isEmpty() || before.stamp().equals(disk.stamp()));
    }

    private void take(FileSnapshot<T> disk) {
        content = Objects.requireNonNull(disk.content());
        saved = content;
        version = disk.version();
        conflict = null;
        refusal = null;
        deleted = false;
    }

    private void watch(String stamp) {
        Path target = Objects.requireNonNull(file);
        readOnly = SafeSave.isReadOnly(target);
        watched = closed ? null : new Watched<T>(target, stamp, version, content);
    }

    private void compare() {
        edited = content != null && (saved == null || !format.same(content, saved));
    }

    private void update() {
        compare();
        if (!closed) {
            changed.accept(this);
        }
    }
}
