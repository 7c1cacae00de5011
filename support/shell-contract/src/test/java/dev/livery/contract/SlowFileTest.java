package dev.livery.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.testdesktop.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SlowFileTest extends EditorContract {
    /** Whoever opens a file with a lease waits in the kernel. */
    private static final String LEASE = """
            import fcntl, signal, sys
            signal.signal(signal.SIGIO, signal.SIG_IGN)
            file = open(sys.argv[1])
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_WRLCK)
            print("held", flush=True)
            sys.stdin.read()
            """;

    @Test
    void theKeyboardStaysInTheTextThroughASlowOpenAndSave() throws IOException {
        Path file = Files.writeString(files.resolve("slow.txt"), "old");
        try (Program _ = stall(file)) {
            run("open_file_editor " + file);
            user.reads("Opening slow.txt");
        }
        types("slow.txt", "a");
        shows("slow.txt", "aold");
        try (Program _ = stall(file)) {
            user.keys("ctrl+s");
            user.reads("Saving slow.txt");
            types("slow.txt", "b");
            shows("slow.txt", "abold");
        }
        holds(file, "aold".getBytes(UTF_8));
        user.await("the end of the save", snapshot -> !snapshot.says("Saving"));
        titleIs("*slow.txt");
        types("slow.txt", "c");
        shows("slow.txt", "abcold");
    }

    private Program stall(Path file) {
        Program lease = user.desktop.start("/usr/bin/python3", "-Sc", LEASE, file.toString());
        lease.awaitOutput("held");
        return lease;
    }
}
