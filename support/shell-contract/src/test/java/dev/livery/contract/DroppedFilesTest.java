package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Files that are dragged from another program, which here is one of Swing's. */
@Tag("x11")
class DroppedFilesTest extends EditorContract {
    @Test
    void filesDroppedOnTheEditorAreOpenedAndNotTyped() throws IOException {
        open(Files.writeString(files.resolve("target.txt"), "text"));
        Path first = Files.writeString(files.resolve("two words.txt"), "dropped");
        Path second = Files.writeString(files.resolve("dropped.tally"), "I");
        Program source = user.desktop.start(TestDesktop.java(FileManager.class, first.toString(), second.toString()));
        try {
            source.await("its window", () -> source.lines().contains("ready"));
            user.carry(new Point(50, 750), new Point(80, 720));
            user.glide(user.at("editor", "target.txt"));
            user.hoversUntil("the drop's acceptance", snapshot -> source.lines().contains("accepted"));
            user.screen.release(1);
            user.reads("Tally of I");
        } finally {
            ProcessHandle.of(source.pid()).ifPresent(ProcessHandle::destroy);
        }
        assertThat(user.snapshot().all("tab")).hasSize(3);
        open(files.resolve("target.txt"));
        titleIs("target.txt");
    }
}
