package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.store.SettingsFile;
import java.util.Set;
import java.util.stream.Collectors;

/** What the user has chosen in Settings and the plugin manager. */
public final class Preferences {
    private static final String DISABLED = "disabled.";

    private final SettingsFile file;

    public Preferences(SettingsFile file) {
        this.file = file;
    }

    /** Returns a value, or empty. */
    public String get(String key) {
        return file.values().getOrDefault(key, "");
    }

    /** Stores a value; an empty one removes the key. */
    public void set(String key, String value) {
        file.change(1, values -> values.compute(key, (same, before) -> value.isEmpty() ? null : value));
    }

    Set<String> disabledPlugins() {
        return file.values().keySet().stream()
                .filter(key -> key.startsWith(DISABLED) && !get(key).strip().equalsIgnoreCase("false"))
                .map(key -> key.substring(DISABLED.length()))
                .collect(Collectors.toSet());
    }

    void setDisabled(String pluginId, boolean disabled) {
        set(DISABLED + pluginId, disabled ? "true" : "");
    }

    /** Returns true once for each view. */
    boolean noteFirstOpening(String viewId) {
        boolean first = get("opened." + viewId).isEmpty();
        if (first) {
            set("opened." + viewId, "true");
        }
        return first;
    }
}
