package dev.livery.bar.internal.config;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the value of one field that holds no widget. What does not fit is reported and left out. */
final class FieldReader {
    private static final List<String> BUTTONS = List.of("left", "middle", "right", "wheel_up", "wheel_down");
    private static final List<String> EDGES = List.of("top", "bottom", "left", "right");
    private static final List<String> DOCK_ACTIONS =
            List.of("none", "activate", "close", "minimize", "restore", "unminimize", "launch");

    private final UnaryOperator<String> rowTokens;
    private final Consumer<String> complain;

    FieldReader(UnaryOperator<String> rowTokens, Consumer<String> complain) {
        this.rowTokens = rowTokens;
        this.complain = complain;
    }

    @Nullable
    Object read(String type, Object value) {
        return switch (type) {
            case "text" -> text(value);
            case "style" -> value instanceof Boolean flag ? flag.toString() : text(value);
            case "number" -> expect(Scalars.number(value), "a number", value);
            case "flag" -> expect(value instanceof Boolean ? value : null, "true or false", value);
            case "names" -> names(value);
            case "edges" ->
                names(value).stream()
                        .flatMap(edge -> Stream.ofNullable(word(edge, EDGES)))
                        .toList();
            case "texts" -> table(value) == null ? null : texts((LuaTable) value);
            case "map" -> map(value, this::text);
            // The states' formats are not a row's to fill in.
            case "formats" -> map(value, format -> expect(Scalars.text(format), "text", format));
            case "lists" -> map(value, list -> read("texts", list));
            case "workspaces" -> WorkspaceLists.read(value, complain);
            case "action" -> action(value);
            case "clicks" -> clicks(value, this::action);
            case "keys" -> keys(value);
            case "dock_clicks" -> clicks(value, this::dockAction);
            default -> word(value, List.of(type.split("\\|", -1)));
        };
    }

    @Nullable
    LuaTable table(Object value) {
        return expect(value instanceof LuaTable table ? table : null, "a table", value);
    }

    private @Nullable String text(Object value) {
        String text = expect(Scalars.text(value), "text", value);
        return text == null ? null : rowTokens.apply(text);
    }

    private @Nullable String word(Object value, List<String> words) {
        return expect(Scalars.word(value, words), "one of " + String.join(", ", words), value);
    }

    private List<String> names(Object value) {
        List<String> names = new ArrayList<>();
        for (Object item : value instanceof LuaTable table ? table.entries().values() : List.of(value)) {
            // Lua's "condition and name" leaves false.
            String text = item.equals(false) ? null : text(item);
            for (String name : text == null ? new String[0] : text.split("[\\s\\x00]", -1)) {
                if (name.startsWith(".")) {
                    complain.accept("takes names without a dot in front, not " + Text.excerpt(name));
                } else if (!name.isEmpty()) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    /** Keeps each text at its index, with empty ones in the gaps. */
    private List<String> texts(LuaTable table) {
        List<String> texts = new ArrayList<>();
        table.entries().forEach((key, item) -> {
            double index = Numbers.parse(key);
            if (expect(index >= 1 && index <= 1000 ? key : null, "a list, with keys from 1 to 1000", key) != null) {
                texts.addAll(Collections.nCopies(Math.max(0, (int) index - texts.size()), ""));
                texts.set((int) index - 1, Objects.requireNonNullElse(text(item), ""));
            }
        });
        return texts;
    }

    private <T> @Nullable Map<String, T> map(Object value, Function<Object, @Nullable T> each) {
        LuaTable table = table(value);
        if (table == null) {
            return null;
        }
        Map<String, T> map = new LinkedHashMap<>();
        table.entries().forEach((key, item) -> {
            T read = each.apply(item);
            if (read != null) {
                map.put(key, read);
            }
        });
        return map;
    }

    private @Nullable Action action(Object value) {
        return value instanceof String command
                ? new Action.Shell(rowTokens.apply(command))
                : expect(value instanceof Action callback ? callback : null, "a command or a function", value);
    }

    private @Nullable Action dockAction(Object value) {
        String name = word(value, DOCK_ACTIONS);
        return name == null ? null : new Action.Shell(name.equals("unminimize") ? "restore" : name);
    }

    private Map<String, Action> clicks(Object value, Function<Object, @Nullable Action> each) {
        Map<String, Action> clicks = new LinkedHashMap<>();
        (value instanceof LuaTable table ? table.entries() : Map.of("left", value)).forEach((key, item) -> {
            String button = Scalars.word(key, BUTTONS);
            Action action = button == null ? null : each.apply(item);
            if (button == null) {
                String nearest = Suggestion.of(key, BUTTONS);
                complain.accept("has no button " + Text.excerpt(key)
                        + (nearest.isEmpty() ? "; there are " + String.join(", ", BUTTONS) : nearest));
            } else if (action != null) {
                clicks.put(button, action);
            }
        });
        return clicks;
    }

    private @Nullable Map<String, Action> keys(Object value) {
        if (!(value instanceof LuaTable table)) {
            return expect(null, "a table of actions by key, such as { Down = next }", value);
        }
        Map<String, Action> keys = new LinkedHashMap<>();
        table.entries().forEach((written, item) -> {
            String key = KeyName.parse(written);
            Action action = key == null ? null : action(item);
            if (key == null) {
                complain.accept("has no key " + Text.excerpt(written) + KeyName.hint(written));
            } else if (action != null) {
                keys.put(key, action);
            }
        });
        return keys;
    }

    private <T> @Nullable T expect(@Nullable T result, String wanted, Object value) {
        if (result == null) {
            complain.accept("must be " + wanted + ", not " + Scalars.describe(value));
        }
        return result;
    }
}
