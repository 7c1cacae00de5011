package dev.livery.benchmarks.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * 10 MB of Java. Its first line is a comment of stripes, so that each character typed before them turns a pixel from ink
 * to paper or back. A solid banner follows, by which the suite sees that the file is drawn.
 */
public final class SourceFile {
    private static final int SIZE = 10_000_000;
    private static final String METHOD = """
                /** Adds up the entries of table %1$d that pass the limit. */
                public static long total%1$d(List<Entry> entries, int limit) {
                    long sum = 0; // Counted in whole units.
                    for (Entry entry : entries) {
                        if (entry.size() > limit && !entry.name().equals("table-%1$d")) {
                            sum += entry.size() * %1$d;
                        }
                    }
                    return sum;
                }

            """;

    private SourceFile() {}

    public static Path write(Path folder) throws IOException {
        StringBuilder text = new StringBuilder("// " + "█ ".repeat(45) + "\n\n");
        text.append(("// " + "█".repeat(90) + "\n").repeat(12)).append("final class Large {\n");
        for (int i = 0; text.length() < SIZE; i++) {
            text.append(METHOD.formatted(i));
        }
        return Files.writeString(folder.resolve("Large.java"), text.append("}\n"));
    }

    /** Writes one line of minified JSON, which starts with the stripes and the banner. */
    public static Path writeOneLine(Path folder, int length) throws IOException {
        StringBuilder text = new StringBuilder("[\" " + "█ ".repeat(42) + "█".repeat(1200) + "\"");
        for (int i = 0; text.length() < length; i++) {
            text.append(",{\"id\":").append(i).append(",\"tags\":[\"a\",\"b\"]}");
        }
        return Files.writeString(folder.resolve("line-" + length + ".json"), text.append("]"));
    }
}
