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
record Device(
        int index,
        String name,
        String description,
        int channels,
        long percent,
        boolean muted,
        boolean paired,
        Hardware hardware) {
    private static final int MAX_CHANNELS = 32;
    private static final double FULL_VOLUME = 0x10000;

    // Offsets in pa_sink_info and pa_source_info, which begin alike and only ever grow at the end.
    private static final int NAME = 0;
    private static final int INDEX = 8;
    private static final int DESCRIPTION = 16;
    private static final int VOLUME = 172;
    private static final int MUTE = 304;
    private static final int MONITOR = 308;
    private static final int PROPERTIES = 344;
    private static final int ACTIVE_PORT = 392;
    // And in the info of a port, which begins with its name.
    private static final int AVAILABLE = 20;
    private static final int NOT_AVAILABLE = 1;

    static Device at(long address) {
        MemorySegment info = Libpulse.memory(address, ACTIVE_PORT + 8L);
        int channels = Math.clamp(info.get(JAVA_BYTE, VOLUME), 1, MAX_CHANNELS);
        long sum = 0;
        for (int channel = 1; channel <= channels; channel++) {
            sum += Integer.toUnsignedLong(info.get(JAVA_INT, VOLUME + 4L * channel));
        }
        String name = Libpulse.text(info.get(JAVA_LONG, NAME));
        String description = Libpulse.text(info.get(JAVA_LONG, DESCRIPTION));
        return new Device(
                info.get(JAVA_INT, INDEX),
                name,
                description.isBlank() ? name : description,
                channels,
                Math.round(100 * sum / FULL_VOLUME / channels),
                info.get(JAVA_INT, MUTE) != 0,
                info.get(JAVA_INT, MONITOR) != -1,
                hardware(name, info.get(JAVA_LONG, PROPERTIES), info.get(JAVA_LONG, ACTIVE_PORT)));
    }

    private static Hardware hardware(String name, long properties, long portAddress) {
        MemorySegment port = Libpulse.memory(portAddress, AVAILABLE + 4L);
        return new Hardware(
                portAddress == 0 ? "" : Libpulse.text(port.get(JAVA_LONG, NAME)),
                Libpulse.property(properties, "device.form_factor"),
                name.startsWith("bluez")
                        || Libpulse.property(properties, "device.bus").equals("bluetooth"),
                portAddress != 0 && port.get(JAVA_INT, AVAILABLE) == NOT_AVAILABLE);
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
