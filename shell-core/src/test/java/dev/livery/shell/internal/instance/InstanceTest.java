package dev.livery.shell.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class InstanceTest {
    private static final Duration LONG = Duration.ofSeconds(30);
    private static final Request RAISE = new Request(List.of(), "");

    private final Map<String, String> environment = new HashMap<>();
    private final List<Instance> instances = new ArrayList<>();
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final List<Request> received = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void useAPrivateFolder() {
        environment.put("XDG_RUNTIME_DIR", folder.toString());
        environment.put("DISPLAY", ":7");
    }

    @AfterEach
    void closeAll() {
        instances.forEach(Instance::close);
    }

    @Test
    void anyNameAndTheTokenArriveInOrder() throws Exception {
        startFirst(true);
        List<Path> files = List.of(
                Path.of("/tmp/-a b\n%20#?.txt"), Path.of(URI.create("file:///tmp/caf%E9%FF")), Path.of("relative"));
        FutureTask<Boolean> second = send(Request.of(files, Map.of("DESKTOP_STARTUP_ID", "id_TIME5")::get), LONG);
        window.take().run();

        assertThat(second.get()).isTrue();
        assertThat(received)
                .containsExactly(
                        new Request(files.stream().map(Path::toAbsolutePath).toList(), "id_TIME5"));
    }

    @Test
    void aFirstThatIsStillStartingIsWaitedFor() throws Exception {
        startFirst(false);
        FutureTask<Boolean> second = send(RAISE, LONG);
        Runnable waiting = window.take();
        assertThat(second).isNotDone();
        waiting.run();

        assertThat(second.get()).isTrue();
    }

    @Test
    void aHungFirstIsGivenUpAndDoesNotOpenTheFilesLater() throws Exception {
        startFirst(true);
        Wait.until("the socket", () -> Files.exists(address().socket()));

        assertThat(send(RAISE, Duration.ofMillis(500)).get()).isFalse();
        window.take().run();
        assertThat(received).isEmpty();
    }

    @Test
    void theSecondTakesOverFromAFirstThatEndsWithoutAnswering() throws Exception {
        Instance first = startFirst(false);
        FutureTask<Boolean> second = send(RAISE, LONG);
        window.take();
        first.close();

        assertThat(second.get()).isFalse();
    }

    @Test
    void aStaleSocketIsReplaced() throws Exception {
        try (ServerSocketChannel killed = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            killed.bind(UnixDomainSocketAddress.of(address().socket()));
        }
        startFirst(true);

        assertIsServed();
    }

    @Test
    void nonsenseCostsOnlyItsOwnConnection() throws Exception {
        startFirst(true);
        assertIsServed();
        try (SocketChannel other =
                SocketChannel.open(UnixDomainSocketAddress.of(address().socket()))) {
            other.write(ByteBuffer.wrap(new byte[] {0, 0, 0, 9}));
            assertThat(other.read(ByteBuffer.allocate(1))).isEqualTo(-1);
        }

        assertIsServed();
    }

    @Test
    void anotherDisplayHasItsOwnFirst() throws Exception {
        startFirst(true);
        environment.put("DISPLAY", ":8");

        assertThat(send(RAISE, LONG).get()).isFalse();
        assertThat(window).isEmpty();
    }

    @Test
    void aFolderTooLongForASocketIsPassedOver() throws Exception {
        environment.put(
                "XDG_RUNTIME_DIR",
                Files.createDirectory(folder.resolve("x".repeat(120))).toString());
        startFirst(true);

        assertIsServed();
        Files.delete(address().lock());
    }

    @Test
    void aFolderThatOthersMayEnterIsPassedOver() throws IOException {
        Path usual = address().socket().getParent();
        Files.setPosixFilePermissions(usual, PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThat(address().socket().getParent()).isNotEqualTo(usual);
    }

    private void assertIsServed() throws Exception {
        FutureTask<Boolean> second = send(RAISE, LONG);
        window.take().run();
        assertThat(second.get()).isTrue();
    }

    private Address address() {
        try {
            return Address.of("test", folder, environment::get);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private Instance startFirst(boolean hasStarted) throws IOException {
        Instance first = newInstance();
        assertThat(first.handOver(RAISE, LONG)).isFalse();
        first.listen(new Instance.Receiver(() -> hasStarted, window::add, received::add));
        return first;
    }

    private FutureTask<Boolean> send(Request request, Duration patience) {
        Instance second = newInstance();
        FutureTask<Boolean> taken = new FutureTask<>(() -> second.handOver(request, patience));
        Thread.ofPlatform().daemon().start(taken);
        return taken;
    }

    private Instance newInstance() {
        instances.add(new Instance("test", folder, Map.copyOf(environment)::get));
        return instances.getLast();
    }
}
