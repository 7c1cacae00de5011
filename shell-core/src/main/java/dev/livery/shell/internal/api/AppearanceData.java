package dev.livery.shell.internal.api;

import dev.livery.shell.appearance.Appearance;
import dev.livery.shell.appearance.Part;
import dev.livery.shell.appearance.Recipe;
import dev.livery.theme.ResolvedTheme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an {@link Appearance} holds. No collection changes once it is here. */
public record AppearanceData(
        Map<Kind, Map<String, Recipe>> recipes,
        Map<Part, String> parts,
        Map<String, Function<ResolvedTheme, ?>> tokens,
        List<Sheet> sheets) {

    private static @Nullable Function<Appearance, AppearanceData> reader;

    /** A product's own template. */
    public record Sheet(Toolkit toolkit, Path file) {}

    /** Lets the shell read an appearance, which has no exported accessors. */
    public static void readWith(Function<Appearance, AppearanceData> accessor) {
        reader = accessor;
    }

    public static AppearanceData of(Appearance appearance) {
        return Objects.requireNonNull(reader).apply(appearance);
    }

    public Map<String, Recipe> recipes(Kind kind) {
        return recipes.getOrDefault(kind, Map.of());
    }

    public String id(Part part) {
        return Objects.requireNonNull(parts.get(part));
    }

    public AppearanceData withRecipe(String id, Recipe recipe) {
        Kind kind = Kind.of(recipe);
        return new AppearanceData(plus(recipes, kind, plus(recipes(kind), id, recipe)), parts, tokens, sheets);
    }

    public AppearanceData withPart(Part part, String id) {
        return new AppearanceData(recipes, plus(parts, part, id), tokens, sheets);
    }

    public AppearanceData withToken(String name, Function<ResolvedTheme, ?> value) {
        return new AppearanceData(recipes, parts, plus(tokens, name, value), sheets);
    }

    public AppearanceData withSheet(Sheet sheet) {
        List<Sheet> more = new ArrayList<>(sheets);
        more.add(sheet);
        return new AppearanceData(recipes, parts, tokens, more);
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return more;
    }
}
