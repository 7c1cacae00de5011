package dev.livery.bar.internal.audio;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * A sink or a source.
 *
 * @param percent the average of the channels
 * @param paired whether a sink has a monitor, or a source is one
 */
record Device(int index, String description, int channels, long percent, boolean muted, boolean paired) {
    private static final int MAX_CHANNELS = 32;
    private static final double FULL_VOLUME = 0x10000;

    // Offsets in pa_sink_info and pa_source_info, which begin alike and only ever grow at the end.
    private static final int NAME = 0;
    private static final int INDEX = 8;
    private static final int DESCRIPTION = 16;
    private static final int VOLUME = 172;
    private static final int MUTE = 304;
    private static final int MONITOR = 308;

    static Device at(long address) {
        MemorySegment info = Libpulse.memory(address, MONITOR + 4L);
        int channels = Math.clamp(info.get(JAVA_BYTE, VOLUME), 1, MAX_CHANNELS);
        long sum = 0;
        for (int channel = 1; channel <= channels; channel++) {
            sum += Integer.toUnsignedLong(info.get(JAVA_INT, VOLUME + 4L * channel));
        }
        String description = Libpulse.text(info.get(JAVA_LONG, DESCRIPTION));
        return new Device(
                info.get(JAVA_INT, INDEX),
                description.isBlank() ? Libpulse.text(info.get(JAVA_LONG, NAME)) : description,
                channels,
                Math.round(100 * sum / FULL_VOLUME / channels),
                info.get(JAVA_INT, MUTE) != 0,
                info.get(JAVA_INT, MONITOR) != -1);
    }

    /** Returns a {@code pa_cvolume} with each of this device's channels at one level. */
    MemorySegment volume(long wantedPercent, Arena arena) {
        MemorySegment volume = arena.allocate(JAVA_INT, 1L + MAX_CHANNELS);
        volume.set(JAVA_BYTE, 0, (byte) channels);
        for (int channel = 1; channel <= channels; channel++) {
            volume.setAtIndex(JAVA_INT, channel, (int) Math.round(wantedPercent * FULL_VOLUME / 100));
        }
        return volume;
    }
}
