package dev.livery.shell.editor.internal;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** A process that types numbered lines into the editor until it is killed, and prints what it has typed and saved. */
final class TypingProcess {
    private TypingProcess() {}

    /** Takes the product's folder, the file, the number of lines to save after, and the first line's number. */
    public static void main(String[] arguments) {
        int savesEvery = Integer.parseInt(arguments[2]);
        EditorDriver.run(Path.of(arguments[0]), editor -> {
            editor.open(Path.of(arguments[1]));
            // Its parent may itself be killed, which closes the pipe.
            for (int number = Integer.parseInt(arguments[3]); !System.out.checkError(); number++) {
                editor.type(number + "\n");
                System.out.println("typed " + number + " " + System.currentTimeMillis());
                if (number % savesEvery == 0) {
                    System.out.println("saving " + number);
                    editor.command("save_buffer", "");
                    System.out.println((editor.tabs().getFirst().startsWith("*") ? "failed " : "saved ") + number);
                }
                LockSupport.parkNanos(25_000_000);
            }
        });
    }
}
