package dev.livery.bar.internal.config;

import java.util.HashMap;
import java.util.Map;

/** A widget's fields as they are after checking, for tests that need no Lua. */
public final class GivenFields {
    private GivenFields() {}

    /** Takes names and values in turn. */
    public static Fields of(Object... pairs) {
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            values.put(
                    (String) pairs[i],
                    pairs[i + 1] instanceof Integer whole ? (Object) whole.doubleValue() : pairs[i + 1]);
        }
        return new Fields("widget", values, field -> field);
    }
}
