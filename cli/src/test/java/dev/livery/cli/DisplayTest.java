package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.cli.console.Display;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DisplayTest {
    @Test
    void aSocketIsProbedOnce(@TempDir Path runtime) throws IOException {
        try (ServerSocketChannel compositor = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            compositor.bind(UnixDomainSocketAddress.of(runtime.resolve("wayland-1")));
            compositor.configureBlocking(false);
            Display display =
                    new Display(Map.of("XDG_RUNTIME_DIR", runtime.toString(), "WAYLAND_DISPLAY", "wayland-1"));

            assertThat(display.whyMissingWithWayland()).isEmpty();
            assertThat(display.whyMissingWithWayland()).isEmpty();

            try (SocketChannel first = compositor.accept();
                    SocketChannel second = compositor.accept()) {
                assertThat(first).isNotNull();
                assertThat(second).isNull();
            }
        }
    }
}
