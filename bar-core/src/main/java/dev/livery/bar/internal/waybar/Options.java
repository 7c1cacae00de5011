package dev.livery.bar.internal.waybar;

import dev.livery.bar.internal.config.Suggestion;
import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options of one bar or module, on their way into a Lua table. It notes which were asked for, so that {@link #finish}
 * can report all the others. A value of the wrong type, which Waybar passes over too, is reported and reads as absent.
 */
final class Options {
    private static final Map<String, String> REASONS = Map.of(
            "on-click-backward", "the side buttons do nothing",
            "on-click-forward", "the side buttons do nothing",
            "on-scroll-left", "the wheel works only up and down",
            "on-scroll-right", "the wheel works only up and down",
            "passthrough", "the bar always takes the pointer",
            "ipc", "swaymsg does not control the bar",
            "icon-theme", "icons come from the desktop's theme");

    final Table lua;

    private final Node object;
    private final String owner;
    private final Omissions omissions;
    private final Set<String> asked = new HashSet<>();
    private final List<Options> parts = new ArrayList<>();

    Options(Node object, String owner, Omissions omissions) {
        this(object, owner, omissions, new Table());
    }

    private Options(Node object, String owner, Omissions omissions, Table lua) {
        this.object = object;
        this.owner = owner;
        this.omissions = omissions;
        this.lua = lua;
    }

    List<String> keys() {
        return List.copyOf(object.members().keySet());
    }

    boolean has(String key) {
        return peek(key) != null;
    }

    /** Looks at a value, which does not count as asking for it. */
    @Nullable
    Object peek(String key) {
        Node node = object.members().get(key);
        return node == null ? null : node.value();
    }

    @Nullable
    Node node(String key) {
        asked.add(key);
        return has(key) ? object.members().get(key) : null;
    }

    @Nullable
    String text(String key) {
        return typed(key, String.class, "a text");
    }

    String text(String key, String usual) {
        return Objects.requireNonNullElse(text(key), usual);
    }

    @Nullable
    Double number(String key) {
        return typed(key, Double.class, "a number");
    }

    double number(String key, double usual) {
        return Objects.requireNonNullElse(number(key), usual);
    }

    /** Waybar takes 0 for no limit or no size. */
    @Nullable
    Double positive(String key) {
        Double number = number(key);
        return number != null && number > 0 ? number : null;
    }

    boolean flag(String key, boolean usual) {
        return Objects.requireNonNullElse(typed(key, Boolean.class, "true or false"), usual);
    }

    /** Returns one of the words, of which the first is the usual one. */
    String word(String key, String... words) {
        String word = text(key, words[0]);
        if (List.of(words).contains(word)) {
            return word;
        }
        leaveOut(key, "it must be one of " + String.join(", ", words));
        return words[0];
    }

    /** Returns the texts of a list, or a text alone as a list. */
    List<String> texts(String key) {
        Node node = node(key);
        List<String> texts = new ArrayList<>();
        for (Node item : node == null ? List.<Node>of() : node.items()) {
            if (item.value() instanceof String text) {
                texts.add(text);
            } else {
                leaveOut(item, Text.quote(key) + ": " + item.json(), "it must be a text");
            }
        }
        return texts;
    }

    /** Returns the options in a member that is an object, or none. Their comments go to this table too. */
    Options part(String key) {
        Node node = node(key);
        if (node != null && !node.isObject()) {
            leaveOut(key, "it must be an object");
        }
        return part(node == null ? object.with(null) : node);
    }

    Options part(Node node) {
        Options part = new Options(node, owner, omissions, lua);
        parts.add(part);
        return part;
    }

    /** Returns an object of texts as a table, or null if it has none. */
    @Nullable
    Table textsByKey(String key) {
        Options part = part(key);
        Table table = new Table();
        part.keys().forEach(each -> table.put(each, part.text(each)));
        return table.orNull();
    }

    /** Sets a field if the flag is not as usual, and to the flag's own value. */
    void copyFlag(String key, String field, boolean usual) {
        lua.put(field, flag(key, usual) == usual ? null : !usual);
    }

    /** Accepts options that ask for what happens here in any case. */
    void accept(String... keys) {
        asked.addAll(List.of(keys));
    }

    /** Accepts an option if its value is one of those that ask for what happens here. */
    void acceptIf(String key, Object... values) {
        Object value = peek(key);
        if (value != null && List.of(values).contains(value)) {
            accept(key);
        }
    }

    void leaveOut(String key, String why) {
        Node node = node(key);
        if (node != null) {
            leaveOut(node, Text.quote(key) + ": " + node.json(), why);
        }
    }

    /** Reports a part of an option's value. */
    void leaveOut(String key, String what, String why) {
        leaveOut(object.members().getOrDefault(key, object), what, why);
    }

    void leaveOut(Node at, String what, String why) {
        lua.comments.add(omissions.add(at, owner, what, why));
    }

    /** Reports the options that nothing has asked for, and returns the table. */
    Table finish() {
        parts.forEach(Options::finish);
        Set<String> known = Set.copyOf(asked);
        for (String key : keys()) {
            if (!known.contains(key)) {
                leaveOut(key, REASONS.getOrDefault(key, "there is no such option here" + nearest(key, known)));
            }
        }
        return lua;
    }

    /** Waybar's names share their beginnings, so only a slip of the hand gets a suggestion. */
    static String nearest(String key, Set<String> known) {
        return Suggestion.of(
                key,
                known.stream()
                        .filter(each -> Math.abs(each.length() - key.length()) <= 1)
                        .toList());
    }

    private <T> @Nullable T typed(String key, Class<T> type, String wanted) {
        boolean first = asked.add(key);
        Object value = peek(key);
        if (first && value != null && !type.isInstance(value)) {
            leaveOut(key, "Waybar too takes only " + wanted);
        }
        return type.isInstance(value) ? type.cast(value) : null;
    }
}
