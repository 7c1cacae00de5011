package dev.livery.testdesktop;

import java.nio.file.Path;
import java.util.List;

/** A sound server that knows none of the machine's devices. */
final class PulseAudio {
    // The socket comes last, so that the first client finds the devices.
    private static final String SCRIPT = """
            load-module module-null-sink sink_name=speakers sink_properties=device.description=Speakers
            load-module module-null-source source_name=microphone description=Microphone
            set-default-source microphone
            load-module module-native-protocol-unix auth-anonymous=1 socket=%s
            """;

    private PulseAudio() {}

    static Program start(Session session) {
        Path socket = session.directory("XDG_RUNTIME_DIR").resolve("pulse-socket");
        Path script = session.write("pulse.pa", SCRIPT.formatted(socket));
        Program server = session.start(List.of(
                "pulseaudio",
                "-n",
                "--file=" + script,
                "--daemonize=no",
                "--use-pid-file=no",
                "--exit-idle-time=-1",
                "--realtime=no",
                "--high-priority=no",
                "--disable-shm=yes"));
        server.await(
                "the sound server", () -> session.run(List.of("pactl", "info")).status() == 0);
        return server;
    }
}
