package dev.livery.shell.internal.document;

import dev.livery.shell.document.Document;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.internal.draft.Draft;
import dev.livery.shell.internal.draft.TextDraft;
import dev.livery.shell.internal.file.PathText;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.TextDocument;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Content, and how it stands to its file. It outlives its views, so that unsaved work never depends on one.
 *
 * @param <T> the content
 */
final class OpenDocument<T> implements Document<T> {
    /** A draft's field for the path that its file was opened by. */
    private static final String LINK = "link";

    /** A draft's field for the version that a save was about to give its file. */
    private static final String SAVING = "saving";

    final Format<T> format;
    final String draftId;
    /** What each of its views does when it changes. */
    final List<Runnable> views = new CopyOnWriteArrayList<>();
    /** The user has agreed that this file is written in place. */
    boolean inPlace;

    @Nullable
    LiveText liveText;

    /** The read that is under way. */
    @Nullable
    FileJob job;

    private final UiThread ui;
    private final Keeper keeper;
    private final Map<String, ?> unknown;
    private final Position firstCaret;
    private String key;
    private String name;
    private @Nullable Path file;
    private @Nullable Path route;
    private @Nullable Draft unreadDraft;
    private @Nullable T content;
    /** Null when what the file holds is not at hand, as when the file that a draft began as is gone. */
    private @Nullable T saved;

    private String version;
    private String stamp = "";
    private @Nullable Save<T> writer;
    private String versionInWriting = "";
    private int loads;
    private volatile @Nullable Watched<T> watched;
    private @Nullable FileSnapshot<T> conflict;
    private @Nullable FileSnapshot<T> refusal;
    private boolean edited;
    private boolean deleted;
    private boolean readOnly;
    private boolean closed;

    /** What keeps the tabs, the draft and the watch in step with a document. */
    interface Keeper {
        void changed(OpenDocument<?> document);

        /** Moves the document to the file that its path leads to. Returns false if it has made way for another. */
        boolean leadsTo(OpenDocument<?> document, Path route, Path file);
    }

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
            Keeper keeper) {
        this.ui = ui;
        this.format = format;
        this.key = key;
        this.name = name;
        this.draftId = draftId;
        this.keeper = keeper;
        file = DocumentKeys.fileOf(key);
        unreadDraft = draft;
        version = draft == null ? "" : draft.base();
        unknown = draft == null ? Map.of() : draft.unknown();
        route = file != null && unknown.get(LINK) instanceof String link ? PathText.parse(link) : file;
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
        return unreadDraft != null || (format.canWrite() && (edited || deleted || writer != null));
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

    /** Returns the path as it was opened, which may pass through links. */
    @Nullable
    Path route() {
        return route;
    }

    /** Sets the path that its tab was opened by, before the first read. */
    void openedBy(Path link) {
        route = file == null ? null : link;
    }

    /** Counts how often the file's content has replaced its own. */
    int loads() {
        return loads;
    }

    boolean isWriting() {
        return writer != null;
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

    /** A file that was deleted makes a document dirty, but is no change of the user's. */
    boolean awaitsSave() {
        return canSave() && (edited || writer != null);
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
        Map<String, Object> fields = new LinkedHashMap<>(unknown);
        fields.compute(LINK, (same, old) -> route == null || route.equals(file) ? null : PathText.toText(route));
        fields.compute(SAVING, (same, old) -> versionInWriting.isEmpty() ? null : versionInWriting);
        return format.draft(key, name, version, fields, content, selection.caret());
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
    void start(Format.Restored<T> draft, Reading<T> reading) {
        if (!arrive(reading)) {
            return;
        }
        FileSnapshot<T> disk = reading.disk();
        if (disk.version().equals(unknown.get(SAVING))) {
            // The save that was under way got through, and the draft has what was typed since.
            version = disk.version();
        }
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

    /** Goes to the file that was read. Returns false if the document has made way for one that is there. */
    boolean arrive(Reading<T> reading) {
        boolean stays = reading.file().equals(file) && reading.route().equals(route);
        if (!stays && !keeper.leadsTo(this, reading.route(), reading.file())) {
            return false;
        }
        readOnly = reading.readOnly();
        return true;
    }

    /** Takes in what is on disk: content without edits follows it, and any other is in conflict with it. */
    void found(Reading<T> reading) {
        if (arrive(reading)) {
            found(reading.disk());
        }
    }

    private void found(FileSnapshot<T> disk) {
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

    /**
     * Counts as unsaved and ignores the disk until the write has ended.
     *
     * @param next the version that its own file is about to get, or empty
     */
    void beginWrite(Save<T> save, String next) {
        writer = save;
        versionInWriting = next;
        watched = null;
        update();
    }

    /** Ends a write, unless a later one has taken its place. */
    void endWrite(Save<T> save) {
        if (save.equals(writer)) {
            writer = null;
            versionInWriting = "";
            watch(stamp);
            update();
        }
    }

    /** Takes note of a save. What was typed meanwhile stays, in the encoding that the file has got. */
    void wrote(Save<T> save, T written, String writtenVersion, boolean asUnicode) {
        if (asUnicode) {
            content = format.asUnicode(content()).orElse(content());
        }
        saved = written;
        version = writtenVersion;
        conflict = null;
        deleted = false;
        readOnly = false;
        // No stamp: one taken now could be of another program's write, which would then go unseen.
        stamp = "";
        endWrite(save);
    }

    /** Changes the paths alone. The watch then finds what is there. */
    void moveTo(Path nextRoute, Path nextFile) {
        if (route == null || !Objects.equals(route.getFileName(), nextRoute.getFileName())) {
            name = PathText.title(nextRoute);
        }
        key = DocumentKeys.of(nextFile);
        route = nextRoute;
        file = nextFile;
        inPlace = false;
        if (watched != null) {
            watch(stamp);
        }
        update();
    }

    /** Goes on as unsaved content that has no file. */
    void leaveFile() {
        key = DocumentKeys.UNTITLED + draftId;
        name += " (recovered)";
        route = null;
        file = null;
        saved = null;
        conflict = null;
        deleted = false;
        readOnly = false;
        version = "";
        watched = null;
        update();
    }

    void stopReading() {
        if (job != null) {
            job.stop();
            job = null;
        }
    }

    void close() {
        closed = true;
        watched = null;
        stopReading();
        if (liveText != null) {
            liveText.buffer.close();
        }
    }

    void refreshViews() {
        views.forEach(Runnable::run);
    }

    /** Text that grew past the limit was saved, and cannot be read back to compare. */
    private boolean isOwnLargeFile(FileSnapshot<T> disk) {
        return !disk.hasBytes()
                && saved != null
                && format.isTooLarge(version)
                && conflict == null
                && (stamp.isEmpty() || stamp.equals(disk.stamp()));
    }

    private void take(FileSnapshot<T> disk) {
        content = Objects.requireNonNull(disk.content());
        loads++;
        saved = content;
        version = disk.version();
        conflict = null;
        refusal = null;
        deleted = false;
    }

    private void watch(String seen) {
        stamp = seen;
        watched = closed || file == null || writer != null ? null : new Watched<T>(file, seen, version, content);
    }

    private void compare() {
        edited = content != null && (saved == null || !format.same(content, saved));
    }

    private void update() {
        compare();
        if (!closed) {
            keeper.changed(this);
        }
    }
}
