package dev.livery.shell.internal.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriveWatchTest {
    private record Counter(Path path, AtomicInteger calls) implements DriveWatch.Member {
        @Override
        public void mayHaveChanged() {
            calls.incrementAndGet();
        }
    }

    @TempDir
    Path folder;

    @Test
    void aLocalDriveNotifiesAndAVirtualOneDoesNot() throws IOException {
        Path local = Files.createTempFile(Path.of("/dev/shm").toRealPath(), "livery", "");
        try {
            assertThat(DriveWatch.driveOf(local, local)).isPresent();
        } finally {
            Files.delete(local);
        }
        Path virtual = Path.of("/proc/version");
        assertThat(DriveWatch.driveOf(virtual, virtual)).isEmpty();
    }

    @Test
    void aMemberHearsOfAWrite() throws IOException {
        Counter member = new Counter(Files.createFile(folder.resolve("a")), new AtomicInteger());
        DriveWatch drive = new DriveWatch(Runnable::run);
        drive.add(member);
        assertThat(drive.notifies(member)).isTrue();
        int before = member.calls().get();
        Files.writeString(member.path(), "new");
        Wait.until("a notification", () -> member.calls().get() > before);
        drive.remove(member);
        assertThat(drive.notifies(member)).isFalse();
    }
}
