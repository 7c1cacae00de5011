package dev.livery.base;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileWatchTest {
    private static final String ABSENT = "<absent>";

    @TempDir
    Path root;

    /** What the listener found each time it was called. */
    private final BlockingQueue<String> seen = new LinkedBlockingQueue<>();

    private FileWatch watch;

    @AfterEach
    void close() {
        watch.close();
    }

    @Test
    void seesWritesRenamesDeletionAndCreation() throws Exception {
        Path file = watch(write("a.ini", "first"));
        write("a.ini", "in place");
        expect("in place");
        Files.move(write("a.tmp", "renamed"), file, ATOMIC_MOVE);
        expect("renamed");
        Files.delete(file);
        expect(ABSENT);
        write("a.ini", "again");
        expect("again");
    }

    @Test
    void followsDirectoriesThatAppearOrAreReplaced() throws Exception {
        watch(root.resolve("a/b/c.ini"));
        write("a/b/c.ini", "created");
        expect("created");
        write("new/b/c.ini", "swapped");
        Files.move(root.resolve("a"), root.resolve("old"));
        Files.move(root.resolve("new"), root.resolve("a"));
        expect("swapped");
        write("a/b/c.ini", "edited");
        expect("edited");
    }

    @Test
    void followsALinkedFileToItsTarget() throws Exception {
        write("dotfiles/a.ini", "first");
        Files.createDirectory(root.resolve("config"));
        watch(Files.createSymbolicLink(root.resolve("config/a.ini"), Path.of("../dotfiles/a.ini")));
        write("dotfiles/a.ini", "edited");
        expect("edited");
        Files.move(write("dotfiles/a.tmp", "renamed"), root.resolve("dotfiles/a.ini"), ATOMIC_MOVE);
        expect("renamed");
    }

    @Test
    void followsALinkedDirectoryThatIsPointedElsewhere() throws Exception {
        write("one/a.ini", "one");
        write("two/a.ini", "two");
        Path link = Files.createSymbolicLink(root.resolve("current"), root.resolve("one"));
        watch(link.resolve("a.ini"));
        Files.move(Files.createSymbolicLink(root.resolve("next"), root.resolve("two")), link, ATOMIC_MOVE);
        expect("two");
        write("two/a.ini", "edited");
        expect("edited");
    }

    @Test
    void recoversFromALoopOfLinks() throws Exception {
        Path file = watch(Files.createSymbolicLink(root.resolve("a.ini"), Path.of("a.ini")));
        Files.move(write("a.tmp", "mended"), file, ATOMIC_MOVE);
        expect("mended");
    }

    @Test
    void reportsTheEntriesOfADirectory() throws Exception {
        Path icons = root.resolve("icons");
        watch = FileWatch.watch(List.of(icons), () -> seen.add(read(icons.resolve("a.svg"))));
        write("icons/a.svg", "created");
        expect("created");
        write("icons/a.svg", "edited");
        expect("edited");
    }

    @Test
    void ignoresNeighboursAndStopsWhenClosed() throws Exception {
        watch(write("a.ini", "first"));
        write("b.ini", "neighbour");
        assertThat(seen.poll(200, MILLISECONDS)).isNull();
        watch.close();
        write("a.ini", "late");
        assertThat(seen.poll(200, MILLISECONDS)).isNull();
    }

    @Test
    void outlivesAListenerThatThrows() throws Exception {
        Path file = write("a.ini", "first");
        watch = FileWatch.watch(List.of(file), () -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> seen.add(e.getMessage()));
            throw new IllegalStateException(read(file));
        });
        for (String text : List.of("second", "third")) {
            write("a.ini", text);
            expect(text);
        }
    }

    @Test
    void neverMissesTheLastOfManyChanges() throws Exception {
        Path file = watch(write("a/b/c.ini", "first"));
        Random random = new Random(7);
        for (int round = 0; round < 40; round++) {
            String text = "";
            for (int step = 0; step < 8; step++) {
                text = round + "." + step;
                switch (random.nextInt(4)) {
                    case 0 -> Files.move(root.resolve("a"), root.resolve("a" + text));
                    case 1 -> Files.delete(file);
                    case 2 -> Files.move(write("tmp", "passing"), file, ATOMIC_MOVE);
                    default -> write("a/b/neighbour", text);
                }
                write("a/b/c.ini", text);
            }
            expect(text);
        }
    }

    private Path watch(Path file) {
        watch = FileWatch.watch(List.of(file), () -> seen.add(read(file)));
        return file;
    }

    private Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            return ABSENT;
        }
    }

    private void expect(String text) throws InterruptedException {
        String found;
        do {
            found = seen.poll(20, SECONDS);
            assertThat(found).as("a call that finds '%s'", text).isNotNull();
        } while (!found.equals(text));
    }
}
