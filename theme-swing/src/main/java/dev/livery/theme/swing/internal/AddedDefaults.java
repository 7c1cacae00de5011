package dev.livery.theme.swing.internal;

import java.util.HashMap;
import java.util.Map;
import javax.swing.ActionMap;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.UIResource;
import org.jspecify.annotations.Nullable;

/** Keeps what a program has put into the look's own table, since each theme has a new table. */
public final class AddedDefaults {
    private static final String ORIGINAL = "Livery.originalDefaults";
    private static final String CARRIED = "Livery.carriedDefaults";

    private record Original(Map<Object, Object> entries) {}

    private AddedDefaults() {}

    /** Notes the table as the look has made it. */
    public static void markOriginal(UIDefaults defaults) {
        defaults.put(ORIGINAL, new Original(new HashMap<>(defaults)));
    }

    /** Does nothing unless both tables are Livery's. What a listener has already put into the new one stays. */
    static void carry(UIDefaults from, UIDefaults to) {
        if (from.get(ORIGINAL) instanceof Original old && to.get(ORIGINAL) instanceof Original fresh) {
            Map<Object, Object> present = new HashMap<>(to);
            new HashMap<>(from).forEach((key, value) -> {
                if (key instanceof String
                        && isAdded(value, old.entries().get(key))
                        && isSame(present.get(key), fresh.entries().get(key))) {
                    to.put(key, value);
                }
            });
            to.put(CARRIED, true);
        }
    }

    /** Tells whether the current look is Livery's, and took the place of another of Livery's. */
    static boolean isThemeChange() {
        return UIManager.getBoolean(CARRIED);
    }

    /** Swing itself stores action maps in the table, and replaces lazy values with their results. */
    private static boolean isAdded(Object value, @Nullable Object original) {
        if (original == null) {
            return !(value instanceof ActionMap || value instanceof KeyedColor);
        }
        return !isSame(value, original) && !(original instanceof UIDefaults.LazyValue || value instanceof UIResource);
    }

    @SuppressWarnings("ReferenceEquality") // An equal value may still be the program's.
    private static boolean isSame(@Nullable Object one, @Nullable Object other) {
        return one == other;
    }
}
