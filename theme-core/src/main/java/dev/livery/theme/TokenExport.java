package dev.livery.theme;

import dev.livery.base.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A resolved theme in the Design Tokens Community Group's format, version 2025.10. */
final class TokenExport {
    /** Members are JSON text or further groups. */
    private record Group(Map<String, Object> members) {
        Group() {
            this(new LinkedHashMap<>());
        }
    }

    private TokenExport() {}

    static String of(ResolvedTheme theme) {
        Group root = new Group();
        root.members().put("$description", Text.quote(theme.name() + " (" + theme.mode() + ")"));
        // The format has no type for switches and keywords, so they travel as an extension.
        Group untyped = new Group();
        for (ThemeKey<?> key : ThemeKey.all()) {
            Object value = theme.find(key).orElse(null);
            String token = value == null ? null : token(key.path(), value);
            if (token != null) {
                place(root, CssExport.withoutUnit(key.path()).split("\\.", -1), token);
            } else if (value != null) {
                untyped.members().put(key.path(), JsonExport.literal(value));
            }
        }
        root.members().put("$extensions", new Group(Map.of("dev.livery", untyped)));
        return write(root, "") + "\n";
    }

    private static @Nullable String token(String path, Object value) {
        if (value instanceof Rgba color) {
            return typed("color", color(color));
        }
        if (value instanceof Double number) {
            return path.endsWith("_px")
                    ? typed("dimension", "{\"value\": " + CssExport.number(number) + ", \"unit\": \"px\"}")
                    : typed("number", CssExport.number(number));
        }
        if (value instanceof Integer weight) {
            return typed("fontWeight", weight.toString());
        }
        // Braces would be read as a reference to another token, and the format cannot escape them.
        if (value instanceof String family && path.endsWith(".family") && !family.contains("{")) {
            return typed("fontFamily", Text.quote(family));
        }
        return null;
    }

    private static String typed(String type, String value) {
        return "{\"$type\": \"" + type + "\", \"$value\": " + value + "}";
    }

    private static String color(Rgba color) {
        return "{\"colorSpace\": \"srgb\", \"components\": [" + share(color.red()) + ", " + share(color.green()) + ", "
                + share(color.blue()) + "], \"alpha\": " + share(color.alpha()) + ", \"hex\": \"" + color.withAlpha(1)
                + "\"}";
    }

    private static String share(int channel) {
        return CssExport.number(channel / 255.0);
    }

    private static void place(Group root, String[] names, String token) {
        Group group = root;
        for (int i = 0; i < names.length - 1; i++) {
            group = (Group) group.members().computeIfAbsent(names[i], name -> new Group());
        }
        group.members().put(names[names.length - 1], token);
    }

    private static String write(Group group, String indent) {
        String inner = indent + "  ";
        StringJoiner out = new StringJoiner(",\n", "{\n", "\n" + indent + "}");
        group.members()
                .forEach((name, member) -> out.add(inner + Text.quote(name) + ": "
                        + (member instanceof Group nested ? write(nested, inner) : member)));
        return out.toString();
    }
}
