package dev.livery.bar.internal.script;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.process.ChildProcesses;
import dev.livery.bar.internal.process.ChildProcesses.Outcome;
import dev.livery.bar.internal.process.LineStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The commands of one configuration that Lua does not wait for. */
final class Commands {
    /** A program of the user's that has run for longer did start, and how it ends is not the bar's business. */
    private static final long START_NANOS = TimeUnit.SECONDS.toNanos(10);

    private static final int MAX_QUOTED = 200;

    private final Script script;
    private final ChildProcesses children;
    private final EventLoop loop;
    private final Messages messages;
    private final Map<String, LineStream> streams = new HashMap<>();

    Commands(Script script, ChildProcesses children, ScriptContext context) {
        this.script = script;
        this.children = children;
        loop = context.loop();
        messages = context.services().messages();
    }

    /**
     * Starts a command whose output is the bar's, and returns whether it started.
     *
     * @param place what a message about it begins with
     */
    boolean spawn(String command, boolean detached, String place) {
        String subject = place + "the command " + command.substring(0, Math.min(command.length(), MAX_QUOTED));
        long began = System.nanoTime();
        try {
            Process process = detached ? children.launch(command) : children.spawn(command);
            var _ = process.onExit().thenRun(() -> {
                boolean matters = detached ? System.nanoTime() - began < START_NANOS : !children.isClosed();
                if (process.exitValue() != 0 && matters) {
                    messages.warn(subject + " ended with status " + process.exitValue());
                }
            });
            return true;
        } catch (IOException e) {
            messages.warn(subject + " was not started: " + e.getMessage());
            return false;
        }
    }

    void start(String command, long millis, String id) {
        var _ = children.run(command, millis, true, false)
                .thenAcceptAsync(outcome -> finished(id, outcome), loop::post);
    }

    void stream(String command, boolean latestOnly, String id) {
        try {
            streams.put(
                    id,
                    new LineStream(
                            children,
                            loop,
                            command,
                            latestOnly,
                            line -> script.dispatch("line", id, line),
                            outcome -> finished(id, outcome)));
        } catch (IOException e) {
            loop.post(() -> finished(id, Outcome.notStarted(e)));
        }
    }

    void endStream(String id) {
        LineStream stream = streams.remove(id);
        if (stream != null) {
            stream.close();
        }
    }

    void endStreams() {
        streams.values().forEach(LineStream::close);
        streams.clear();
    }

    private void finished(String id, Outcome outcome) {
        streams.remove(id);
        if (!children.isClosed()) {
            script.dispatch(
                    "finished",
                    id,
                    outcome.output(),
                    Integer.toString(outcome.status()),
                    outcome.errors(),
                    outcome.fault());
        }
    }
}
