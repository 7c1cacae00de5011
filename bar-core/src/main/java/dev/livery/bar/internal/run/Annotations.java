package dev.livery.bar.internal.run;

import dev.livery.bar.internal.config.Resources;
import dev.livery.bar.internal.config.Schema;
import java.util.List;
import java.util.Map;

/** The API for the Lua language server: {@code lush.d.lua}, with the widgets filled in from the schema. */
final class Annotations {
    private static final String MARK = "-- WIDGETS";

    private Annotations() {}

    static String text() {
        StringBuilder tables = new StringBuilder();
        List.of("rule", "client_rule", "widget").forEach(kind -> describe(kind, "", tables));
        describe("window", "", tables);
        constructor("window", tables);
        for (String kind : Schema.widgetKinds()) {
            describe(kind, "widget", tables);
            constructor(kind, tables);
        }
        return Resources.text(Annotations.class, "lush.d.lua")
                .replace(MARK, tables.toString().strip());
    }

    private static void describe(String kind, String parent, StringBuilder out) {
        Map<String, String> inherited = Schema.fieldsOf(parent);
        out.append("---@class ").append(className(kind)).append(parent.isEmpty() ? "" : ": " + className(parent));
        Schema.fieldsOf(kind).forEach((field, type) -> {
            if (!type.equals(inherited.get(field))) {
                // An output is a name or a number.
                String luaType = field.equals("output") ? "string|integer" : luaType(type);
                out.append("\n---@field ")
                        .append(field)
                        .append(type.equals("widget") ? " " : "? ")
                        .append(luaType);
            }
        });
        out.append("\n\n");
    }

    private static void constructor(String kind, StringBuilder out) {
        out.append("---@param fields? %1$s\n---@return %1$s\nfunction lush.ui.%2$s(fields) end\n\n"
                .formatted(className(kind), kind));
    }

    private static String className(String kind) {
        StringBuilder name = new StringBuilder("lush.");
        for (String word : kind.split("_", -1)) {
            name.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
        }
        return name.toString();
    }

    private static String luaType(String type) {
        return switch (type) {
            case "text" -> "string";
            case "number" -> "number";
            case "flag" -> "boolean";
            case "style" -> "string|number|boolean";
            case "names" -> "string|string[]";
            case "edges" -> "lush.Edge|lush.Edge[]";
            case "texts" -> "string[]";
            case "map", "formats" -> "table<string, string>";
            case "lists" -> "table<string, string[]>";
            case "workspaces" -> "integer|(integer|string)[]|table<string, integer|(integer|string)[]>";
            case "action" -> "lush.Action";
            case "clicks" -> "lush.Action|lush.Clicks";
            case "keys" -> "table<string, lush.Action>";
            case "dock_clicks" -> "lush.DockAction|lush.DockClicks";
            case "widget" -> "lush.Widget";
            case "children" -> "(lush.Widget|false)[]";
            case "rule", "client_rule" -> className(type) + "[]";
            default -> {
                if (!type.contains("|")) {
                    throw new IllegalStateException("the field type " + type + " has no annotation");
                }
                yield "\"" + type.replace("|", "\"|\"") + "\"";
            }
        };
    }
}
