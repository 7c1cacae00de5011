package dev.livery.testdesktop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Gives a parser valid inputs, which it must accept, and then seeded mutations of them, on which it may neither hang nor
 * throw anything but its documented exception. {@code scripts/fuzz} runs the tests tagged {@code fuzz} for longer.
 */
public final class Fuzz {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int SHOWN_BYTES = 1500;

    private final int rounds;
    private final @Nullable Class<? extends Exception> refusal;

    /** Reads one input, and asserts what must hold of any result. */
    public interface Parser<T> {
        /** Reads the input. */
        void read(T input) throws Exception;
    }

    private Fuzz(int rounds, @Nullable Class<? extends Exception> refusal) {
        this.rounds = rounds;
        this.refusal = refusal;
    }

    /** Makes this many mutations, unless the property {@code livery.fuzz.rounds} gives another number. */
    public static Fuzz rounds(int rounds) {
        return new Fuzz(Integer.getInteger("livery.fuzz.rounds", rounds), null);
    }

    /** Lets the parser refuse a mutation with exactly this class of exception. */
    public Fuzz allowing(Class<? extends Exception> refusal) {
        return new Fuzz(rounds, refusal);
    }

    /** Runs a parser of text. */
    public void texts(List<String> valid, Parser<String> parser) {
        bytes(
                valid.stream().map(text -> text.getBytes(UTF_8)).toList(),
                input -> parser.read(new String(input, UTF_8)));
    }

    /** Runs a parser of bytes. */
    public void bytes(List<byte[]> valid, Parser<byte[]> parser) {
        AtomicReference<byte[]> current = new AtomicReference<>(new byte[0]);
        FutureTask<Boolean> run = new FutureTask<>(() -> {
            for (byte[] input : valid) {
                current.set(input);
                parser.read(input);
            }
            Mutator mutator = new Mutator(Long.getLong("livery.fuzz.seed", 1), valid);
            for (int round = 0; round < rounds; round++) {
                byte[] input = mutator.next();
                current.set(input);
                readOrRefuse(parser, input);
            }
            return true;
        });
        Thread worker = new Thread(run);
        worker.setDaemon(true);
        worker.start();
        while (true) {
            byte[] before = current.get();
            try {
                run.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
                return;
            } catch (ExecutionException | InterruptedException e) {
                Throwable cause = e.getCause() != null ? e.getCause() : e;
                throw new AssertionError(cause + " for the input " + show(current.get()), cause);
            } catch (TimeoutException e) {
                if (current.compareAndSet(before, before)) {
                    e.setStackTrace(worker.getStackTrace());
                    throw new AssertionError("no end in " + TIMEOUT.toSeconds() + " s for " + show(before), e);
                }
            }
        }
    }

    private void readOrRefuse(Parser<byte[]> parser, byte[] input) throws Exception {
        try {
            parser.read(input);
        } catch (Exception e) {
            // A subclass, such as NumberFormatException, is an accident whose message tells a user little.
            if (!e.getClass().equals(refusal)) {
                throw e;
            }
        }
    }

    private static String show(byte[] input) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(input.length, SHOWN_BYTES); i++) {
            byte next = input[i];
            text.append(next >= ' ' && next < 127 && next != '\\' ? (char) next : "\\x%02x".formatted(next));
        }
        return "of " + input.length + " bytes: " + text;
    }
}
