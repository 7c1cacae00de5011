package dev.livery.contract.files;

import dev.livery.theme.dialog.FileRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A window that opens a file dialog when a line tells it to, and prints the answers and the keys that it gets. */
abstract class AskingProgram {
    static final String TITLE = "Owner \u00e9";

    private CompletableFuture<List<Path>> answer;

    /** Starts the toolkit, and runs {@code started} on its thread. */
    abstract void start(Runnable started);

    abstract void later(Runnable work);

    /** Shows a window with a text field, and prints each key that the field gets. */
    abstract void showWindow();

    abstract void closeWindow();

    abstract CompletableFuture<List<Path>> choose(FileRequest request);

    public static void main(String[] arguments) throws IOException {
        AskingProgram program = switch (arguments[0]) {
            case "fx" -> new FxAsker();
            case "gtk" -> new GtkAsker();
            default -> new SwingAsker();
        };
        program.start(() -> System.out.println("started"));
        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = commands.readLine(); line != null; line = commands.readLine()) {
            String[] words = line.split("\t", -1);
            program.later(() -> program.obey(words));
        }
        System.exit(0);
    }

    private void obey(String[] words) {
        switch (words[0]) {
            case "show" -> showWindow();
            case "close" -> closeWindow();
            case "cancel" -> answer.cancel(false);
            case "ping" -> System.out.println("pong");
            default -> ask(request(words[0]).withTitle(words[1]).withFolder(Path.of(words[2])));
        }
    }

    private static FileRequest request(String kind) {
        return switch (kind) {
            case "open" -> FileRequest.open();
            case "several" ->
                FileRequest.openSeveral().withFilter("Notes", "txt").withFilter("All", "*");
            case "save" -> FileRequest.save().withName("n\u00e9w #1 100%.txt");
            default -> FileRequest.selectFolder();
        };
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private void ask(FileRequest request) {
        Thread toolkit = Thread.currentThread();
        answer = choose(request);
        answer.whenComplete(
                (files, failure) -> System.out.println((toolkit.equals(Thread.currentThread()) ? "answer " : "stray ")
                        + (failure != null
                                ? failure.getClass().getSimpleName()
                                : files.stream().map(Path::toUri).sorted().toList())));
    }
}
