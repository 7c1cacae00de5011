package dev.livery.theme.internal.x11;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;

/** The value of {@code DISPLAY}: {@code [host]:number[.screen]}. The host is empty for this machine's socket. */
record DisplayName(String host, int number, int screen) {
    private static final int FIRST_PORT = 6000;
    private static final int MAX_NUMBER = 0xffff - FIRST_PORT;

    static DisplayName parse(String text) throws IOException {
        int colon = text.lastIndexOf(':');
        int dot = text.indexOf('.', colon + 1);
        try {
            int number = Integer.parseInt(text.substring(colon + 1, dot < 0 ? text.length() : dot));
            int screen = dot < 0 ? 0 : Integer.parseInt(text.substring(dot + 1));
            if (colon >= 0 && number >= 0 && number <= MAX_NUMBER && screen >= 0) {
                String host = text.substring(0, colon);
                return new DisplayName(host.equals("unix") ? "" : host, number, screen);
            }
        } catch (NumberFormatException e) {
            throw new IOException("DISPLAY is not of the form host:number.screen", e);
        }
        throw new IOException("DISPLAY is not of the form host:number.screen");
    }

    SocketAddress address() throws IOException {
        return host.isEmpty()
                ? UnixDomainSocketAddress.of("/tmp/.X11-unix/X" + number)
                : new InetSocketAddress(InetAddress.getByName(host), FIRST_PORT + number);
    }
}
