package dev.livery.testdesktop;

import java.util.ArrayList;
import java.util.List;

/** A real MPRIS player with no window and no sound. */
public final class Mpv {
    private static final String PLUGIN = "/usr/lib/mpv-mpris/mpris.so";

    private Mpv() {}

    /** Starts to play tracks of 200 seconds with these titles, on the desktop's bus. */
    public static Program play(TestDesktop desktop, String... titles) {
        List<String> command = new ArrayList<>(List.of(
                "mpv",
                "--no-config",
                "--script=" + PLUGIN,
                "--load-scripts=no",
                "--ytdl=no",
                "--osc=no",
                "--no-video",
                "--ao=null",
                "--no-terminal",
                "--idle=yes",
                "--demuxer=rawaudio",
                "--demuxer-rawaudio-format=u8",
                "--demuxer-rawaudio-channels=1",
                "--demuxer-rawaudio-rate=8000"));
        String samples = desktop.write("music/" + titles[0].hashCode() + ".raw", "\u007f".repeat(200 * 8000))
                .toString();
        for (String title : titles) {
            command.addAll(List.of("--{", "--force-media-title=" + title, samples, "--}"));
        }
        return desktop.withBus().start(command);
    }
}
