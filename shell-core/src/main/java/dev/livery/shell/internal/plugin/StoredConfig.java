package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.store.SettingsFile;
import dev.livery.shell.plugin.PluginConfig;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** One plugin's values, in a file of their own. */
final class StoredConfig implements PluginConfig {
    private final SettingsFile file;
    private final Runnable changed;
    private int schema = 1;

    StoredConfig(SettingsFile file, Runnable changed) {
        this.file = file;
        this.changed = changed;
    }

    @Override
    public Optional<String> get(String key) {
        return Optional.ofNullable(file.values().get(key));
    }

    @Override
    public synchronized void set(String key, String value) {
        Objects.requireNonNull(value, "value");
        change(values -> values.put(key, value));
    }

    @Override
    public synchronized void remove(String key) {
        change(values -> values.remove(key));
    }

    @Override
    public synchronized void useSchema(int wanted, Migration migration) throws Exception {
        int stored = file.values().isEmpty() ? wanted : file.schema();
        if (stored > wanted) {
            throw new IllegalStateException(
                    "its settings have schema " + stored + ", and this version knows only " + wanted);
        }
        Map<String, String> upgraded = new TreeMap<>(file.values());
        for (int from = stored; from < wanted; from++) {
            migration.upgrade(from, upgraded);
        }
        schema = wanted;
        if (stored < wanted) {
            change(values -> {
                values.clear();
                values.putAll(Map.copyOf(upgraded));
            });
        }
    }

    private void change(Consumer<Map<String, String>> edit) {
        file.change(schema, edit);
        changed.run();
    }
}
