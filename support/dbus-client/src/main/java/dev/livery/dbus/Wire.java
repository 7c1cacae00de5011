package dev.livery.dbus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Turns whole messages into bytes and back. */
final class Wire {
    /** The part of a header that tells the length of the message. */
    static final int PREFIX = 16;

    static final int MAX_MESSAGE_BYTES = 16 << 20;
    static final String TOO_LARGE = "a message is larger than 16 MB";

    private static final String LIMITS_EXCEEDED = "org.freedesktop.DBus.Error.LimitsExceeded";
    private static final int MAX_HEADER_BYTES = 64 << 10;
    private static final int MAX_PROTOCOL_BYTES = 128 << 20;
    private static final String HEADER = "yyyyuua(yv)";

    /** The type of each header field, by code. */
    private static final String FIELD_TYPES = " osssussg";

    private Wire() {}

    static byte[] encode(Message message, long serial, boolean bigEndian) {
        List<Object> fields = new ArrayList<>();
        for (int code = 1; code < Message.FIELD_COUNT; code++) {
            if (message.fields[code] != null) {
                fields.add(List.of(code, new Variant(FIELD_TYPES.substring(code, code + 1), message.fields[code])));
            }
        }
        int order = bigEndian ? 'B' : 'l';
        Encoder encoder = new Encoder(bigEndian);
        encoder.write(HEADER, List.of(order, message.type, message.flags, 1, 0, serial, fields));
        encoder.align(8);
        int bodyStart = encoder.size();
        encoder.write(message.signature(), message.body());
        encoder.patch(4, encoder.size() - bodyStart);
        return encoder.toBytes();
    }

    /** Returns the length of a body that is too large to read, though a bus may pass it on, or else 0. */
    static int oversizedBody(byte[] prefix) {
        List<Object> words = new Decoder(prefix, prefix[0] == 'B').read("uuuu");
        long body = (Long) words.get(1);
        return body > MAX_MESSAGE_BYTES - MAX_HEADER_BYTES && body <= MAX_PROTOCOL_BYTES ? (int) body : 0;
    }

    /** Returns what stands for a message whose body was passed over: an error for a reply, else its header. */
    static Message withoutBody(byte[] header) throws IOException {
        try {
            List<Object> values = new Decoder(header, header[0] == 'B').read(HEADER);
            Object[] fields = fields((List<?>) values.get(6));
            int type = ((Long) values.get(1)).intValue();
            boolean answer = type == Message.RETURN || type == Message.ERROR;
            fields[Message.ERROR_NAME] = LIMITS_EXCEEDED;
            return new Message(answer ? Message.ERROR : type, 0, (Long) values.get(5), fields, List.of())
                    .with("s", TOO_LARGE);
        } catch (IllegalArgumentException e) {
            throw new IOException("malformed message: " + e.getMessage(), e);
        }
    }

    /** Returns the length of the message whose first {@link #PREFIX} bytes are given. */
    static int length(byte[] prefix) throws IOException {
        if ((prefix[0] != 'l' && prefix[0] != 'B') || prefix[3] != 1) {
            throw new IOException("the peer does not speak version 1 of the D-Bus protocol");
        }
        List<Object> words = new Decoder(prefix, prefix[0] == 'B').read("uuuu");
        long length = PREFIX + (((Long) words.get(3) + 7) & ~7L) + (Long) words.get(1);
        if (length > MAX_MESSAGE_BYTES) {
            throw new IOException(TOO_LARGE);
        }
        return (int) length;
    }

    static Message decode(byte[] bytes) throws IOException {
        try {
            Decoder decoder = new Decoder(bytes, bytes[0] == 'B');
            List<Object> header = decoder.read(HEADER);
            Object[] fields = fields((List<?>) header.get(6));
            decoder.align(8);
            List<Object> body = decoder.read(fields[Message.SIGNATURE] instanceof String signature ? signature : "");
            if (!decoder.isAtEnd()) {
                throw new IllegalArgumentException("the body is longer than its signature");
            }
            int type = ((Long) header.get(1)).intValue();
            int flags = ((Long) header.get(2)).intValue();
            return new Message(type, flags, (Long) header.get(5), fields, body);
        } catch (IllegalArgumentException e) {
            throw new IOException("malformed message: " + e.getMessage(), e);
        }
    }

    private static Object[] fields(List<?> pairs) {
        Object[] fields = new Object[Message.FIELD_COUNT];
        for (Object pair : pairs) {
            int code = ((Long) ((List<?>) pair).get(0)).intValue();
            Variant value = (Variant) ((List<?>) pair).get(1);
            // The specification asks that unknown fields be ignored.
            if (code < Message.FIELD_COUNT) {
                if (value.signature().charAt(0) != FIELD_TYPES.charAt(code)) {
                    throw new IllegalArgumentException("header field " + code + " has the wrong type");
                }
                fields[code] = value.value();
            }
        }
        return fields;
    }
}
