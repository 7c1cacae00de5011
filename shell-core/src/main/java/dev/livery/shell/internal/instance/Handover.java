package dev.livery.shell.internal.instance;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One attempt to give a request to the running instance. */
final class Handover {
    /** How much longer an instance may take that says it is still starting. */
    private static final int START_FACTOR = 6;

    enum Outcome {
        TAKEN,
        /** Nobody listens yet or any more, so another attempt may do. */
        ABSENT,
        HUNG
    }

    private Handover() {}

    static Outcome attempt(Path socket, Request request, Duration patience) throws InterruptedException {
        try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            Callable<Integer> next = () -> Channels.newInputStream(channel).read();
            int answer = within(patience, channel, () -> {
                channel.connect(UnixDomainSocketAddress.of(socket));
                request.write(Channels.newOutputStream(channel));
                return next.call();
            });
            if (answer == Request.STARTING) {
                answer = within(patience.multipliedBy(START_FACTOR), channel, next);
            }
            return answer == Request.TAKEN ? Outcome.TAKEN : Outcome.ABSENT;
        } catch (IOException | ExecutionException e) {
            return Outcome.ABSENT;
        } catch (TimeoutException e) {
            return Outcome.HUNG;
        }
    }

    /** A Unix socket's calls have no time limit. Closing the channel ends the thread. */
    private static int within(Duration limit, SocketChannel channel, Callable<Integer> step)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        FutureTask<Integer> task = new FutureTask<>(step);
        Thread.ofPlatform().daemon().name("livery-instance").start(task);
        try {
            return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            // Closing waits for that thread, and until then the other side could still answer and open the files too.
            if (channel.isConnected()) {
                channel.shutdownInput();
            }
            throw e;
        }
    }
}
