package dev.livery.testdesktop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A real MPRIS player with no window and no sound. */
public final class Mpv {
    private static final String PLUGIN = "/usr/lib/mpv-mpris/mpris.so";
    private static final int RATE = 8000;

    private Mpv() {}

    /** Starts to play silent tracks of 200 seconds with these titles, from {@code ~/music}, on the desktop's bus. */
    public static Program play(TestDesktop desktop, String... titles) {
        List<String> command = new ArrayList<>(List.of(
                "mpv",
                "--no-config",
                "--script=" + PLUGIN,
                "--ytdl=no",
                "--osc=no",
                "--no-video",
                "--ao=null",
                "--no-terminal",
                "--idle=yes"));
        for (String title : titles) {
            Path file = desktop.write("music/" + title.hashCode() + ".wav", "");
            try {
                Files.write(file, wave(title));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            command.add(file.toString());
        }
        return desktop.withBus().start(command);
    }

    private static byte[] wave(String title) {
        ByteBuffer format = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
        // Plain samples, one channel, one byte each.
        format.putShort((short) 1)
                .putShort((short) 1)
                .putInt(RATE)
                .putInt(RATE)
                .putShort((short) 1)
                .putShort((short) 8);
        byte[] silence = new byte[200 * RATE];
        Arrays.fill(silence, (byte) 0x80);
        byte[] tags = chunk(
                "LIST",
                bytes("INFO"),
                chunk("INAM", bytes(title)),
                chunk("IART", bytes("Null Sink")),
                chunk("IPRD", bytes("Test Tones")));
        return chunk("RIFF", bytes("WAVE"), chunk("fmt ", format.array()), tags, chunk("data", silence));
    }

    private static byte[] chunk(String name, byte[]... parts) {
        int size = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteBuffer chunk = ByteBuffer.allocate(8 + size + size % 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(bytes(name))
                .putInt(size);
        Arrays.stream(parts).forEach(chunk::put);
        return chunk.array();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
