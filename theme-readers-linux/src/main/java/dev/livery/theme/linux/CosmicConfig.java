package dev.livery.theme.linux;

import dev.livery.theme.ColorMode;
import dev.livery.theme.linux.store.Ron;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** COSMIC's settings: a folder for each component and version, and in it a file for each key. */
final class CosmicConfig {
    static final String TOOLKIT = "com.system76.CosmicTk";
    private static final String MODE = "com.system76.CosmicTheme.Mode";
    private static final List<String> VERSIONS = List.of("v2", "v1");

    private final Session session;
    private final Map<String, Ron> files = new HashMap<>();

    CosmicConfig(Session session) {
        this.session = session;
    }

    static String theme(ColorMode mode) {
        return mode == ColorMode.DARK ? "com.system76.CosmicTheme.Dark" : "com.system76.CosmicTheme.Light";
    }

    Setting isDark() {
        return key(MODE, "is_dark").get("");
    }

    Ron key(String component, String key) {
        Ron ron = files.get(component + "/" + key);
        if (ron == null) {
            ron = Ron.read(find(component, key), session);
            files.put(component + "/" + key, ron);
        }
        return ron;
    }

    /** The user's file of either version beats the system's defaults. */
    private File find(String component, String key) {
        List<File> candidates = new ArrayList<>();
        for (String version : VERSIONS) {
            File own = session.userConfig("cosmic/" + component + "/" + version + "/" + key);
            session.consult(own);
            candidates.add(own);
        }
        for (String version : VERSIONS) {
            candidates.addAll(session.dataFiles("cosmic/" + component + "/" + version + "/" + key));
        }
        for (File file : candidates) {
            if (file.exists()) {
                return file;
            }
        }
        return candidates.get(0);
    }
}
