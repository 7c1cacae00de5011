package dev.livery.theme.linux.store;

import dev.livery.base.KeyFileParser;
import java.io.File;
import java.util.List;

/** Gives the values of GLib's key files, such as GTK's {@code settings.ini}. Where GLib gives up on a file, this skips a line. */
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
        for (int i = files.size() - 1; i >= 0; i--) {
            File file = files.get(i);
            parse(file, new KeyFileParser(SettingsFiles.text(file, session), "#;", qt ? "General" : ""), qt, entries);
        }
        return entries;
    }

    private static void parse(File file, KeyFileParser lines, boolean qt, Entries entries) {
        while (lines.next()) {
            String problem = lines.problem();
            int number = lines.line();
            if (problem != null) {
                entries.reportLine(file, number, problem, lines.text());
            } else if (lines.isEntry()) {
                String value = qt ? qtValue(lines) : Escapes.decode(unquote(lines.value()));
                entries.put(new Entries.Entry(file, number, lines.group(), lines.key(), value));
            }
        }
    }

    private static String qtValue(KeyFileParser lines) {
        StringBuilder whole = new StringBuilder();
        String written = lines.value();
        while (written != null && appendQt(written, whole)) {
            written = lines.continuation();
        }
        return Escapes.decodeQt(whole.toString().strip());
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
