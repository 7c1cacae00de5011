package dev.livery.theme;

import dev.livery.base.Text;
import dev.livery.theme.internal.model.KeyIndex;
import dev.livery.theme.internal.model.Model;
import dev.livery.theme.internal.model.Slots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Names one value of a theme. The constants are in {@link ThemeKeys}.
 *
 * @param <T> the value's type
 */
public final class ThemeKey<T> {
    final int slot;
    final boolean points;

    ThemeKey(int slot, boolean points) {
        this.slot = slot;
        this.points = points;
    }

    /** Returns the keys of a resolved theme, in the model's order. Sizes are listed in pixels only. */
    public static List<ThemeKey<?>> all() {
        List<ThemeKey<?>> keys = new ArrayList<>(Slots.COUNT);
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            keys.add(new ThemeKey<>(slot, false));
        }
        return Collections.unmodifiableList(keys);
    }

    /** Returns the key with a dotted path that has no variant, such as {@code button.background_color}. */
    public static Optional<ThemeKey<?>> find(String path) {
        int slot = KeyIndex.slot(path);
        return slot < 0 ? Optional.empty() : Optional.of(new ThemeKey<>(slot, path.endsWith("_pt")));
    }

    /**
     * As {@link #find}, for a path that a user typed.
     *
     * @throws ThemeException naming the nearest key, if there is no such key
     */
    public static ThemeKey<?> of(String path) {
        Optional<ThemeKey<?>> key = find(path);
        if (key.isEmpty()) {
            String nearest = Text.nearest(path, KeyIndex.paths());
            throw new ThemeException(new Problem("", 0, path, "no such key; the nearest is " + nearest));
        }
        return key.get();
    }

    /** Returns the dotted path, without a variant. */
    public String path() {
        return Model.path(slot, points);
    }

    /** Returns the class of this key's values. */
    @SuppressWarnings("unchecked") // The generator gives each constant the type of its kind.
    public Class<T> type() {
        return (Class<T>) Model.kind(slot).type();
    }

    /** Returns what the key means, in one sentence. */
    public String description() {
        return Model.meaning(slot);
    }

    /** Returns whether a resolved theme may lack this value. */
    public boolean isOptional() {
        return Model.fill(slot) == Model.OPTIONAL;
    }

    /** Returns whether {@code value} lies in this key's range. */
    public boolean accepts(T value) {
        return type().isInstance(value) && Model.kind(slot).accepts(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ThemeKey<?> that && slot == that.slot && points == that.points;
    }

    @Override
    public int hashCode() {
        return points ? ~slot : slot;
    }

    @Override
    public String toString() {
        return path();
    }
}
