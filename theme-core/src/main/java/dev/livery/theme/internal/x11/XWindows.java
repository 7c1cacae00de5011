package dev.livery.theme.internal.x11;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds this process's windows in the lists that the window manager keeps. */
public final class XWindows {
    private XWindows() {}

    /** Returns the id of the window with a title. Of several or none, it is this process's active one, else its highest. */
    public static OptionalInt titled(String title, Map<String, String> environment, long millis) throws IOException {
        try (XConnection server = XConnection.open(environment, millis)) {
            int[] active = server.numbers(server.root(), server.atom("_NET_ACTIVE_WINDOW"));
            int[] stack = server.numbers(server.root(), server.atom("_NET_CLIENT_LIST_STACKING"));
            IntStream fromTop = IntStream.range(0, stack.length).map(i -> stack[stack.length - 1 - i]);
            int[] thisProcess = {(int) ProcessHandle.current().pid()};
            int process = server.atom("_NET_WM_PID");
            int name = server.atom("_NET_WM_NAME");
            OptionalInt firstOwn = OptionalInt.empty();
            for (int window : IntStream.concat(Arrays.stream(active), fromTop).toArray()) {
                if (Arrays.equals(server.numbers(window, process), thisProcess)) {
                    if (new String(server.property(window, name), UTF_8).equals(title)) {
                        return OptionalInt.of(window);
                    }
                    firstOwn = firstOwn.isPresent() ? firstOwn : OptionalInt.of(window);
                }
            }
            // A toolkit may have changed an empty or odd title on its way to the server.
            return firstOwn;
        }
    }
}
