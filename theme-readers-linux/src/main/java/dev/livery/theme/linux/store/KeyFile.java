package dev.livery.theme.linux.store;

import java.io.File;
import java.util.List;

/** Parses GLib's key files, such as GTK's {@code settings.ini}. Where GLib gives up on a file, this skips a line. */
public final class KeyFile {
    private KeyFile() {}

    /** Merges files, which are given strongest first. */
    public static Entries read(List<File> files, Session session) {
        return read(files, false, session);
    }

    /** Merges files of {@code QSettings}, whose escapes, quotes and comments differ from GLib's. */
    public static Entries readQt(List<File> files, Session session) {
        return read(files, true, session);
    }

    private static Entries read(List<File> files, boolean qt, Session session) {
        Entries entries = new Entries(session);
        for (File file : files.reversed()) {
            parse(file, SettingsFiles.lines(file, session), qt, entries);
        }
        return entries;
    }

    private static void parse(File file, List<String> lines, boolean qt, Entries entries) {
        String group = qt ? "General" : "";
        for (int next = 0; next < lines.size(); ) {
            String line = lines.get(next++);
            int number = next;
            if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
                continue;
            }
            int equals = line.indexOf('=');
            if (line.startsWith("[")) {
                int end = line.indexOf(']');
                if (end < 0) {
                    entries.reportLine(file, number, "the group's name lacks its ]", line);
                }
                group = line.substring(1, end < 0 ? line.length() : end).strip();
            } else if (equals <= 0) {
                entries.reportLine(file, number, "expected key=value", line);
            } else if (group.isEmpty()) {
                entries.reportLine(file, number, "ignored, since no [group] stands above it", line);
            } else {
                String written = line.substring(equals + 1).strip();
                String value;
                if (qt) {
                    StringBuilder whole = new StringBuilder();
                    while (appendQt(written, whole) && next < lines.size()) {
                        written = lines.get(next++);
                    }
                    value = Escapes.decodeQt(whole.toString().strip());
                } else {
                    value = Escapes.decode(unquote(written));
                }
                entries.put(new Entries.Entry(
                        file, number, group, line.substring(0, equals).strip(), value));
            }
        }
    }

    /** Appends a line of a value without its quotes and its comment, and returns whether the next line continues it. */
    private static boolean appendQt(String text, StringBuilder value) {
        boolean quoted = false;
        int at = 0;
        while (at < text.length() && (quoted || text.charAt(at) != ';')) {
            char next = text.charAt(at++);
            if (next == '"') {
                quoted = !quoted;
            } else if (next != '\\') {
                value.append(next);
            } else if (at == text.length()) {
                return true;
            } else {
                value.append(next).append(text.charAt(at++));
            }
        }
        return false;
    }

    /** People who copy lines from a gtkrc quote values. */
    private static String unquote(String value) {
        boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
        return quoted ? value.substring(1, value.length() - 1) : value;
    }
}
