package dev.livery.bar.internal.waybar;

import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A module's menu: the commands of {@code menu-actions}, with their order and labels from the GtkBuilder file. */
final class Menus {
    private static final Pattern ID = Pattern.compile("^[^>]*?\\bid=[\"']([^\"']++)");
    private static final Pattern LABEL = Pattern.compile("name=[\"']label[\"'][^<>]*+>([^<]*+)<");

    private Menus() {}

    static void read(Options options, Locations locations) {
        if (!options.has("menu")) {
            return;
        }
        String click = options.word("menu", "on-click", "on-click-middle", "on-click-right");
        Options actions = options.part("menu-actions");
        Map<String, String> labels = labels(options, locations);
        actions.keys().forEach(id -> labels.putIfAbsent(id, id));
        Table menu = new Table();
        labels.forEach((id, label) -> {
            String command = Clicks.command(actions, id);
            if (command != null) {
                menu.items.add(Table.of(List.of(label, command)));
            }
        });
        if (menu.isEmpty() || options.has(click)) {
            options.leaveOut("menu", menu.isEmpty() ? "it has no actions" : "its button also has a command");
            options.leaveOut("menu-actions", "there is no menu");
            return;
        }
        options.lua.put("menu", menu);
        if (!click.equals("on-click")) {
            options.lua.table("actions").put(click.substring("on-click-".length()), "popup");
        }
    }

    private static Map<String, String> labels(Options options, Locations locations) {
        Map<String, String> labels = new LinkedHashMap<>();
        Node named = options.node("menu-file");
        List<Path> files = named != null && named.value() instanceof String path
                ? locations.named(path, Path.of(named.file()))
                : List.of();
        try {
            for (String object : (files.isEmpty() ? "" : TextFile.read(files.getFirst(), 1)).split("<object\\b", -1)) {
                Matcher id = ID.matcher(object);
                Matcher label = LABEL.matcher(object);
                if (id.find() && label.find()) {
                    labels.put(id.group(1), unescaped(label.group(1).strip()));
                }
            }
        } catch (TextFileException _) {
            // Reported below.
        }
        if (labels.isEmpty()) {
            options.leaveOut("menu-file", "it gives no labels, so the actions' names stand in");
        }
        return labels;
    }

    private static String unescaped(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }
}
