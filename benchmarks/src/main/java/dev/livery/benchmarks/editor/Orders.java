package dev.livery.benchmarks.editor;

import dev.livery.benchmarks.workbench.MeasuredProduct;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads the suite's orders: {@code work} asks for the CPU time so far, and any other line is a file to open. */
final class Orders {
    private Orders() {}

    static void follow(Consumer<String> open) {
        Thread.ofPlatform()
                .daemon()
                .start(() -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                        .lines()
                        .forEach(line -> {
                            if (line.equals("work")) {
                                System.out.println(MeasuredProduct.threadNanos());
                            } else {
                                open.accept(line);
                            }
                        }));
    }

    static String read(String file) {
        try {
            return Files.readString(Path.of(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
