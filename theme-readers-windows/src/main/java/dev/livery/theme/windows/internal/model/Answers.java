package dev.livery.theme.windows.internal.model;

import dev.livery.theme.Rgba;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What Windows answered, by the constant that was asked for. A question that fails costs only its own answer. */
public final class Answers {
    private final Map<Enum<?>, Object> values = new LinkedHashMap<>();
    private final Consumer<String> diagnostics;

    private record Missing(String why) {}

    public Answers(Consumer<String> diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Keeps the result of {@code call}, which gives null for a value that is not set. */
    public void ask(Enum<?> question, Supplier<@Nullable Object> call) {
        try {
            Object value = call.get();
            values.put(question, value == null ? new Missing("not set") : value);
        } catch (RuntimeException | LinkageError e) {
            values.put(question, new Missing("failed: " + e.getMessage()));
            reject(question, String.valueOf(e.getMessage()));
        }
    }

    <T> @Nullable T get(Enum<?> question, Class<T> type, String expected) {
        Object value = values.get(question);
        if (value == null || value instanceof Missing) {
            return null;
        }
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        reject(question, "expected " + expected + ", found " + text(value));
        return null;
    }

    /** Returns a number, which the registry may also hold as decimal text. */
    @Nullable
    Integer number(Enum<?> question) {
        if (values.get(question) instanceof String text && text.strip().matches("[0-9]{1,9}")) {
            return Integer.valueOf(text.strip());
        }
        return get(question, Integer.class, "a number");
    }

    /** Returns a colour that Windows holds as {@code 0x..BBGGRR}. */
    @Nullable
    Rgba color(Enum<?> question) {
        Integer bgr = number(question);
        return bgr == null ? null : Rgba.rgb(Integer.reverseBytes(bgr) >>> 8);
    }

    void reject(Enum<?> question, String why) {
        diagnostics.accept(question + " was ignored: " + why);
    }

    public Map<String, String> asText() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((question, value) -> texts.put(question.toString(), text(value)));
        return texts;
    }

    private static String text(Object value) {
        if (value instanceof Missing missing) {
            return missing.why();
        }
        if (value instanceof Integer number) {
            return "0x" + HexFormat.of().toHexDigits(number) + " (" + Integer.toUnsignedString(number) + ")";
        }
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        return value instanceof String string ? '"' + string + '"' : value.toString();
    }
}
