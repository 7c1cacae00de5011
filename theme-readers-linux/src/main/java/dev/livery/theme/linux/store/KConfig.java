package dev.livery.theme.linux.store;

import dev.livery.base.KeyFileParser;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses and merges KDE's configuration files. A nested group is named {@code Parent][Child}. */
public final class KConfig {
    private static final String IMMUTABLE = "$i";
    private static final int MAX_GROUP_NAME = 1024;

    private final Session session;
    private final Entries entries;
    private final Set<String> lockedGroups = new HashSet<>();
    private final Set<String> lockedKeys = new HashSet<>();
    private final List<String> groupsToLock = new ArrayList<>();
    private boolean allLocked;
    private boolean inLockedGroup;
    private boolean inUsersFile;

    private KConfig(Session session) {
        this.session = session;
        this.entries = new Entries(session);
    }

    /** Returns every place for a file of KDE's, strongest first. */
    public static List<File> cascade(String name, Session session) {
        List<File> files = session.configFiles(name);
        // Plasma puts this directory in XDG_CONFIG_DIRS, but a program may have started without that variable.
        File globalTheme = session.userConfig("kdedefaults/" + name);
        if (!files.contains(globalTheme)) {
            files.add(1, globalTheme);
        }
        return files;
    }

    /** Merges files, which are given strongest first. */
    public static Entries read(List<File> files, Session session) {
        KConfig config = new KConfig(session);
        for (int i = files.size() - 1; i >= 0; i--) {
            File file = files.get(i);
            if (!config.allLocked) {
                config.inUsersFile = file.equals(files.get(0));
                config.parse(file);
            }
        }
        return config.entries;
    }

    private void parse(File file) {
        String group = "";
        inLockedGroup = false;
        KeyFileParser lines = new KeyFileParser(SettingsFiles.text(file, session), "#", "");
        while (lines.next()) {
            if (lines.isHeading()) {
                group = header(file, lines.line(), lines.text());
            } else if (!lockedGroups.contains(group)) {
                entry(file, group, lines);
            }
        }
        // The file that locks a group may still add keys to it.
        lockedGroups.addAll(groupsToLock);
        groupsToLock.clear();
    }

    private String header(File file, int number, String line) {
        if (line.length() > MAX_GROUP_NAME) {
            entries.reportLine(file, number, "the group's name is too long", line);
            return "";
        }
        List<String> names = new ArrayList<>();
        int at = 0;
        while (line.startsWith("[", at)) {
            int end = line.indexOf(']', at);
            if (end < 0) {
                // KDE would file the entries below under the group above, over that group's own values.
                entries.reportLine(file, number, "the group's name lacks its ]", line);
                end = line.length();
            }
            String name = line.substring(at + 1, end);
            if (!name.equals(name.strip())) {
                entries.reportLine(file, number, "the blanks in the brackets count as part of the name", line);
            }
            names.add(Escapes.decode(name));
            at = end + 1;
        }
        boolean locked = at == line.length() && names.get(names.size() - 1).equals(IMMUTABLE);
        String group = String.join("][", locked ? names.subList(0, names.size() - 1) : names);
        if (locked && group.isEmpty()) {
            allLocked = true;
        } else if (locked) {
            groupsToLock.add(group);
        }
        inLockedGroup = locked || allLocked;
        return group;
    }

    private void entry(File file, String group, KeyFileParser lines) {
        int number = lines.line();
        String line = lines.text();
        String name = lines.key();
        int bracket = name.indexOf('[');
        String key = Escapes.decode(bracket < 0 ? name : name.substring(0, bracket));
        StringBuilder flags = new StringBuilder();
        for (int at = bracket; at >= 0; ) {
            int end = name.indexOf(']', at);
            if (end < 0) {
                entries.reportLine(file, number, "the key's [ lacks its ]", line);
                return;
            }
            if (!name.startsWith("[$", at)) {
                return; // A translation, which is not the plain key.
            }
            flags.append(name, at, end);
            at = name.indexOf('[', end);
        }
        boolean deleted = flags.indexOf("d") >= 0;
        if (key.isEmpty() || (!lines.hasValue() && !deleted)) {
            entries.reportLine(file, number, "expected key=value", line);
            return;
        }
        if (!lockedKeys.isEmpty() && lockedKeys.contains(group + "\n" + key)) {
            return;
        }
        // KConfig forgets the lock on a default that is deleted.
        if ((inLockedGroup || flags.indexOf("i") >= 0) && (inUsersFile || !deleted)) {
            lockedKeys.add(group + "\n" + key);
        }
        String value = deleted ? "" : Escapes.decode(lines.value());
        entries.put(new Entries.Entry(
                file, number, group, key, flags.indexOf("e") >= 0 ? Escapes.expand(value, session) : value));
    }
}
