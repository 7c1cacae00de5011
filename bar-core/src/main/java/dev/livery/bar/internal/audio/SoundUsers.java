package dev.livery.bar.internal.audio;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The programs that record from a microphone, and those that play. */
public record SoundUsers(List<String> recording, List<String> playing) {
    /** Sources, and streams of both directions. */
    private static final int EVENTS = 0x2 | 0x4 | 0x8;

    /** Calls the listener on a thread of its own, with nothing while there is no server. */
    public static void follow(ProviderContext context, Consumer<Optional<SoundUsers>> listener) {
        new SoundThread<SoundUsers>(context, "streams", EVENTS, SoundUsers::read, listener).start();
    }

    private static Optional<SoundUsers> read(SoundServer server) throws IOException {
        // A visualiser records from a sink's monitor, which is no microphone.
        List<Integer> microphones =
                server.devices(Direction.INPUT).stream().map(Device::index).toList();
        return Optional.of(new SoundUsers(
                server.list("source_output", Stream::recordingAt).stream()
                        .filter(stream -> stream.active() && microphones.contains(stream.device()))
                        .map(Stream::program)
                        .toList(),
                server.list("sink_input", Stream::playingAt).stream()
                        .filter(Stream::active)
                        .map(Stream::program)
                        .toList()));
    }

    /** A stream is active unless it is paused, is a mixer's level meter, or is the server's own. */
    private record Stream(String program, int device, boolean active) {
        // Offsets in pa_source_output_info and pa_sink_input_info, which begin alike.
        private static final int NAME = 8;
        private static final int CLIENT = 20;
        private static final int DEVICE = 24;

        static Stream recordingAt(long address) {
            return at(address, 192, 208, 216);
        }

        static Stream playingAt(long address) {
            return at(address, 320, 344, 352);
        }

        private static Stream at(long address, int resampler, int proplist, int corked) {
            MemorySegment info = Libpulse.memory(address, corked + 4L);
            long properties = info.get(JAVA_LONG, proplist);
            String program = Libpulse.property(properties, "application.name");
            boolean meter = Libpulse.text(info.get(JAVA_LONG, resampler)).equals("peaks")
                    || Libpulse.property(properties, "stream.monitor").equals("true");
            return new Stream(
                    program.isBlank() ? Libpulse.text(info.get(JAVA_LONG, NAME)) : program,
                    info.get(JAVA_INT, DEVICE),
                    info.get(JAVA_INT, corked) == 0 && info.get(JAVA_INT, CLIENT) != -1 && !meter);
        }
    }
}
