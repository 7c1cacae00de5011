package dev.livery.bar.internal.compositor.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** The client's side of Wayland's wire protocol, for interfaces that pass no file descriptors. */
final class Wire {
    static final int DISPLAY = 1;
    private static final int HEADER = 8;
    private static final int MAX_OBJECTS = 50_000;

    @FunctionalInterface
    interface Listener {
        void on(int event, Arguments arguments) throws IOException;
    }

    /** An event's arguments, to be read in order. */
    static final class Arguments {
        private final ByteBuffer bytes;

        private Arguments(byte[] body) {
            bytes = ByteBuffer.wrap(body).order(ByteOrder.nativeOrder());
        }

        int number() throws IOException {
            return take(4).getInt();
        }

        String text() throws IOException {
            ByteBuffer text = take(number());
            return UTF_8.decode(text.limit(Math.max(0, text.limit() - 1))).toString();
        }

        int[] numbers() throws IOException {
            ByteBuffer array = take(number());
            int[] numbers = new int[array.remaining() / 4];
            array.asIntBuffer().get(numbers);
            return numbers;
        }

        private ByteBuffer take(int length) throws IOException {
            if (length < 0 || length > bytes.remaining()) {
                throw new IOException("it sent a Wayland event that is cut short");
            }
            ByteBuffer part = bytes.slice(bytes.position(), length).order(ByteOrder.nativeOrder());
            bytes.position(bytes.position() + padded(length));
            return part;
        }
    }

    final Link link;
    private final Map<Integer, Listener> objects = new HashMap<>();
    private final Deque<Integer> freed = new ArrayDeque<>();
    private int lastId = DISPLAY;

    Wire(Link link) {
        this.link = link;
        objects.put(DISPLAY, (event, arguments) -> {
            int object = arguments.number();
            if (event == 0) {
                throw new IOException(
                        "Wayland error " + arguments.number() + " on object " + object + ": " + arguments.text());
            }
            if (object > DISPLAY && objects.remove(object) != null) {
                freed.add(object);
            }
        });
    }

    /** Returns the id for an object that the next request creates. */
    int create(Listener listener) throws IOException {
        int id = freed.isEmpty() ? ++lastId : freed.remove();
        register(id, listener);
        return id;
    }

    /** Listens to an object that the compositor has created. */
    void register(int id, Listener listener) throws IOException {
        if (objects.size() >= MAX_OBJECTS) {
            throw new IOException("it announced more than " + MAX_OBJECTS + " objects");
        }
        objects.put(id, listener);
    }

    void destroy(int id, int request) throws IOException {
        send(id, request);
        // The compositor's own ids are negative here, and it does not confirm their end.
        if (id < 0) {
            objects.remove(id);
        }
    }

    /** Takes integers and strings. */
    void send(int object, int request, Object... arguments) throws IOException {
        int room = HEADER
                + Arrays.stream(arguments)
                        .mapToInt(each -> 8 + 3 * each.toString().length())
                        .sum();
        ByteBuffer message = ByteBuffer.allocate(room)
                .order(ByteOrder.nativeOrder())
                .putInt(object)
                .putInt(0);
        for (Object argument : arguments) {
            if (argument instanceof String text) {
                byte[] bytes = text.getBytes(UTF_8);
                message.putInt(bytes.length + 1).put(Arrays.copyOf(bytes, padded(bytes.length + 1)));
            } else {
                message.putInt((Integer) argument);
            }
        }
        message.putInt(4, (message.position() << 16) | request);
        link.send(Arrays.copyOf(message.array(), message.position()));
    }

    /** Handles events until the compositor has answered every request so far. */
    void roundTrip() throws IOException {
        AtomicBoolean done = new AtomicBoolean();
        send(DISPLAY, 0, create((_, _) -> done.set(true)));
        for (dispatch(); !done.get(); dispatch()) {
            link.receiveReply();
        }
    }

    /** Handles the whole events that have come, and returns whether there were any. */
    boolean dispatch() throws IOException {
        boolean any = false;
        for (ByteBuffer unread = link.peek(); unread.remaining() >= HEADER; unread = link.peek()) {
            int size = unread.getInt(4) >>> 16;
            if (size < HEADER || size % 4 != 0) {
                throw new IOException("it does not speak Wayland");
            }
            if (unread.remaining() < size) {
                break;
            }
            link.take(HEADER);
            objects.getOrDefault(unread.getInt(0), (_, _) -> {})
                    .on(unread.getInt(4) & 0xffff, new Arguments(link.take(size - HEADER)));
            any = true;
        }
        return any;
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }
}
