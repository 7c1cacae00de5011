package dev.livery.benchmarks.editor;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Go to File in a {@link MeasuredEditor}, driven by real keys and watched through the pixels of its rows. */
public final class PickerWindow implements AutoCloseable {
    private static final long PAUSE = Duration.ofMillis(120).toNanos();

    private final EditorWindow editor;
    private final Screen screen;
    private final Program keyboard;
    /** Some titles of the list, well below the field and its caret. */
    private final Rectangle rows;

    /** Starts the program, and has it list the folder once. */
    public PickerWindow(TestDesktop desktop, List<String> command, Path folder) {
        editor = new EditorWindow(desktop, command);
        screen = desktop.screen();
        keyboard = desktop.start("xdotool", "-");
        Rectangle window = screen.awaitWindow(MeasuredEditor.TITLE);
        rows = new Rectangle(window.x + window.width / 2 - 244, window.y + 180, 160, 26);
        editor.order(folder);
        editor.awaitRest();
        press("ctrl+p");
        editor.awaitRest();
    }

    /** Presses a key that changes the rows, and returns the nanoseconds until the screen shows that. */
    public long press(String key) {
        int before = pixels();
        long start = System.nanoTime();
        keyboard.send("key --delay 0 " + key);
        editor.await("the key " + key, () -> pixels() != before);
        long elapsed = System.nanoTime() - start;
        LockSupport.parkNanos(PAUSE);
        return elapsed;
    }

    @Override
    public void close() {
        keyboard.close();
        editor.close();
    }

    /** Reads few, since each costs the clock some microseconds. */
    private int pixels() {
        int hash = 0;
        for (int y = rows.y; y < rows.y + rows.height; y += 13) {
            for (int x = rows.x; x < rows.x + rows.width; x += 5) {
                hash = 31 * hash + screen.pixel(x, y);
            }
        }
        return hash;
    }
}
