package dev.livery.shell.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.dbus.BusAddress;
import dev.livery.dbus.Connection;
import dev.livery.dbus.Message;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FileManagerTest {
    @AutoClose
    final TestDesktop desktop = TestDesktop.create().withBus();

    final Path file = desktop.write("a b/c#.txt", "");

    public static void main(String[] arguments) throws IOException, InterruptedException {
        FileManager.show(Path.of(arguments[0]));
    }

    @BeforeEach
    void installAnOpener() throws IOException {
        Path opener = desktop.write("bin/xdg-open", "#!/bin/sh\nprintf %s \"$1\" > \"$HOME/opened\"\n");
        Files.setPosixFilePermissions(opener, PosixFilePermissions.fromString("rwx------"));
        desktop.withEnv("PATH", opener.getParent() + ":" + System.getenv("PATH"));
    }

    @Test
    void theFileManagerOnTheBusIsAskedToShowTheItem() throws IOException {
        Queue<Message> calls = new ConcurrentLinkedQueue<>();
        List<String> sockets = BusAddress.session(desktop.environment().get("DBUS_SESSION_BUS_ADDRESS"), null);
        try (Connection manager = Connection.open(sockets, new Connection.Listener() {
            @Override
            public boolean called(Message call) {
                return calls.add(call);
            }
        })) {
            manager.call(Message.busCall("RequestName").with("su", "org.freedesktop.FileManager1", 0), 10_000);
            Program asking = desktop.start(TestDesktop.java(FileManagerTest.class, file.toString()));
            asking.await("the call", () -> !calls.isEmpty());
            Message call = calls.remove();
            manager.send(call.reply());
            Wait.until("its end", () -> !asking.isAlive());

            assertThat(List.of(call.path(), call.interfaceName(), call.member(), call.signature()))
                    .containsExactly(
                            "/org/freedesktop/FileManager1", "org.freedesktop.FileManager1", "ShowItems", "ass");
            assertThat(call.body()).containsExactly(List.of("file://" + desktop.home() + "/a%20b/c%23.txt"), "");
            assertThat(desktop.home().resolve("opened")).doesNotExist();
        }
    }

    @Test
    void withoutOneTheFolderIsOpened() {
        desktop.run(TestDesktop.java(FileManagerTest.class, file.toString())).orThrow();

        assertThat(desktop.home().resolve("opened")).hasContent(desktop.home() + "/a b");
    }
}
