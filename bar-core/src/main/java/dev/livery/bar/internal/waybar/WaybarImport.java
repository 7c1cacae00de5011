package dev.livery.bar.internal.waybar;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.waybar.sheet.Sheet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Waybar configuration as this bar's two files. Making one only reads files.
 *
 * @param sources the configuration, and its style sheet if it has one
 * @param omissions what was left out, each with its file, its line and the reason
 */
public record WaybarImport(List<Path> sources, String lua, String css, List<String> omissions) {
    private static final String[] NAMES = {"config", "config.jsonc"};

    /** Takes files, or null to look where Waybar does. Throws {@link ConfigException} for a missing or broken one. */
    public static WaybarImport of(@Nullable Path config, @Nullable Path style, Map<String, String> environment) {
        Locations locations = new Locations(environment);
        Path file = configuration(config, locations);
        if (style != null && !Files.isRegularFile(style)) {
            throw new ConfigException(style + ": no such file");
        }
        List<Path> folders = new ArrayList<>(locations.folders());
        if (config != null) {
            folders.addFirst(file.resolveSibling(""));
        }
        Optional<Path> sheetFile = Optional.ofNullable(style).or(() -> Locations.first(folders, "style.css"));

        Omissions omissions = new Omissions();
        String lua = lua(file, locations, omissions);
        Sheet sheet = sheetFile.map(Sheet::convert).orElseGet(Sheet::none);
        return new WaybarImport(
                Stream.concat(Stream.of(file), sheetFile.stream()).toList(),
                lua,
                sheet.text(),
                Stream.concat(omissions.lines().stream(), sheet.omissions().stream())
                        .toList());
    }

    private static Path configuration(@Nullable Path given, Locations locations) {
        if (given != null && !Files.isDirectory(given)) {
            return given;
        }
        List<Path> folders = given == null ? locations.folders() : List.of(given);
        return Locations.first(folders, NAMES)
                .orElseThrow(() -> new ConfigException("there is no config or config.jsonc in "
                        + folders.stream().map(Path::toString).collect(Collectors.joining(", "))));
    }

    private static String lua(Path file, Locations locations, Omissions omissions) {
        Node root = Jsonc.read(file, omissions);
        Definitions definitions = new Definitions();
        Bars bars = new Bars();
        Table windows = new Table();
        Map<String, Map.Entry<String, Node>> defined = new LinkedHashMap<>();
        Set<String> used = new HashSet<>();
        Set<String> undefined = new HashSet<>();
        for (Node given : root.items()) {
            if (!given.isObject()) {
                throw new ConfigException(given.place() + ": a bar must be an object, in braces");
            }
            Node bar = Includes.resolve(given, locations, omissions);
            Options options = new Options(bar, "", omissions);
            Modules modules = new Modules(bar, definitions, locations, omissions);
            bars.read(options, modules);
            modules.used().stream().filter(name -> !options.has(name)).forEach(undefined::add);
            bar.members().forEach((key, value) -> {
                if (modules.used().contains(key)) {
                    used.add(value.place() + key);
                    options.accept(key);
                } else if (value.isObject() && !key.equals("modes")) {
                    defined.put(value.place() + key, Map.entry(key, value));
                    options.accept(key);
                }
            });
            windows.items.add(new Lua.Call("m.bar", options.finish()));
        }
        if (windows.isEmpty()) {
            throw new ConfigException(root.place() + ": the list has no bar");
        }
        defined.keySet().removeAll(used);
        defined.values()
                .forEach(spare -> omissions.inFile(
                        spare.getValue(),
                        "the options of "
                                + spare.getValue().with(spare.getKey()).json(),
                        "no bar shows it" + Options.nearest(spare.getKey(), undefined)));

        String comments = omissions.commentsOfTheFile().stream()
                .map(comment -> Lua.comment(comment) + "\n")
                .collect(Collectors.joining());
        return Lua.comment("Imported from " + locations.abbreviate(file)
                        + ". The bar reloads when you save this file or style.css.")
                + """

                -- A module's id is its name in style.css. Its options are in Livery's docs/bar-modules.md.
                local lush = require("lush")
                local ui, m = lush.ui, lush.modules
                """
                + definitions.text()
                + (comments.isEmpty() ? "" : "\n" + comments)
                // A bare name would find Waybar's own sheet if the bar were started in Waybar's folder.
                + "\nui.css(lush.config_dir .. \"/style.css\")\n"
                + Lua.statement("", new Lua.Call("ui.windows", windows))
                + "\n";
    }
}
