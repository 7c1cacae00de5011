package dev.livery.theme.linux.store;

import dev.livery.base.Text;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entries of one or more INI files, by group and key. */
public final class Entries {
    private final Session session;
    private final Map<String, Map<String, Entry>> groups = new LinkedHashMap<>();
    private @Nullable Map<String, Entry> byLowerCase;

    record Entry(File file, int line, String group, String key, String value) {
        String origin() {
            return file + ":" + line + ": [" + group + "] " + key;
        }
    }

    Entries(Session session) {
        this.session = session;
    }

    public Set<String> groups() {
        return groups.keySet();
    }

    /** Names are case-sensitive, as they are to KDE and GTK, but a near miss is reported. */
    public Setting get(String group, String key) {
        Entry entry = groups.getOrDefault(group, Map.of()).get(key);
        if (entry != null) {
            reportLikelySlip(entry);
            return new Setting(entry.value, entry.origin(), session);
        }
        Entry nearMiss = byLowerCase().get(lowerCase(group, key));
        if (nearMiss != null) {
            session.report(nearMiss.origin() + ": ignored, since letter case matters: write [" + group + "] " + key);
        }
        return Setting.UNSET;
    }

    void put(Entry entry) {
        Map<String, Entry> group = groups.get(entry.group);
        if (group == null) {
            group = new LinkedHashMap<>();
            groups.put(entry.group, group);
        }
        group.put(entry.key, entry);
    }

    void reportLine(File file, int line, String problem, String text) {
        session.report(file + ":" + line + ": " + problem + ": " + Text.excerpt(text));
    }

    private void reportLikelySlip(Entry entry) {
        if (entry.value.contains(" # ") || entry.value.contains(" ; ")) {
            session.report(entry.origin() + ": the comment counts as part of the value; give it a line of its own");
        } else if (entry.value.startsWith("\"")) {
            session.report(entry.origin() + ": the quotes count as part of the value");
        }
    }

    private Map<String, Entry> byLowerCase() {
        if (byLowerCase == null) {
            byLowerCase = new LinkedHashMap<>();
            for (Map<String, Entry> group : groups.values()) {
                for (Entry entry : group.values()) {
                    byLowerCase.put(lowerCase(entry.group, entry.key), entry);
                }
            }
        }
        return byLowerCase;
    }

    private static String lowerCase(String group, String key) {
        return (group + "\n" + key).toLowerCase(Locale.ROOT);
    }
}
