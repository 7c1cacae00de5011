package dev.livery.shell.internal.file;

import dev.livery.base.FileWatch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The system's notifications for the open files of one drive. They share one watch, since a user may have only about a
 * hundred; drives do not, since a watch stalls with any of its paths. No method but {@link #driveOf} waits for the disk.
 */
public final class DriveWatch {
    /** Linux's local file systems. Any other may change with no notice, as one on the network does. */
    private static final Set<String> NOTIFYING = Set.of(
            "bcachefs",
            "btrfs",
            "exfat",
            "ext2",
            "ext3",
            "ext4",
            "f2fs",
            "jfs",
            "ntfs3",
            "overlay",
            "tmpfs",
            "vfat",
            "xfs",
            "zfs");

    /** One watched path. */
    public interface Member {
        Path path();

        /** Is called on another thread, also when the watch has begun or failed. */
        void mayHaveChanged();
    }

    private final Executor pool;
    private final Set<Member> members = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean stale = new AtomicBoolean();
    private volatile Set<Member> armed = Set.of();
    private @Nullable FileWatch watch;

    public DriveWatch(Executor pool) {
        this.pool = pool;
    }

    /**
     * Names the drive of a file, if that would report every change of it and of the route to it. Java itself polls on
     * macOS, and on Windows a watched folder's parents cannot be renamed, so only Linux's drives have a name.
     */
    public static Optional<String> driveOf(Path route, Path file) {
        try {
            Path folder = file.getParent();
            // A missing file may come back with a mount, and a write through another hard link is another folder's
            // news.
            if (!"Linux".equals(System.getProperty("os.name"))
                    || folder == null
                    || !Files.isReadable(folder)
                    || (int) Files.getAttribute(file, "unix:nlink") > 1) {
                return Optional.empty();
            }
            for (Path step = route.equals(file) ? null : route.getParent(); step != null; step = step.getParent()) {
                if (!NOTIFYING.contains(Files.getFileStore(step).type())) {
                    return Optional.empty();
                }
            }
            // A file that is mounted by itself, as in a container, is written from outside its folder.
            FileStore store = Files.getFileStore(file);
            return NOTIFYING.contains(store.type()) && store.equals(Files.getFileStore(folder))
                    ? Optional.of(store.toString())
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public void add(Member member) {
        members.add(member);
        armSoon();
    }

    public void remove(Member member) {
        members.remove(member);
        armSoon();
    }

    /** Returns false until the watch has begun, and while the system has no watches left. */
    public boolean notifies(Member member) {
        return armed.contains(member);
    }

    private void armSoon() {
        if (!stale.getAndSet(true)) {
            pool.execute(this::arm);
        }
    }

    /** The new watch begins before the old one ends, so that no change falls between them. */
    private synchronized void arm() {
        stale.set(false);
        Set<Member> wanted = Set.copyOf(members);
        FileWatch old = watch;
        try {
            watch = wanted.isEmpty()
                    ? null
                    : FileWatch.watch(wanted.stream().map(Member::path).toList(), this::tell);
            armed = wanted;
        } catch (UncheckedIOException e) {
            watch = null;
            armed = Set.of();
        }
        tell();
        if (old != null) {
            old.close();
        }
    }

    private void tell() {
        members.forEach(Member::mayHaveChanged);
    }
}
