package dev.livery.shell.internal.file;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** A file's version: two checksums and the length, which take a tenth of a digest's time. They guard against accidents only. */
public final class Checksum {
    private final CRC32 one = new CRC32();
    private final CRC32C other = new CRC32C();
    private long length;

    public static String versionOf(byte[] bytes) {
        Checksum sum = new Checksum();
        sum.add(bytes, 0, bytes.length);
        return sum.version();
    }

    /** Returns the length that a version tells, or -1. */
    public static long lengthOf(String version) {
        return version.matches("\\d{1,18}-.*") ? Long.parseLong(version.substring(0, version.indexOf('-'))) : -1;
    }

    public void add(byte[] bytes, int from, int count) {
        one.update(bytes, from, count);
        other.update(bytes, from, count);
        length += count;
    }

    public long length() {
        return length;
    }

    public String version() {
        return length + "-" + HexFormat.of().toHexDigits(one.getValue() << 32 | other.getValue());
    }
}
