package dev.livery.dbus;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Runs against dbus-daemon, with GLib's client at the other end. */
class ConnectionTest {
    private static final long TIMEOUT = 30_000;

    @AutoClose
    private final TestDesktop desktop = TestDesktop.create().withBus();

    private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();

    @Test
    void exchangesEveryTypeWithGlib() throws Exception {
        String value =
                "<(byte 0xff, true, int16 -2, uint16 3, -4, uint32 5, int64 -6, uint64 7, 0.5, 'é', {'k': <[1, 2]>})>";
        try (Connection service = serve("dev.livery.Echo")) {
            Program caller = desktop.start(
                    "gdbus", "call", "-e", "-d", "dev.livery.Echo", "-o", "/a", "-m", "dev.livery.Echo.Echo", value);
            Message call = (Message) events.poll(30, SECONDS);
            service.send(call.reply().with(call.signature(), call.body().toArray()));

            assertThat(Variant.unwrap(call.body().get(0)))
                    .isEqualTo(List.of(
                            255L,
                            true,
                            -2L,
                            3L,
                            -4L,
                            5L,
                            -6L,
                            7L,
                            0.5,
                            "é",
                            Map.of("k", new Variant("ai", List.of(1L, 2L)))));
            assertThat(caller.awaitExit().orThrow().out().strip()).isEqualTo("(" + value + ",)");
        }
    }

    @Test
    void aReceiverIsWokenWithoutClosingTheSocket() throws Exception {
        List<String> sockets = BusAddress.session(desktop.environment().get("DBUS_SESSION_BUS_ADDRESS"), null);
        try (Transport transport = Transport.connect(sockets)) {
            transport.sendHandshake();
            transport.receiveHandshake();
            FutureTask<Message> receiving = new FutureTask<>(transport::receive);
            Thread receiver = new Thread(receiving);
            receiver.setDaemon(true);
            receiver.start();

            transport.stopReceiving();

            assertThat(receiving).failsWithin(30, SECONDS).withThrowableThat().withCauseInstanceOf(EOFException.class);
        }
    }

    @Test
    void receivesTheSignalsThatItAskedFor() throws Exception {
        try (Connection connection = open()) {
            connection.addMatch("interface='dev.livery.Wanted'");
            connection.call(Message.busCall("GetId"), TIMEOUT);
            desktop.run("dbus-send", "/a", "dev.livery.Other.Ping", "string:no").orThrow();
            desktop.run("dbus-send", "/a", "dev.livery.Wanted.Ping", "string:yes")
                    .orThrow();

            assertThat(((Message) events.poll(30, SECONDS)).body()).containsExactly("yes");
        }
    }

    @Test
    void tellsAMissingServiceFromARefusal() throws IOException {
        try (Connection service = serve("dev.livery.Echo");
                Connection client = open()) {
            assertThatExceptionOfType(ErrorReply.class)
                    .isThrownBy(() -> client.call(Message.call("dev.livery.Nobody", "/", "a.b", "C"), TIMEOUT))
                    .matches(error -> error.isServiceMissing() && !error.isFromService());
            assertThatExceptionOfType(ErrorReply.class)
                    .isThrownBy(() -> client.call(Message.call("dev.livery.Echo", "/", "a.b", "C"), TIMEOUT))
                    .matches(error -> error.name().equals(ErrorReply.UNKNOWN_METHOD) && error.isFromService());
        }
    }

    @Test
    void aCallThatTimesOutLeavesTheConnectionUsable() throws IOException {
        try (Connection service = serve("dev.livery.Echo");
                Connection client = open()) {
            assertThatExceptionOfType(InterruptedIOException.class)
                    .isThrownBy(() -> client.call(Message.call("dev.livery.Echo", "/", "a.b", "Echo"), 50));
            assertThat(client.call(Message.busCall("GetId"), TIMEOUT).signature())
                    .isEqualTo("s");
        }
    }

    @Test
    void aFrozenBusHoldsNoCallPastItsDeadline() throws IOException {
        String socket = desktop.home().resolve("frozen").toString();
        try (ServerSocketChannel frozen =
                        ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(socket));
                Connection connection = Connection.open(List.of(socket), new Connection.Listener() {})) {
            assertThatExceptionOfType(InterruptedIOException.class)
                    .isThrownBy(() -> connection.call(Message.busCall("GetId").with("ay", new byte[4 << 20]), 50));
        }
    }

    @Test
    void aMissingSocketFailsEveryCall() {
        String socket = desktop.home().resolve("missing").toString();
        try (Connection connection = Connection.open(List.of(socket), new Connection.Listener() {})) {
            assertThatIOException()
                    .isThrownBy(() -> connection.call(Message.busCall("GetId"), TIMEOUT))
                    .withMessageContaining(socket);
        }
    }

    @Test
    void theEndOfTheBusIsReported() throws Exception {
        TestDesktop brief = TestDesktop.create().withBus();
        try (Connection connection = open(brief)) {
            try (brief) {
                connection.call(Message.busCall("GetId"), TIMEOUT);
            }
            assertThat(events.poll(30, SECONDS)).isInstanceOf(IOException.class);
        }
    }

    private Connection serve(String name) throws IOException {
        Connection connection = open();
        connection.call(Message.busCall("RequestName").with("su", name, 0), TIMEOUT);
        return connection;
    }

    private Connection open() throws IOException {
        return open(desktop);
    }

    private Connection open(TestDesktop on) throws IOException {
        List<String> sockets = BusAddress.session(on.environment().get("DBUS_SESSION_BUS_ADDRESS"), null);
        return Connection.open(sockets, new Connection.Listener() {
            @Override
            public void signalled(Message signal) {
                if (signal.member().equals("Ping")) {
                    events.add(signal);
                }
            }

            @Override
            public boolean called(Message call) {
                return call.member().equals("Echo") && events.add(call);
            }

            @Override
            public void disconnected(IOException cause) {
                events.add(cause);
            }
        });
    }
}
