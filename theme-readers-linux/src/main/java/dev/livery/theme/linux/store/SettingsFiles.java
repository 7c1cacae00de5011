package dev.livery.theme.linux.store;

import dev.livery.base.DesktopFile;
import java.io.File;
import java.io.IOException;

/** Reads whole files. One that is missing counts as empty; so does one that cannot be read, with a diagnostic. */
public final class SettingsFiles {
    private static final int MAX_TEXT_MEGABYTES = 4;

    private SettingsFiles() {}

    public static byte[] bytes(File file, int maxMegabytes, Session session) {
        try {
            return exists(file, session) ? DesktopFile.bytes(file, maxMegabytes) : new byte[0];
        } catch (IOException e) {
            session.report(file + ": " + e.getMessage());
            return new byte[0];
        }
    }

    /** Returns the text with every line ended by LF. */
    public static String text(File file, Session session) {
        try {
            String text = exists(file, session) ? DesktopFile.text(file, MAX_TEXT_MEGABYTES) : "";
            return text.replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException e) {
            session.report(file + ": " + e.getMessage());
            return "";
        }
    }

    private static boolean exists(File file, Session session) {
        session.consult(file);
        return file.exists();
    }
}
