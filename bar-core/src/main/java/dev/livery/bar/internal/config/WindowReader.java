package dev.livery.bar.internal.config;

import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks the tables that {@code ui.windows} was given against the schema, and builds each list's rows. */
public final class WindowReader {
    private static final int MAX_WIDGETS = 20_000;
    private static final int MAX_WARNINGS = 100;
    private static final Map<String, Integer> MAX_CHILDREN =
            Map.of("centerbox", 3, "scroll", 1, "revealer", 1, "popover", 2, "list", 1, "popup", 2);

    private final ImagePaths images;
    private final Consumer<String> warnings;
    private final SourceLines lines = new SourceLines();
    private final Set<String> warned = new HashSet<>();
    private int widgets;
    /** Whether a container round the widget that is being read answers the wheel. */
    private boolean wheelTaken;

    private WindowReader(ImagePaths images, Consumer<String> warnings) {
        this.images = images;
        this.warnings = warnings;
    }

    /** Reads what {@code describe.lua} wrote. Only a missing root or too many widgets throw {@link ConfigException}. */
    public static List<Fields> read(String described, ImagePaths images, Consumer<String> warnings) {
        WindowReader reader = new WindowReader(images, warnings);
        LuaTable list = LuaTable.parse(described);
        List<Fields> windows = new ArrayList<>();
        for (LuaTable table : reader.tablesIn(list, "windows", list)) {
            Fields window = reader.fields("window", table, UnaryOperator.identity());
            if (window.tables("root").isEmpty()) {
                throw new ConfigException(window.where("root") + ": a window needs a widget as its root");
            }
            windows.add(window);
        }
        if (windows.isEmpty()) {
            throw new ConfigException(list.file() + ":" + list.line() + ": ui.windows needs at least one window");
        }
        return windows;
    }

    private Fields widget(LuaTable table, UnaryOperator<String> rowTokens) {
        if (++widgets > MAX_WIDGETS) {
            throw new ConfigException(lines.locate(table, "") + ": there are more than " + MAX_WIDGETS + " widgets");
        }
        String kind = Objects.requireNonNullElse(Scalars.text(table.fields().get("__kind")), "hbox");
        if (!Schema.isWidget(kind)) {
            warn(table, "", Text.excerpt(kind) + " is no kind of widget, so it is drawn as an hbox");
            kind = "hbox";
        }
        Fields widget = fields(kind, table, rowTokens);
        if (widget.number("max", 100) <= widget.number("min", 0)) {
            warn(table, "max", kind + ": max must be above min");
        }
        Placeholders.check(widget, (field, fault) -> warn(table, field, widget.kind() + ": " + fault));
        return widget;
    }

    private Fields fields(String kind, LuaTable table, UnaryOperator<String> rowTokens) {
        Map<String, String> types = Schema.fieldsOf(kind);
        Map<String, Object> values = new HashMap<>();
        Fields fields = new Fields(kind, values, places(table));
        if (!table.items().isEmpty()) {
            warn(
                    table,
                    "",
                    kind + " takes named fields only"
                            + (types.containsKey("children") ? "; widgets go in children" : ""));
        }
        table.fields().forEach((name, value) -> {
            String type = types.get(name);
            if (type == null && !name.equals("__kind")) {
                warn(table, name, kind + " has no field " + Text.excerpt(name) + Suggestion.of(name, types.keySet()));
            } else if (type != null && !type.equals("children")) {
                Object read = field(kind, table, name, type, rowTokens);
                if (read != null) {
                    values.put(name, read);
                }
            }
        });
        if (types.containsKey("children")) {
            boolean outside = wheelTaken;
            wheelTaken |= kind.equals("scroll") || fields.answersWheel();
            values.put("children", children(fields, table, rowTokens));
            wheelTaken = outside;
        }
        if (kind.equals("workspaces") && wheelTaken) {
            values.putIfAbsent("wheel", false);
        }
        return fields;
    }

    private @Nullable Object field(
            String kind, LuaTable table, String name, String type, UnaryOperator<String> rowTokens) {
        Object value = Objects.requireNonNull(table.fields().get(name));
        FieldReader reader = new FieldReader(rowTokens, fault -> warn(table, name, kind + ": " + name + " " + fault));
        if (type.equals("widget")) {
            LuaTable root = reader.table(value);
            return root == null ? null : List.of(widget(root, rowTokens));
        }
        if (type.endsWith("rule")) {
            return tablesIn(table, name, value).stream()
                    .map(rule -> fields(type, rule, rowTokens))
                    .toList();
        }
        Object read = reader.read(type, value);
        boolean isImage =
                (kind.equals("image") && name.equals("path")) || (kind.equals("button") && name.equals("icon"));
        return isImage && read instanceof String source ? images.find(source, fault -> warn(table, name, fault)) : read;
    }

    private List<Fields> children(Fields parent, LuaTable table, UnaryOperator<String> rowTokens) {
        Object given = table.fields().get("children");
        List<LuaTable> children = given == null ? List.of() : tablesIn(table, "children", given);
        int max = MAX_CHILDREN.getOrDefault(parent.kind(), Integer.MAX_VALUE);
        if (children.size() > max) {
            warn(table, "children", parent.kind() + " uses only " + max + " of its " + children.size() + " children");
        }
        if (!parent.kind().equals("list") || children.isEmpty()) {
            return children.stream()
                    .limit(max)
                    .map(child -> widget(child, rowTokens))
                    .toList();
        }
        String base = parent.text("bind", "item.");
        return IntStream.rangeClosed(1, parent.whole("count", 1, 1, 256))
                .mapToObj(index -> widget(
                        children.getFirst(),
                        text -> rowTokens
                                .apply(text)
                                .replace("{item}", base + index)
                                .replace("{slot}", base + index)
                                .replace("{base}", base)
                                .replace("{index}", Integer.toString(index))))
                .toList();
    }

    /** Returns a list's tables in order. Nil and false in it are how Lua leaves something out, and cost no warning. */
    private List<LuaTable> tablesIn(LuaTable owner, String field, Object value) {
        if (!(value instanceof LuaTable list) || list.fields().containsKey("__kind")) {
            warn(
                    owner,
                    field,
                    field + " must be a list of tables, not "
                            + (value instanceof LuaTable ? "one table" : Scalars.describe(value)));
            return value instanceof LuaTable single ? List.of(single) : List.of();
        }
        List<LuaTable> tables = new ArrayList<>();
        for (Object item : list.items()) {
            if (item instanceof LuaTable table) {
                tables.add(table);
            } else if (!item.equals(false)) {
                warn(owner, field, field + " must hold tables, not " + Scalars.describe(item));
            }
        }
        list.fields()
                .keySet()
                .forEach(key -> warn(owner, key, field + " is a list, so " + Text.excerpt(key) + " in it is left out"));
        return tables;
    }

    /** Holds the place alone, so that the copy of the Lua tables can be collected. */
    private UnaryOperator<String> places(LuaTable table) {
        LuaTable place = new LuaTable(List.of(), Map.of(), table.file(), table.line());
        SourceLines source = lines;
        return field -> source.locate(place, field);
    }

    /** Reports each thing once, however many rows repeat it. */
    private void warn(LuaTable table, String field, String message) {
        if (warned.size() < MAX_WARNINGS && warned.add(table.file() + table.line() + message)) {
            warnings.accept(lines.locate(table, field) + ": " + message);
        }
    }
}
