package dev.livery.theme.internal.x11;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Finds the cookie with which an X client introduces itself, as libXau does. */
final class Xauthority {
    static final String SCHEME = "MIT-MAGIC-COOKIE-1";

    private static final int MAX_BYTES = 1 << 20;
    private static final int FAMILY_LOCAL = 256;
    private static final int FAMILY_WILD = 0xffff;

    private Xauthority() {}

    /** Returns the cookie for a display, or no bytes: many servers admit their own user without one. */
    static byte[] cookie(File file, int display, SocketAddress server) {
        byte[] remote =
                server instanceof InetSocketAddress inet && !inet.getAddress().isLoopbackAddress()
                        ? inet.getAddress().getAddress()
                        : new byte[0];
        ByteBuffer entries = ByteBuffer.wrap(read(file));
        byte[] hostName = new String(read(new File("/proc/sys/kernel/hostname")), UTF_8)
                .strip()
                .getBytes(UTF_8);
        try {
            while (entries.hasRemaining()) {
                int family = entries.getChar();
                byte[] address = field(entries);
                String number = new String(field(entries), UTF_8);
                String scheme = new String(field(entries), UTF_8);
                byte[] cookie = field(entries);
                boolean isHost = remote.length > 0
                        ? Arrays.equals(address, remote)
                        : family == FAMILY_LOCAL && (hostName.length == 0 || Arrays.equals(address, hostName));
                if ((isHost || family == FAMILY_WILD)
                        && (number.isEmpty() || number.equals(Integer.toString(display)))
                        && scheme.equals(SCHEME)) {
                    return cookie;
                }
            }
        } catch (BufferUnderflowException cutShort) {
            return new byte[0];
        }
        return new byte[0];
    }

    private static byte[] field(ByteBuffer entries) {
        byte[] field = new byte[entries.getChar()];
        entries.get(field);
        return field;
    }

    private static byte[] read(File file) {
        if (!file.isFile()) {
            return new byte[0];
        }
        try (InputStream in = new FileInputStream(file)) {
            return in.readNBytes(MAX_BYTES);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }
}
