package dev.livery.shell;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/** A process that types numbered lines into the editor until it is killed, and prints what it has typed and saved. */
final class Typist {
    private Typist() {}

    /** Takes the product's folder, the file, the number of lines to save after, and the first line's number. */
    public static void main(String[] arguments) {
        int savesEvery = Integer.parseInt(arguments[2]);
        Desk.run(Path.of(arguments[0]), desk -> {
            desk.open(Path.of(arguments[1]));
            // Its parent may itself be killed, which closes the pipe.
            for (int number = Integer.parseInt(arguments[3]); !System.out.checkError(); number++) {
                desk.type(number + "\n");
                System.out.println("typed " + number + " " + System.currentTimeMillis());
                if (number % savesEvery == 0) {
                    System.out.println("saving " + number);
                    desk.command("save_buffer", "");
                    System.out.println((desk.tabs().getFirst().startsWith("*") ? "failed " : "saved ") + number);
                }
                LockSupport.parkNanos(25_000_000);
            }
        });
    }
}
