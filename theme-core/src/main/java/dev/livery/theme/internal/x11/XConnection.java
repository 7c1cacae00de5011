package dev.livery.theme.internal.x11;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.base.Text;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;

/** The four requests of the core X11 protocol that read and watch properties. It speaks big-endian, as Java does. */
final class XConnection implements Closeable {
    private static final int MAX_PROPERTY_BYTES = 4 << 20;
    private static final int PACKET_BYTES = 32;
    private static final int ERROR = 0;
    private static final int REPLY = 1;

    private static final int CHANGE_WINDOW_ATTRIBUTES = 2;
    private static final int INTERN_ATOM = 16;
    private static final int GET_PROPERTY = 20;
    private static final int GET_SELECTION_OWNER = 23;

    private static final int EVENT_MASK = 1 << 11;
    private static final int STRUCTURE_NOTIFY_MASK = 1 << 17;
    private static final int PROPERTY_CHANGE_MASK = 1 << 22;

    final int screen;
    private final XSocket socket;
    private final Queue<ByteBuffer> events = new ArrayDeque<>();
    private int root;
    private char sequence;

    private XConnection(XSocket socket, int screen) {
        this.socket = socket;
        this.screen = screen;
    }

    /** Connects to the server that {@code DISPLAY} names. The time limit also holds for the requests that follow. */
    static XConnection open(Map<String, String> environment, long millis) throws IOException {
        DisplayName display = DisplayName.parse(environment.getOrDefault("DISPLAY", ""));
        SocketAddress address = display.address();
        String named = environment.getOrDefault("XAUTHORITY", "");
        File authority =
                named.isEmpty() ? new File(environment.getOrDefault("HOME", ""), ".Xauthority") : new File(named);
        XConnection connection = new XConnection(new XSocket(address), display.screen());
        try {
            connection.setDeadline(millis);
            connection.socket.connect();
            connection.introduce(Xauthority.cookie(authority, display.number(), address));
            return connection;
        } catch (IOException e) {
            connection.close();
            throw e;
        }
    }

    void setDeadline(long millisFromNow) {
        socket.setDeadline(millisFromNow);
    }

    /** Returns the root window of the first screen, which holds the resources. */
    int root() {
        return root;
    }

    int atom(String name) throws IOException {
        byte[] text = name.getBytes(UTF_8);
        return ask(request(INTERN_ATOM, 4 + padded(text.length))
                        .putChar((char) text.length)
                        .putChar('\0')
                        .put(text))
                .getInt(8);
    }

    /** Returns the window that owns a selection, or 0. */
    int selectionOwner(int selection) throws IOException {
        return ask(request(GET_SELECTION_OWNER, 4).putInt(selection)).getInt(8);
    }

    /** Returns a property of bytes, which is empty if it or its window does not exist. */
    byte[] property(int window, int name) throws IOException {
        return property(window, name, Byte.SIZE);
    }

    /** Returns a property of 32-bit numbers, which is empty if it or its window does not exist. */
    int[] numbers(int window, int name) throws IOException {
        IntBuffer stored = ByteBuffer.wrap(property(window, name, Integer.SIZE)).asIntBuffer();
        int[] numbers = new int[stored.remaining()];
        stored.get(numbers);
        return numbers;
    }

    private byte[] property(int window, int name, int bits) throws IOException {
        ByteBuffer reply = ask(request(GET_PROPERTY, 20)
                .putInt(window)
                .putInt(name)
                .putInt(0)
                .putInt(0)
                .putInt(MAX_PROPERTY_BYTES / 4));
        int length = reply.getInt(16) * (bits / Byte.SIZE);
        boolean fits = reply.get(0) == REPLY && reply.get(1) == bits;
        return fits && length >= 0 && length <= reply.capacity() - PACKET_BYTES
                ? bytes(reply, PACKET_BYTES, length)
                : new byte[0];
    }

    /** Asks for the events of a window's properties and of its end. */
    void listenTo(int window) throws IOException {
        send(request(CHANGE_WINDOW_ATTRIBUTES, 12)
                .putInt(window)
                .putInt(EVENT_MASK)
                .putInt(STRUCTURE_NOTIFY_MASK | PROPERTY_CHANGE_MASK));
    }

    /** Waits for an event, for as long as it takes. */
    ByteBuffer nextEvent() throws IOException {
        socket.clearDeadline();
        return events.isEmpty() ? packet() : events.remove();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void introduce(byte[] cookie) throws IOException {
        byte[] scheme = (cookie.length == 0 ? "" : Xauthority.SCHEME).getBytes(UTF_8);
        socket.write(ByteBuffer.allocate(12 + padded(scheme.length) + padded(cookie.length))
                .put(0, (byte) 'B')
                .putChar(2, (char) 11)
                .putChar(6, (char) scheme.length)
                .putChar(8, (char) cookie.length)
                .put(12, scheme)
                .put(12 + padded(scheme.length), cookie));
        ByteBuffer head = socket.read(8);
        ByteBuffer setup = socket.read(4 * head.getChar(6));
        if (head.get(0) != REPLY) {
            throw new IOException("the X server refused the connection: "
                    + Text.excerpt(new String(bytes(setup, 0, setup.capacity()), UTF_8).trim()));
        }
        try {
            // The screens follow the vendor's name and the pixmap formats.
            root = setup.getInt(32 + padded(setup.getChar(16)) + 8 * Byte.toUnsignedInt(setup.get(21)));
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("the X server has no screen", e);
        }
    }

    private static ByteBuffer request(int opcode, int bodyBytes) {
        return ByteBuffer.allocate(4 + bodyBytes)
                .put((byte) opcode)
                .put((byte) 0)
                .putChar((char) (1 + bodyBytes / 4));
    }

    private void send(ByteBuffer request) throws IOException {
        sequence++;
        socket.write(request);
    }

    /** Returns the reply to a request, or its error. */
    private ByteBuffer ask(ByteBuffer request) throws IOException {
        send(request);
        while (true) {
            ByteBuffer packet = packet();
            if (packet.get(0) != ERROR && packet.get(0) != REPLY) {
                events.add(packet);
            } else if (packet.getChar(2) == sequence) {
                return packet;
            }
        }
    }

    private ByteBuffer packet() throws IOException {
        ByteBuffer head = socket.read(PACKET_BYTES);
        long more = head.get(0) == REPLY ? 4 * Integer.toUnsignedLong(head.getInt(4)) : 0;
        if (more > MAX_PROPERTY_BYTES) {
            throw new IOException("the X server's reply is past the limit of 4 MB");
        }
        return ByteBuffer.allocate(PACKET_BYTES + (int) more).put(head).put(socket.read((int) more));
    }

    private static byte[] bytes(ByteBuffer buffer, int start, int length) {
        byte[] bytes = new byte[length];
        buffer.get(start, bytes);
        return bytes;
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }
}
