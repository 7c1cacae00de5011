package dev.livery.dbus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the sockets that a bus listens on. */
public final class BusAddress {
    private BusAddress() {}

    /**
     * Returns the session bus's sockets in the order to try them, or none if the session has no bus.
     *
     * @param address the value of {@code DBUS_SESSION_BUS_ADDRESS}
     * @param runtimeDirectory the value of {@code XDG_RUNTIME_DIR}, which is used only when there is no address
     * @throws IOException if the address names no socket that Java can reach
     */
    public static List<String> session(@Nullable String address, @Nullable String runtimeDirectory) throws IOException {
        if (address != null && !address.isBlank()) {
            return parse(address);
        }
        if (runtimeDirectory != null && new File(runtimeDirectory, "bus").exists()) {
            return List.of(runtimeDirectory + "/bus");
        }
        return List.of();
    }

    private static List<String> parse(String addresses) throws IOException {
        List<String> sockets = new ArrayList<>();
        String problem = "it names no socket";
        for (String entry : addresses.split(";", -1)) {
            String address = entry.strip();
            if (!address.startsWith("unix:")) {
                problem = address.isEmpty() ? problem : "only unix:path= addresses are supported";
                continue;
            }
            for (String pair : address.substring("unix:".length()).split(",", -1)) {
                if (pair.startsWith("abstract=")) {
                    String name = unescape(pair.substring("abstract=".length()));
                    if (name != null && AbstractSockets.installed().isPresent()) {
                        sockets.add(AbstractSockets.MARK + name);
                    }
                    problem = "Java cannot reach an abstract socket; let the bus listen on a unix:path= address";
                } else if (pair.startsWith("path=")) {
                    String path = unescape(pair.substring("path=".length()));
                    if (path == null) {
                        problem = "its path is empty or has a bad % escape";
                    } else {
                        sockets.add(path);
                    }
                }
            }
        }
        if (sockets.isEmpty()) {
            throw new IOException("cannot use the bus address " + addresses + ": " + problem);
        }
        return sockets;
    }

    private static @Nullable String unescape(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int at = 0;
        while (at < bytes.length) {
            int next = bytes[at++] & 0xff;
            if (next == '%') {
                if (at + 2 > bytes.length) {
                    return null;
                }
                next = Character.digit(bytes[at], 16) << 4 | Character.digit(bytes[at + 1], 16);
                at += 2;
            }
            if (next <= 0) {
                return null;
            }
            out.write(next);
        }
        return out.size() == 0 ? null : out.toString(UTF_8);
    }
}
