package dev.livery.bar.internal.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** Reads and writes the values of PipeWire's messages: each a size, a type and a body that is padded to eight bytes. */
final class Pod {
    private static final int NONE = 1;
    private static final int INT = 4;
    private static final int STRING = 8;
    private static final int STRUCT = 14;

    private final ByteBuffer rest;

    /** Reads the values that these bytes hold, one after another. */
    Pod(ByteBuffer bytes) {
        rest = bytes.order(ByteOrder.nativeOrder());
    }

    /** Returns a structure of integers, strings, and the bytes of other structures. */
    static byte[] struct(Object... fields) {
        ByteBuffer body = ByteBuffer.allocate(256);
        for (Object field : fields) {
            body.put(
                    switch (field) {
                        case Integer number ->
                            value(INT, buffer(4).putInt(number).array());
                        case byte[] inner -> inner;
                        default -> value(STRING, (field + "\0").getBytes(UTF_8));
                    });
        }
        byte[] bytes = new byte[body.position()];
        body.get(0, bytes);
        return value(STRUCT, bytes);
    }

    static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
    }

    Pod fields() throws IOException {
        return new Pod(next(STRUCT));
    }

    int integer() throws IOException {
        ByteBuffer body = next(INT);
        if (body.remaining() < 4) {
            throw new IOException("an integer has " + body.remaining() + " bytes");
        }
        return body.getInt();
    }

    /** Returns a string, which is empty for a null. */
    String string() throws IOException {
        ByteBuffer body = next(STRING);
        return UTF_8.decode(body.limit(Math.max(0, body.limit() - 1))).toString();
    }

    /** Returns properties, without those that are empty. */
    Map<String, String> dictionary() throws IOException {
        Pod entries = fields();
        Map<String, String> properties = new HashMap<>();
        for (int left = entries.integer(); left > 0; left--) {
            properties.put(entries.string(), entries.string());
        }
        properties.values().removeIf(String::isEmpty);
        return properties;
    }

    private ByteBuffer next(int wanted) throws IOException {
        int size = rest.remaining() < 8 ? -1 : rest.getInt();
        int type = size < 0 ? NONE : rest.getInt();
        if (size < 0 || size > rest.remaining() || (type != wanted && type != NONE)) {
            throw new IOException("a value of type " + wanted + " is missing");
        }
        ByteBuffer body = rest.slice(rest.position(), size).order(rest.order());
        rest.position(Math.min(rest.limit(), rest.position() + padded(size)));
        return body;
    }

    private static byte[] value(int type, byte[] body) {
        return buffer(8 + padded(body.length))
                .putInt(body.length)
                .putInt(type)
                .put(body)
                .array();
    }

    private static int padded(int size) {
        return (size + 7) & ~7;
    }
}
