package dev.livery.bar.internal.system;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.livery.bar.internal.libc.Libc;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Questions to the kernel over netlink. It answers within the system calls, so nothing here waits. */
final class Netlink {
    static final int ROUTE = 0;
    static final int GENERIC = 16;
    static final int ONE = 0x1;
    static final int ALL = 0x301;

    private static final int FAMILY = 16;
    private static final int HEADER = 16;
    private static final int ERROR = 2;
    private static final int DONE = 3;
    private static final int TYPE_BITS = 0x3fff;
    /** The kernel fills no more than this at a time. */
    private static final int MAX_BYTES = 32 * 1024;

    private Netlink() {}

    /** Returns the bodies of the answers to a request for {@link #ONE} thing or {@link #ALL}. */
    static List<ByteBuffer> ask(int protocol, int type, int flags, byte[] body) throws IOException {
        byte[] bytes = new byte[HEADER + body.length];
        ByteBuffer request = buffer(bytes);
        request.putInt(request.capacity()).putShort((short) type).putShort((short) flags);
        request.put(HEADER, body);
        int socket = Libc.call("socket", FAMILY, Libc.DATAGRAMS_CLOSED_ON_EXEC | Libc.NON_BLOCKING, protocol);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment sent = arena.allocateFrom(JAVA_BYTE, bytes);
            if (socket < 0 || Libc.call("send", socket, sent.address(), sent.byteSize()) < 0) {
                throw new IOException("netlink sockets are not allowed here");
            }
            MemorySegment received = arena.allocate(MAX_BYTES);
            List<ByteBuffer> answers = new ArrayList<>();
            boolean more = true;
            while (more) {
                int count = Libc.call("recv", socket, received.address(), MAX_BYTES);
                if (count < HEADER) {
                    throw new IOException("the kernel gives no answer over netlink");
                }
                more = split(buffer(received.asSlice(0, count).toArray(JAVA_BYTE)), answers) && flags == ALL;
            }
            return answers;
        } finally {
            Libc.call("close", socket);
        }
    }

    /** Returns by type the attributes that follow a fixed part of this many bytes. */
    static Map<Integer, ByteBuffer> attributes(ByteBuffer body, int fixedBytes) {
        Map<Integer, ByteBuffer> attributes = new LinkedHashMap<>();
        int at = fixedBytes;
        while (at + 4 <= body.limit()) {
            int length = Short.toUnsignedInt(body.getShort(at));
            if (length < 4 || at + length > body.limit()) {
                break;
            }
            attributes.put(body.getShort(at + 2) & TYPE_BITS, slice(body, at + 4, length - 4));
            at += aligned(length);
        }
        return attributes;
    }

    /** Returns the body of a generic request with one attribute. */
    static byte[] command(int command, int attribute, byte[] value) {
        return buffer(new byte[8 + aligned(value.length)])
                .put(new byte[] {(byte) command, 1, 0, 0})
                .putShort((short) (4 + value.length))
                .putShort((short) attribute)
                .put(value)
                .array();
    }

    static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    static byte[] bytes(ByteBuffer value) {
        byte[] bytes = new byte[value.limit()];
        value.get(0, bytes);
        return bytes;
    }

    /** Adds the messages of a datagram, and returns whether more may follow. */
    private static boolean split(ByteBuffer datagram, List<ByteBuffer> answers) throws IOException {
        int at = 0;
        while (at + HEADER <= datagram.limit()) {
            int length = datagram.getInt(at);
            if (length < HEADER || length > datagram.limit() - at) {
                throw new IOException("the kernel's answer over netlink is cut short");
            }
            ByteBuffer body = slice(datagram, at + HEADER, length - HEADER);
            int type = datagram.getShort(at + 4);
            if (type == ERROR || type == DONE) {
                if (body.limit() >= 4 && body.getInt(0) < 0) {
                    throw new IOException("the kernel answers over netlink with error " + -body.getInt(0));
                }
                return false;
            }
            answers.add(body);
            at += aligned(length);
        }
        return true;
    }

    private static ByteBuffer slice(ByteBuffer whole, int from, int length) {
        return whole.slice(from, length).order(whole.order());
    }

    private static int aligned(int length) {
        return (length + 3) & ~3;
    }
}
