package dev.livery.bar.internal.bus;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.dbus.AbstractSockets;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Connects to an abstract socket through the C library. {@code dbus-launch} still starts buses on one. */
public final class LibcSockets implements AbstractSockets {
    private static final short AF_UNIX = 1;
    private static final int STREAM_CLOSED_ON_EXEC = 1 | 0x80000;
    private static final int MSG_NOSIGNAL = 0x4000;
    private static final int SHUT_RDWR = 2;
    private static final int EINTR = 4;
    private static final int MAX_NAME_LENGTH = 107;

    @Override
    public ByteChannel connect(String name) throws IOException {
        byte[] bytes = name.getBytes(UTF_8);
        if (bytes.length > MAX_NAME_LENGTH) {
            throw new IOException("its name is too long");
        }
        Socket socket = new Socket(Libc.call("socket", AF_UNIX, STREAM_CLOSED_ON_EXEC, 0, 0));
        try (Arena arena = Arena.ofConfined()) {
            // The family, a NUL, and the name with nothing after it.
            MemorySegment address = arena.allocate(3L + bytes.length, 2);
            address.set(ValueLayout.JAVA_SHORT, 0, AF_UNIX);
            address.asSlice(3).copyFrom(MemorySegment.ofArray(bytes));
            Libc.call("connect", socket.descriptor, address.address(), address.byteSize(), 0);
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    private static final class Socket implements ByteChannel {
        final int descriptor;
        /** Keeps the descriptor's number from being given out again while a thread is about to use it. */
        private final ReentrantReadWriteLock use = new ReentrantReadWriteLock();

        private final AtomicBoolean open = new AtomicBoolean(true);

        Socket(int descriptor) {
            this.descriptor = descriptor;
        }

        @Override
        public int read(ByteBuffer into) throws IOException {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment bytes = arena.allocate(into.remaining());
                int count = transfer("recv", bytes, 0);
                into.put(bytes.asSlice(0, count).toArray(JAVA_BYTE));
                return count == 0 ? -1 : count;
            }
        }

        @Override
        public int write(ByteBuffer from) throws IOException {
            try (Arena arena = Arena.ofConfined()) {
                int count = transfer(
                        "send", arena.allocate(from.remaining()).copyFrom(MemorySegment.ofBuffer(from)), MSG_NOSIGNAL);
                from.position(from.position() + count);
                return count;
            }
        }

        @Override
        public boolean isOpen() {
            return open.get();
        }

        @Override
        public void close() throws IOException {
            if (!open.getAndSet(false)) {
                return;
            }
            try {
                Libc.call("shutdown", descriptor, SHUT_RDWR, 0, 0);
            } catch (IOException _) {
                // It was not connected, so no thread waits on it.
            }
            use.writeLock().lock();
            try {
                Libc.call("close", descriptor, 0, 0, 0);
            } finally {
                use.writeLock().unlock();
            }
        }

        private int transfer(String function, MemorySegment bytes, int flags) throws IOException {
            use.readLock().lock();
            try {
                if (!open.get()) {
                    throw new ClosedChannelException();
                }
                return Libc.call(function, descriptor, bytes.address(), bytes.byteSize(), flags);
            } finally {
                use.readLock().unlock();
            }
        }
    }

    /** All of these functions take up to four words in registers, so one handle, which is slow to make, calls them. */
    @SuppressWarnings("restricted")
    private static final class Libc {
        private static final MethodHandle CALL = Linker.nativeLinker()
                .downcallHandle(
                        FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG),
                        Linker.Option.captureCallState("errno"));

        static int call(String function, long first, long second, long third, long fourth) throws IOException {
            MemorySegment address = Linker.nativeLinker().defaultLookup().findOrThrow(function);
            int result;
            int error;
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment state = arena.allocate(Linker.Option.captureStateLayout());
                do {
                    result = (int) CALL.invokeExact(address, state, first, second, third, fourth);
                    error = state.get(JAVA_INT, 0);
                } while (result < 0 && error == EINTR && !function.equals("close"));
            } catch (Throwable e) {
                throw new IOException("cannot call " + function, e);
            }
            if (result < 0) {
                throw new IOException(function + " failed with error " + error);
            }
            return result;
        }
    }
}
