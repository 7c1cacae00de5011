package dev.livery.bar.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.theme.Subscription;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The commands of one configuration. Each leads a process group, and a guardian shell ends the groups when its input
 * closes. That happens on a reload, and however the bar dies.
 */
public final class ChildProcesses implements AutoCloseable {
    public static final int MAX_OUTPUT_BYTES = 1 << 20;
    /** The status of a command that the bar has ended: a shell's for SIGKILL. */
    static final int ENDED = 137;

    private static final long GRACE_MILLIS = 300;
    private static final int MAX_RUNNING = 64;
    private static final long SWEEP_MILLIS = 10_000;

    /** A group that has ended is forgotten at the next command, before the system can give its number to another. */
    private static final String GUARDIAN = """
            trap '' INT TERM HUP
            groups=
            while read -r verb id; do
                [ "$verb" != term ] || kill -s TERM -- "-$id"
                [ "$verb" != kill ] || kill -s KILL -- "-$id"
                alive=
                for group in $groups; do
                    if kill -s 0 -- "-$group" || kill -s 0 "$group"; then alive="$alive $group"; fi
                done
                groups=$alive
                [ "$verb" != add ] || groups="$groups $id"
            done
            for group in $groups; do kill -s TERM -- "-$group" || kill -s TERM "$group"; done
            [ -z "$groups" ] || sleep 0.3 || sleep 1
            for group in $groups; do kill -s KILL -- "-$group"; done
            """;

    /**
     * How a command ended.
     *
     * @param errors the start of its standard error, where that was collected
     * @param fault why the bar ended it or did not start it, or empty
     */
    public record Outcome(String output, int status, String errors, String fault) {
        public static Outcome notStarted(IOException cause) {
            return new Outcome("", 127, "", "was not started: " + cause.getMessage());
        }
    }

    private final Map<String, String> environment;
    private final EventLoop loop;
    private int running;
    private @Nullable Process guardian;
    private Subscription sweep = () -> {};
    private boolean closed;

    public ChildProcesses(Map<String, String> environment, EventLoop loop) {
        this.environment = environment;
        this.loop = loop;
    }

    /** Starts an application for the user, which is theirs and outlives the bar. */
    public Process launch(String command) throws IOException {
        return shell(command)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** Starts a command that may run until the configuration ends. */
    public Process spawn(String command) throws IOException {
        return start(shell(command)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT));
    }

    /** Starts a command whose output the caller must read. */
    Process open(String command, ErrorOutput errors) throws IOException {
        Process process = start(shell(command).redirectError(errors.sink()));
        // What it leaves in the background would hold its output open, and hide that it has ended.
        var _ = process.onExit().thenRun(() -> loop.after(GRACE_MILLIS, () -> end(process)));
        return process;
    }

    /** Asks a command's group to end, and kills what is left of it a moment later. */
    void end(Process process) {
        sendToGuardian("term " + process.pid());
        loop.after(GRACE_MILLIS, () -> sendToGuardian("kill " + process.pid()));
    }

    /**
     * Runs a command and completes with its outcome, on another thread and within the time.
     *
     * @param captures whether to collect its output, rather than pass it on
     * @param detaches whether what it leaves running is the user's
     */
    public CompletableFuture<Outcome> run(String command, long millis, boolean captures, boolean detaches) {
        ErrorOutput errors = null;
        try {
            ProcessBuilder builder = shell(command);
            if (captures) {
                errors = new ErrorOutput();
                builder.redirectError(errors.sink());
            } else {
                builder.redirectOutput(ProcessBuilder.Redirect.INHERIT).redirectError(ProcessBuilder.Redirect.INHERIT);
            }
            return follow(detaches ? builder.start() : start(builder), errors, millis, detaches);
        } catch (IOException e) {
            if (errors != null) {
                errors.close();
            }
            return CompletableFuture.completedFuture(Outcome.notStarted(e));
        }
    }

    private CompletableFuture<Outcome> follow(
            Process process, @Nullable ErrorOutput errors, long millis, boolean detaches) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        CompletableFuture<String> fault = new CompletableFuture<>();
        Thread.ofPlatform().daemon().name("livery-command").start(() -> fault.complete(collect(process, output)));
        String late = "took more than " + Numbers.trimmed(millis / 1000.0, 3) + " s and was "
                + (detaches ? "left running" : "ended");
        return fault.completeOnTimeout(late, millis, TimeUnit.MILLISECONDS).thenApply(why -> {
            if (!why.isEmpty() && !detaches) {
                sendToGuardian("kill " + process.pid());
            }
            int status = why.isEmpty() ? process.exitValue() : ENDED;
            return new Outcome(output.toString(UTF_8), status, errors == null ? "" : errors.finish(), why);
        });
    }

    public synchronized boolean isClosed() {
        return closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        sweep.close();
        try {
            if (guardian != null) {
                guardian.getOutputStream().close();
            }
        } catch (IOException _) {
            // The pipe is closed all the same.
        }
    }

    private static String collect(Process process, ByteArrayOutputStream output) {
        try (InputStream in = process.getInputStream()) {
            byte[] buffer = new byte[8192];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                output.write(buffer, 0, Math.min(count, MAX_OUTPUT_BYTES - output.size()));
                if (output.size() == MAX_OUTPUT_BYTES) {
                    return "printed more than 1 MB and was ended";
                }
            }
            process.waitFor();
            return "";
        } catch (IOException | InterruptedException e) {
            return "could not be read: " + e.getMessage();
        }
    }

    private synchronized Process start(ProcessBuilder builder) throws IOException {
        if (closed || running == MAX_RUNNING) {
            throw new IOException(
                    closed ? "the configuration has ended" : MAX_RUNNING + " commands are running already");
        }
        if (guardian == null || !guardian.isAlive()) {
            guardian = shell(GUARDIAN)
                    .redirectInput(ProcessBuilder.Redirect.PIPE)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            sweep();
        }
        Process process = builder.start();
        running++;
        sendToGuardian("add " + process.pid());
        var _ = process.onExit().thenRun(this::ended);
        return process;
    }

    private synchronized void ended() {
        running--;
    }

    private synchronized void sweep() {
        sweep.close();
        sendToGuardian("sweep");
        sweep = closed ? sweep : loop.after(SWEEP_MILLIS, this::sweep);
    }

    private synchronized void sendToGuardian(String line) {
        try {
            if (guardian != null && !closed) {
                guardian.getOutputStream().write((line + "\n").getBytes(UTF_8));
                guardian.getOutputStream().flush();
            }
        } catch (IOException _) {
            // Someone has killed the guardian; the next command starts another.
        }
    }

    /** Outside a UTF-8 locale Java would turn each character beyond ASCII into "?", which is also a pattern. */
    private static String spelledForLocale(String command) {
        if ("UTF-8".equals(System.getProperty("sun.jnu.encoding"))
                || command.chars().allMatch(c -> c < 128)) {
            return command;
        }
        StringBuilder octal = new StringBuilder();
        for (byte b : command.getBytes(UTF_8)) {
            octal.append('\\').append(Integer.toOctalString(b & 0xff));
        }
        return "eval \"$(printf '" + octal + "')\"";
    }

    private ProcessBuilder shell(String command) {
        ProcessBuilder builder = new ProcessBuilder("setsid", "sh", "-c", spelledForLocale(command))
                .redirectInput(new File("/dev/null"));
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }
}
