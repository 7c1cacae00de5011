package dev.livery.theme.linux.gsettings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.SettingsFiles;
import java.io.File;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A hash table in the file format of dconf, compiled schemas and resource bundles. Damage costs the keys that it hits. */
final class Gvdb {
    private static final int MAX_MEGABYTES = 32;
    private static final int HEADER = 24;
    private static final int ROOT_POINTER = 16;

    // The size of an item and the places of its fields.
    private static final int ITEM = 24;
    private static final int PARENT = 4;
    private static final int KEY_START = 8;
    private static final int KEY_SIZE = 12;
    private static final int TYPE = 14;
    private static final int POINTER = 16;

    final File file;
    private final Session session;
    private final byte[] bytes;
    private final int buckets;
    private final int bucketCount;
    private final int items;
    private final int itemCount;

    private Gvdb(File file, Session session, byte[] bytes, int pointer) {
        this.file = file;
        this.session = session;
        this.bytes = bytes;
        int start = word(pointer);
        int end = word(pointer + 4);
        long afterBloomFilter = start + 8L + 4L * (word(start) & 0x7ff_ffff);
        bucketCount = word(start + 4);
        GVariant.require(bucketCount >= 0 && afterBloomFilter + 4L * bucketCount <= end && end <= bytes.length);
        buckets = (int) afterBloomFilter;
        items = buckets + 4 * bucketCount;
        itemCount = (end - items) / ITEM;
    }

    /** Returns the file's root table, or null if the file is missing or unusable. */
    static @Nullable Gvdb open(File file, Session session) {
        byte[] bytes = SettingsFiles.bytes(file, MAX_MEGABYTES, session);
        if (bytes.length == 0) {
            return null;
        }
        try {
            GVariant.require(bytes.length >= HEADER);
            String signature = new String(bytes, 0, 8, ISO_8859_1);
            GVariant.require(signature.equals("GVariant") || signature.equals("raVGtnai"));
            return new Gvdb(file, session, bytes, ROOT_POINTER);
        } catch (IllegalArgumentException e) {
            session.report(file + ": ignored, since " + e.getMessage());
            return null;
        }
    }

    @Nullable
    Gvdb table(String key) {
        return (Gvdb) lookUp(key, 'H');
    }

    @Nullable
    Object value(String key) {
        return lookUp(key, 'v');
    }

    /** Returns a value's bytes as they are stored, which are followed by its type. */
    byte @Nullable [] raw(String key) {
        try {
            int item = find(key.getBytes(UTF_8), 'v');
            if (item < 0) {
                return null;
            }
            int start = word(item + POINTER);
            int end = word(item + POINTER + 4);
            GVariant.require(start >= 0 && start <= end && end <= bytes.length);
            return Arrays.copyOfRange(bytes, start, end);
        } catch (IllegalArgumentException e) {
            session.report(file + ": " + key + ": " + e.getMessage());
            return null;
        }
    }

    /** Reads 32 bits of a raw value in this file's byte order. */
    int number(byte[] value, int at) {
        int number = word(value, at);
        return bytes[0] == 'G' ? number : Integer.reverseBytes(number);
    }

    private @Nullable Object lookUp(String key, char type) {
        try {
            int item = find(key.getBytes(UTF_8), type);
            if (item < 0) {
                return null;
            }
            return type == 'H'
                    ? new Gvdb(file, session, bytes, item + POINTER)
                    : GVariant.decode(bytes, word(item + POINTER), word(item + POINTER + 4), bytes[0] != 'G');
        } catch (IllegalArgumentException e) {
            session.report(file + ": " + key + ": " + e.getMessage());
            return null;
        }
    }

    private int find(byte[] key, char type) {
        if (bucketCount == 0) {
            return -1;
        }
        int hash = 5381;
        for (byte next : key) {
            hash = hash * 33 + next;
        }
        int bucket = Integer.remainderUnsigned(hash, bucketCount);
        int first = word(buckets + 4 * bucket);
        int last = bucket == bucketCount - 1 ? itemCount : word(buckets + 4 * bucket + 4);
        GVariant.require(first >= 0 && last <= itemCount);
        for (int index = first; index < last; index++) {
            int item = items + ITEM * index;
            if (word(item) == hash && bytes[item + TYPE] == type && isNamed(item, key, key.length)) {
                return item;
            }
        }
        return -1;
    }

    /** An item holds only the end of its name; its parents hold the rest. */
    private boolean isNamed(int item, byte[] key, int length) {
        int start = word(item + KEY_START);
        int size = word(item + KEY_SIZE) & 0xffff;
        GVariant.require(start >= 0 && start <= bytes.length - size);
        if (size > length || !Arrays.equals(bytes, start, start + size, key, length - size, length)) {
            return false;
        }
        int parent = word(item + PARENT);
        if (parent == -1) {
            return size == length;
        }
        return size > 0 && parent >= 0 && parent < itemCount && isNamed(items + ITEM * parent, key, length - size);
    }

    private int word(int at) {
        return word(bytes, at);
    }

    private static int word(byte[] bytes, int at) {
        GVariant.require(at >= 0 && at <= bytes.length - 4);
        return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8 | (bytes[at + 2] & 0xff) << 16 | bytes[at + 3] << 24;
    }
}
