package dev.livery.icons.internal.mime;

import dev.livery.base.XdgDirs;
import dev.livery.icons.internal.sets.Failures;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the MIME caches in the XDG data folders, and reads them again when one has changed. */
public final class InstalledDatabase {
    private static final int MAX_MEGABYTES = 8;

    private final List<File> files;
    private List<Long> stamps = List.of();
    private @Nullable MimeDatabase database;

    public InstalledDatabase(XdgDirs dirs) {
        files = Stream.concat(Stream.of(dirs.dataHomeOrDefault()), dirs.dataDirs().stream())
                .map(folder -> new File(folder, "mime/mime.cache"))
                .toList();
    }

    public synchronized MimeDatabase current() {
        List<Long> now = files.stream().map(File::lastModified).toList();
        if (database == null || !now.equals(stamps)) {
            List<MimeCache> caches = new ArrayList<>();
            for (File file : files) {
                try {
                    if (file.isFile()) {
                        caches.add(read(file));
                    }
                } catch (IOException e) {
                    Failures.report(file + " is passed over", e);
                }
            }
            database = new MimeDatabase(caches);
            stamps = now;
        }
        return database;
    }

    private static MimeCache read(File file) throws IOException {
        if (file.length() > MAX_MEGABYTES << 20) {
            throw new IOException("it is larger than the limit of " + MAX_MEGABYTES + " MB");
        }
        try (InputStream in = new FileInputStream(file)) {
            return MimeCache.parse(in.readNBytes(MAX_MEGABYTES << 20));
        }
    }
}
