package dev.livery.theme.internal.x11;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Tag("display")
@Timeout(60)
class XServerTest {
    private static final long TIMEOUT = 30_000;
    private static final String COOKIE = "00112233445566778899aabbccddeeff";

    private final TestDesktop desktop = TestDesktop.create();

    @AfterEach
    void close() {
        desktop.close();
    }

    @Test
    void followsTheResourcesAndADaemonThatComesAndGoes() throws IOException {
        try (XServer server = XServer.connect(desktop.withX11().environment(), TIMEOUT)) {
            assertThat(server.scale(TIMEOUT)).isEqualTo(XScale.UNSET);

            desktop.write("resources", "Xft.dpi: 144\n");
            desktop.run("xrdb", "-nocpp", "-merge", "resources").orThrow();
            await(server, new XScale(144, 0, 0));

            desktop.write(".xsettingsd", "Xft/DPI 196608\nGdk/WindowScalingFactor 2\n");
            Program daemon = desktop.start("xsettingsd");
            await(server, new XScale(192, 0, 2));

            daemon.close();
            await(server, new XScale(144, 0, 0));
        }
    }

    @Test
    void aServerThatWantsACookieGetsTheOneForItsDisplay() throws IOException {
        desktop.run("xauth", "-f", "server", "add", ":0", ".", COOKIE).orThrow();
        Program xvfb = desktop.start("Xvfb", "-displayfd", "1", "-auth", "server", "-nolisten", "tcp", "-noreset");
        xvfb.awaitOutput("\n");
        String display = ":" + xvfb.out().strip();
        desktop.withEnv("DISPLAY", display + ".0");
        desktop.run("xauth", "add", ":5000", ".", "ff" + COOKIE.substring(2)).orThrow();

        assertThatIOException()
                .isThrownBy(() -> XServer.connect(desktop.environment(), TIMEOUT))
                .withMessageContaining("refused the connection");

        desktop.run("xauth", "add", display, ".", COOKIE).orThrow();
        try (XServer server = XServer.connect(desktop.environment(), TIMEOUT)) {
            assertThat(server.scale(TIMEOUT)).isEqualTo(XScale.UNSET);
        }
    }

    @Test
    void aSilentServerIsGivenUp() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String display = silent.getInetAddress().getHostAddress() + ":" + (silent.getLocalPort() - 6000);

            assertThatIOException()
                    .isThrownBy(() -> XServer.connect(Map.of("DISPLAY", display), 50))
                    .withMessageContaining("not answered in time");
        }
    }

    private static void await(XServer server, XScale expected) throws IOException {
        do {
            server.awaitChange();
        } while (!server.scale(TIMEOUT).equals(expected));
    }
}
