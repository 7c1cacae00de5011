package dev.livery.contract;

import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** An editor, with some samples of its API. Each line of its input is a command's id and, after a space, its payload. */
final class EditorProduct {
    private EditorProduct() {}

    public static void main(String[] arguments) {
        Workbench.run(SampleDocuments.addTo(SampleDrawing.addTo(Product.builder("editor", "Editor")))
                .configDirectory(Path.of(arguments[0]))
                .editor()
                .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> obey(workbench)))
                .build());
    }

    static void obey(Workbench workbench) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> {
                    String[] words = (line + " ").split(" ", 2);
                    workbench.runLater(() -> workbench.dispatch(words[0], words[1].strip()));
                });
    }
}
