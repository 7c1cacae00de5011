package dev.livery.benchmarks.bar;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/** What the kernel says that a process uses. */
public final class Usage {
    private Usage() {}

    public static long residentKilobytes(long pid) throws IOException {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + pid + "/status"))) {
            return Long.parseLong(lines.filter(line -> line.startsWith("VmRSS:"))
                    .findFirst()
                    .orElseThrow()
                    .replaceAll("\\D", ""));
        }
    }

    /** Reads the process's own clock, which is finer than {@code /proc} and keeps the time of threads that have ended. */
    @SuppressWarnings("restricted")
    public static Duration processorTime(long pid) throws IOException {
        Linker linker = Linker.nativeLinker();
        MethodHandle clockOf = linker.downcallHandle(
                linker.defaultLookup().findOrThrow("clock_getcpuclockid"),
                FunctionDescriptor.of(JAVA_INT, JAVA_INT, ADDRESS));
        MethodHandle read = linker.downcallHandle(
                linker.defaultLookup().findOrThrow("clock_gettime"),
                FunctionDescriptor.of(JAVA_INT, JAVA_INT, ADDRESS));
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment clock = arena.allocate(JAVA_INT);
            MemorySegment time = arena.allocate(JAVA_LONG, 2);
            if ((int) clockOf.invokeExact((int) pid, clock) == 0
                    && (int) read.invokeExact(clock.get(JAVA_INT, 0), time) == 0) {
                return Duration.ofSeconds(time.getAtIndex(JAVA_LONG, 0), time.getAtIndex(JAVA_LONG, 1));
            }
        } catch (Throwable e) {
            throw new IOException("cannot read the clock of process " + pid, e);
        }
        throw new IOException("process " + pid + " has ended");
    }
}
