package dev.livery.theme.linux.gsettings;

import dev.livery.base.Text;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import dev.livery.theme.linux.store.SettingsFiles;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** The stack of databases that the session's dconf profile names. */
final class Dconf {
    private final Session session;
    private final List<Gvdb> databases = new ArrayList<>();

    Dconf(Session session) {
        this.session = session;
        for (File file : files(session)) {
            Gvdb database = Gvdb.open(file, session);
            if (database != null) {
                databases.add(database);
            }
        }
    }

    /** Returns the databases' files, strongest first. */
    static List<File> files(Session session) {
        for (File profile : profiles(session)) {
            if (profile.exists()) {
                return filesOf(profile, session);
            }
        }
        return session.env("DCONF_PROFILE").isEmpty() ? List.of(session.userConfig("dconf/user")) : List.of();
    }

    Setting get(String path) {
        // An administrator's lock hides every database above the one that holds it.
        int first = Math.max(0, databases.size() - 1);
        while (first > 0 && !locks(databases.get(first), path)) {
            first--;
        }
        for (Gvdb database : databases.subList(first, databases.size())) {
            Object value = database.value(path);
            if (value != null) {
                return new Setting(value, database.file + ": " + path, session);
            }
        }
        return Setting.UNSET;
    }

    private static boolean locks(Gvdb database, String path) {
        Gvdb locks = database.table(".locks");
        return locks != null && locks.value(path) != null;
    }

    private static List<File> profiles(Session session) {
        String name = session.env("DCONF_PROFILE");
        if (name.startsWith("/")) {
            return List.of(new File(name));
        }
        List<File> profiles = new ArrayList<>();
        if (name.isEmpty() && session.runtimeDir().isPresent()) {
            profiles.add(new File(session.runtimeDir().get(), "dconf/profile"));
        }
        String path = "dconf/profile/" + (name.isEmpty() ? "user" : name);
        profiles.add(new File("/etc", path));
        List<File> data = session.dataFiles(path);
        profiles.addAll(data.subList(1, data.size()));
        return profiles;
    }

    private static List<File> filesOf(File profile, Session session) {
        List<File> files = new ArrayList<>();
        for (String line : SettingsFiles.text(profile, session).split("\n", -1)) {
            String entry = Text.strip(line.split("#", -1)[0]);
            String name = entry.substring(entry.indexOf(':') + 1);
            if (entry.startsWith("user-db:")) {
                files.add(session.userConfig("dconf/" + name));
            } else if (entry.startsWith("system-db:")) {
                files.add(new File("/etc/dconf/db", name));
            } else if (entry.startsWith("file-db:")) {
                files.add(new File(name));
            } else if (entry.startsWith("service-db:")) {
                files.add(new File(session.runtimeDir().orElse("") + "/dconf-service", name));
            }
        }
        return files;
    }
}
