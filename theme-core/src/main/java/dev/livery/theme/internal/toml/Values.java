package dev.livery.theme.internal.toml;

import static dev.livery.base.toml.TomlTypes.expect;

import dev.livery.base.Text;
import dev.livery.theme.ButtonOrder;
import dev.livery.theme.FontStyle;
import dev.livery.theme.Rgba;
import dev.livery.theme.internal.icons.IconSetProviders;
import dev.livery.theme.internal.model.Kind;
import dev.livery.theme.internal.model.Points;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tomlj.TomlTable;

/** Turns TOML values into the model's. Each method throws IllegalArgumentException with the cause. */
final class Values {
    private static final List<String> ICON_SETS =
            List.of("freedesktop", "material", "lucide", "sf-symbols", "segoe-fluent");

    private Values() {}

    static Object convert(String path, Kind kind, Object value) {
        return switch (kind) {
            case COLOR -> Rgba.parse(expect(String.class, "a colour in quotes, such as \"#3584e4\"", value));
            case PX, OFFSET, SIZE, RATIO, OPACITY -> {
                double number = expect(Number.class, "a number", value).doubleValue();
                yield path.endsWith("_pt") ? new Points(number) : (Object) number;
            }
            case WEIGHT -> weight(expect(Long.class, "a whole number, such as 400", value));
            case BOOL -> expect(Boolean.class, "true or false", value);
            case TEXT -> text(value);
            case STYLE -> oneOf(List.of(FontStyle.values()), value);
            case ORDER -> oneOf(List.of(ButtonOrder.values()), value);
        };
    }

    static String text(Object value) {
        return expect(String.class, "text in quotes", value);
    }

    static TomlTable table(Object value) {
        return expect(TomlTable.class, "a table", value);
    }

    static boolean isBuiltInIconSet(Object value) {
        return value instanceof String name && ICON_SETS.contains(name);
    }

    static String iconSet(Object value) {
        Set<String> names = new LinkedHashSet<>(ICON_SETS);
        if (!isBuiltInIconSet(value)) {
            List<Throwable> failures = new ArrayList<>();
            names.addAll(IconSetProviders.load(failures::add).keySet());
            if (value instanceof String name && !names.contains(name) && !failures.isEmpty()) {
                Throwable e = failures.get(0);
                throw new IllegalArgumentException("the installed icon sets cannot be listed: " + e.getMessage(), e);
            }
        }
        return oneOf(List.copyOf(names), value);
    }

    private static Integer weight(long weight) {
        if (weight != (int) weight) {
            throw new IllegalArgumentException(Kind.WEIGHT.complaint(weight));
        }
        return (int) weight;
    }

    private static <T> T oneOf(List<T> choices, Object value) {
        String name = text(value);
        for (T choice : choices) {
            if (choice.toString().equals(name)) {
                return choice;
            }
        }
        String names = choices.stream().map(Object::toString).collect(Collectors.joining(", "));
        throw new IllegalArgumentException(Text.excerpt(name) + " is not one of " + names);
    }
}
