package dev.livery.dbus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Marshals values. One that does not fit its type is an {@link IllegalArgumentException}. */
final class Encoder {
    private final boolean bigEndian;
    private byte[] bytes = new byte[256];
    private int size;

    Encoder(boolean bigEndian) {
        this.bigEndian = bigEndian;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    int size() {
        return size;
    }

    void write(String signature, List<?> values) {
        Signatures.check(signature);
        sequence(signature, 0, signature.length(), values, 0);
    }

    void align(int boundary) {
        reserve(-size & (boundary - 1));
    }

    /** Overwrites a length that could not be known when its place was written. */
    void patch(int at, int length) {
        put(at, 4, length);
    }

    private void sequence(String signature, int from, int to, List<?> values, int depth) {
        int at = from;
        int count = 0;
        while (at < to && count < values.size()) {
            value(signature, at, values.get(count++), depth);
            at = Signatures.end(signature, at);
        }
        if (at < to || count < values.size()) {
            throw new IllegalArgumentException(
                    values.size() + " values do not fit '" + signature.substring(from, to) + "'");
        }
    }

    private void value(String signature, int at, Object value, int depth) {
        Signatures.checkDepth(depth);
        char code = signature.charAt(at);
        align(Signatures.alignment(code));
        switch (code) {
            case 'b' -> number(4, as(Boolean.class, value) ? 1 : 0);
            case 'd' -> number(8, Double.doubleToRawLongBits(as(Double.class, value)));
            case 's', 'o' -> text(4, as(String.class, value));
            case 'g' -> {
                Signatures.check(as(String.class, value));
                text(1, (String) value);
            }
            case 'v' -> {
                Variant variant = as(Variant.class, value);
                Signatures.checkSingle(variant.signature());
                text(1, variant.signature());
                value(variant.signature(), 0, variant.value(), depth + 1);
            }
            case '(' ->
                sequence(signature, at + 1, Signatures.end(signature, at) - 1, as(List.class, value), depth + 1);
            case 'a' -> array(signature, at + 1, value, depth + 1);
            default -> {
                long number = value instanceof Integer small ? small.longValue() : as(Long.class, value);
                if (Signatures.narrow(code, number) != number) {
                    throw new IllegalArgumentException(number + " does not fit type '" + code + "'");
                }
                number(Signatures.alignment(code), number);
            }
        }
    }

    private void array(String signature, int element, Object value, int depth) {
        char code = signature.charAt(element);
        int lengthAt = reserve(4);
        align(Signatures.alignment(code));
        int start = size;
        if (code == 'y') {
            raw(as(byte[].class, value));
        } else if (code == '{') {
            Map<?, ?> map = as(Map.class, value);
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                align(8);
                value(signature, element + 1, entry.getKey(), depth + 1);
                value(signature, element + 2, entry.getValue(), depth + 1);
            }
        } else {
            for (Object item : as(List.class, value)) {
                value(signature, element, item, depth);
            }
        }
        patch(lengthAt, size - start);
    }

    private void text(int lengthSize, String text) {
        if (text.indexOf(0) >= 0) {
            throw new IllegalArgumentException("a string contains a NUL character");
        }
        byte[] encoded = text.getBytes(UTF_8);
        number(lengthSize, encoded.length);
        raw(encoded);
        reserve(1);
    }

    private void raw(byte[] data) {
        int at = reserve(data.length);
        System.arraycopy(data, 0, bytes, at, data.length);
    }

    private void number(int width, long value) {
        put(reserve(width), width, value);
    }

    private void put(int at, int width, long value) {
        for (int i = 0; i < width; i++) {
            bytes[at + (bigEndian ? width - 1 - i : i)] = (byte) (value >>> (8 * i));
        }
    }

    /** Appends zero bytes and returns where they start. */
    private int reserve(int count) {
        if (count > Wire.MAX_MESSAGE_BYTES - size) {
            throw new IllegalArgumentException(Wire.TOO_LARGE);
        }
        int at = size;
        size += count;
        if (size > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size, 2 * bytes.length));
        }
        return at;
    }

    private static <T> T as(Class<T> type, Object value) {
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException("expected a " + type.getSimpleName() + " but got " + value);
        }
        return type.cast(value);
    }
}
