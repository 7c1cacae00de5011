package dev.livery.testdesktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Arrays;

/** A mouse for a compositor that has none, through wlroots' virtual pointer protocol. */
final class VirtualPointer implements AutoCloseable {
    private static final String MANAGER_NAME = "zwlr_virtual_pointer_manager_v1";
    private static final int DISPLAY = 1;
    private static final int REGISTRY = 2;
    private static final int CALLBACK = 3;
    private static final int MANAGER = 4;
    private static final int POINTER = 5;
    /** Linux's codes for the left, middle and right buttons. */
    private static final int[] BUTTONS = {0x110, 0x112, 0x111};

    private final SocketChannel socket;
    private int global;

    VirtualPointer(Path display) {
        try {
            socket = SocketChannel.open(UnixDomainSocketAddress.of(display));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        send(DISPLAY, 1, REGISTRY);
        roundTrip();
        ByteBuffer bind = buffer(16 + 32).putInt(global).putInt(MANAGER_NAME.length() + 1);
        bind.put(Arrays.copyOf(MANAGER_NAME.getBytes(UTF_8), 32)).putInt(1).putInt(MANAGER);
        int[] words = new int[bind.capacity() / 4];
        bind.flip().asIntBuffer().get(words);
        send(REGISTRY, 0, words);
        send(MANAGER, 0, 0, POINTER);
        roundTrip();
    }

    void moveTo(int x, int y, int width, int height) {
        send(POINTER, 1, now(), x, y, width, height);
        frame();
    }

    void button(int button, boolean down) {
        send(POINTER, 2, now(), BUTTONS[button - 1], down ? 1 : 0);
        frame();
    }

    void scroll(int notchesDown) {
        send(POINTER, 5, 0);
        send(POINTER, 7, now(), 0, notchesDown * 15 * 256, notchesDown);
        frame();
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void frame() {
        send(POINTER, 4);
        roundTrip();
    }

    private void roundTrip() {
        send(DISPLAY, 0, CALLBACK);
        while (true) {
            ByteBuffer header = read(8);
            int object = header.getInt();
            int sizeAndEvent = header.getInt();
            ByteBuffer body = read((sizeAndEvent >>> 16) - 8);
            String text = UTF_8.decode(body.duplicate()).toString();
            if (object == REGISTRY && text.contains(MANAGER_NAME)) {
                global = body.getInt();
            } else if (object == DISPLAY && (sizeAndEvent & 0xffff) == 0) {
                throw new IllegalStateException("the compositor refused the pointer: " + text);
            } else if (object == DISPLAY && body.getInt() == CALLBACK) {
                return;
            }
        }
    }

    private void send(int object, int request, int... words) {
        int size = 8 + 4 * words.length;
        ByteBuffer message = buffer(size).putInt(object).putInt(size << 16 | request);
        Arrays.stream(words).forEach(message::putInt);
        try {
            socket.write(message.flip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer read(int size) {
        ByteBuffer bytes = buffer(size);
        try {
            while (bytes.hasRemaining()) {
                if (socket.read(bytes) < 0) {
                    throw new IOException("the compositor has gone");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.flip();
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
    }

    private static int now() {
        return (int) (System.nanoTime() / 1_000_000);
    }
}
