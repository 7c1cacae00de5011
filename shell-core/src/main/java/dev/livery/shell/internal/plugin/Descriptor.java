package dev.livery.shell.internal.plugin;

import dev.livery.base.Text;
import dev.livery.shell.internal.api.BuiltInPlugin;
import dev.livery.shell.internal.json.Fields;
import dev.livery.shell.internal.json.Json;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * What a plugin says of itself, read before any of its code runs.
 *
 * @param warnings what is odd in the file but does not keep the plugin from running
 */
record Descriptor(
        String id,
        String name,
        Version version,
        String description,
        String main,
        List<Dependency> dependencies,
        List<String> warnings) {
    static final String FILE = "livery-plugin.json";
    static final int MAX_BYTES = 64 << 10;

    /** Lower case only, since an id names a file, and some file systems ignore case. */
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9._-]{0,99}");

    private static final List<String> KEYS =
            List.of("id", "name", "version", "api", "description", "main", "requires", "optional");

    record Dependency(String id, VersionRange range, boolean required) {
        @Override
        public String toString() {
            return range.bounds().isEmpty() ? id : id + " " + range.text();
        }
    }

    static Descriptor builtIn(BuiltInPlugin plugin) {
        return new Descriptor(
                checkedId(plugin.id()), plugin.name(), Version.parse(plugin.version()), "", "", List.of(), List.of());
    }

    /** Throws IllegalArgumentException with the line, the key and the cause. */
    static Descriptor parse(String json) {
        Fields fields = Json.read(json);
        double api = fields.number("api");
        if (api < 1 || api > PluginHost.API_VERSION || api != Math.rint(api)) {
            throw fields.wrong("api", "must be " + PluginHost.API_VERSION + ", the version that this workbench has");
        }
        String id = value(fields, "id", Descriptor::checkedId);
        String written = fields.text("name", id);
        String name = written.isBlank() ? id : written.strip();
        Version version = value(fields, "version", Version::parse);
        String description = fields.text("description", "");
        String main = fields.text("main").strip();
        Map<String, Dependency> dependencies = new TreeMap<>();
        addDependencies(fields, "optional", false, dependencies);
        addDependencies(fields, "requires", true, dependencies);
        List<String> warnings = fields.rest().keySet().stream()
                .map(key ->
                        FILE + ": " + Text.excerpt(key) + " is not a key; the nearest is " + Text.nearest(key, KEYS))
                .toList();
        return new Descriptor(id, name, version, description, main, List.copyOf(dependencies.values()), warnings);
    }

    private static void addDependencies(Fields top, String key, boolean required, Map<String, Dependency> all) {
        if (top.has(key)) {
            Fields ranges = top.object(key);
            for (String id : ranges.rest().keySet()) {
                Dependency dependency =
                        value(ranges, id, range -> new Dependency(checkedId(id), VersionRange.parse(range), required));
                all.put(dependency.id(), dependency);
            }
        }
    }

    private static <T> T value(Fields fields, String key, Function<String, T> parse) {
        String text = fields.text(key);
        try {
            return parse.apply(text);
        } catch (IllegalArgumentException e) {
            throw fields.wrong(key, "is wrong: " + e.getMessage());
        }
    }

    private static String checkedId(String written) {
        String id = written.strip();
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException(Text.excerpt(id)
                    + " is not an id of up to 100 lower-case letters, digits, dots, dashes and underscores");
        }
        return id;
    }
}
