package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder whose files can be made to stall in the kernel. A lease blocks whoever opens one file. With {@code
 * -Dlivery.stall=fuse}, the folder is a FUSE mount whose server is stopped, which blocks every call.
 */
final class Drive implements AutoCloseable {
    private static final String LEASE = """
            import fcntl, signal, sys
            signal.signal(signal.SIGIO, signal.SIG_IGN)
            file = open(sys.argv[1])
            fcntl.fcntl(file, fcntl.F_SETLEASE, getattr(fcntl, sys.argv[2]))
            print("held", flush=True)
            sys.stdin.read()
            """;

    final Path folder;
    private Process server;
    private Process lease;

    Drive(Path parent) throws IOException {
        folder = Files.createDirectory(parent.toRealPath().resolve("drive"));
        if ("fuse".equals(System.getProperty("livery.stall"))) {
            Path backing = Files.createDirectory(parent.resolve("backing"));
            Files.createFile(backing.resolve("mounted"));
            String uncached = "attr_timeout=0,entry_timeout=0";
            server = new ProcessBuilder("bindfs", "-f", "--no-allow-other", "-o", uncached, "" + backing, "" + folder)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            Wait.until("the mount", () -> Files.exists(folder.resolve("mounted")) || !server.isAlive());
            assertThat(server.isAlive()).as("bindfs runs").isTrue();
        }
    }

    void stall(Path file) throws IOException {
        if (server == null) {
            lease(file, "F_WRLCK");
        } else {
            signal("STOP");
        }
    }

    /** Lets a file on any drive be read, and blocks whoever opens it to write. */
    void stallWriting(Path file) throws IOException {
        lease(file, "F_RDLCK");
    }

    void resume() throws IOException {
        if (lease != null) {
            lease.destroy();
        }
        if (server != null) {
            signal("CONT");
        }
    }

    @Override
    public void close() throws IOException {
        resume();
        if (server != null) {
            server.destroy();
            server.onExit().join();
        }
    }

    private void lease(Path file, String kind) throws IOException {
        lease = new ProcessBuilder("/usr/bin/python3", "-Sc", LEASE, file.toString(), kind)
                .redirectErrorStream(true)
                .start();
        assertThat(lease.inputReader().readLine()).isEqualTo("held");
    }

    private void signal(String name) throws IOException {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + server.pid())
                .start()
                .onExit()
                .join();
    }
}
