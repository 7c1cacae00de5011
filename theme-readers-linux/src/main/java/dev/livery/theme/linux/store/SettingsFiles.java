package dev.livery.theme.linux.store;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads whole files. One that is missing counts as empty; so does one that cannot be read, with a diagnostic. */
public final class SettingsFiles {
    private static final int MAX_TEXT_MEGABYTES = 4;

    private SettingsFiles() {}

    public static byte[] bytes(File file, int maxMegabytes, Session session) {
        session.consult(file);
        // Opening a named pipe would block for ever.
        if (!file.isFile()) {
            if (file.exists()) {
                session.report(file + ": ignored, since it is not a regular file");
            }
            return new byte[0];
        }
        if (file.length() > maxMegabytes << 20) {
            session.report(file + ": ignored, since it is larger than " + maxMegabytes + " MB");
            return new byte[0];
        }
        try (InputStream in = new FileInputStream(file)) {
            return in.readNBytes(maxMegabytes << 20);
        } catch (IOException e) {
            session.report(file + ": cannot be read: " + e.getMessage());
            return new byte[0];
        }
    }

    /** Returns the text without its byte order mark, and with every line ended by LF. */
    public static String text(File file, Session session) {
        return decode(bytes(file, MAX_TEXT_MEGABYTES, session));
    }

    public static String decode(byte[] bytes) {
        boolean wide = bytes.length > 1 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
        String text = new String(bytes, wide ? UTF_16 : UTF_8);
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Returns the lines without their outer blanks. */
    public static List<String> lines(File file, Session session) {
        List<String> lines = new ArrayList<>();
        for (String line : text(file, session).split("\n", -1)) {
            lines.add(line.strip());
        }
        return lines;
    }
}
