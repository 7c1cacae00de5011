package dev.livery.theme.linux.gsettings;

import dev.livery.theme.linux.store.Session;
import java.io.File;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** A bundle of files as {@code glib-compile-resources} writes it. */
public final class GResource {
    /** An entry is its size, its flags and its data. */
    private static final int HEADER = 8;

    private static final int COMPRESSED = 1;

    private final File file;
    private final Session session;
    private final @Nullable Gvdb table;

    public GResource(File file, Session session) {
        this.file = file;
        this.session = session;
        this.table = Gvdb.open(file, session);
    }

    /** Returns a file's content, or null if it is missing or, with a diagnostic, damaged or too large. */
    public byte @Nullable [] read(String path, int maxMegabytes) {
        byte[] entry = table == null ? null : table.raw(path);
        if (table == null || entry == null) {
            return null;
        }
        try {
            GVariant.require(entry.length >= HEADER);
            int size = table.number(entry, 0);
            if (size < 0 || size > maxMegabytes << 20) {
                throw new IllegalArgumentException("it is larger than " + maxMegabytes + " MB");
            }
            if ((table.number(entry, 4) & COMPRESSED) != 0) {
                return inflate(entry, size);
            }
            GVariant.require(size <= entry.length - HEADER);
            return Arrays.copyOfRange(entry, HEADER, HEADER + size);
        } catch (IllegalArgumentException e) {
            session.report(file + "!" + path + ": ignored, since " + e.getMessage());
            return null;
        }
    }

    private static byte[] inflate(byte[] entry, int size) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(entry, HEADER, entry.length - HEADER);
            byte[] content = new byte[size];
            GVariant.require(inflater.inflate(content) == size);
            return content;
        } catch (DataFormatException e) {
            throw new IllegalArgumentException("the data is damaged", e);
        } finally {
            inflater.end();
        }
    }
}
