package dev.livery.benchmarks.bar;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.testdesktop.TestDesktop;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** A bar whose Wayland requests are read as it sends them. A frame is a buffer that it attaches to a surface. */
public final class TracedBar implements AutoCloseable {
    private final Process process;
    private final BufferedReader trace;
    private final long started;

    public TracedBar(TestDesktop desktop, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().clear();
        builder.environment().putAll(desktop.environment());
        builder.environment().put("WAYLAND_DEBUG", "client");
        started = System.nanoTime();
        process = builder.start();
        trace = process.errorReader(UTF_8);
    }

    /** Waits for the next frame, and returns the nanoseconds since the start. */
    public long nextFrame() throws IOException {
        String last = "";
        for (String line = trace.readLine(); line != null; line = trace.readLine()) {
            if (line.contains(".attach(wl_buffer")) {
                return System.nanoTime() - started;
            }
            last = line;
        }
        throw new IOException("the bar ended with: " + last);
    }

    @Override
    public void close() throws IOException {
        process.toHandle().destroy();
        trace.transferTo(Writer.nullWriter());
        process.onExit().join();
    }
}
