package dev.livery.bar.internal.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.provider.HostedProvider;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** PipeWire, WirePlumber and pipewire-pulse, with devices that are silent or show a test picture. */
class PipeWireTest {
    private static final String DEVICES = """
            context.spa-libs = { videotestsrc = videotestsrc/libspa-videotestsrc }
            context.objects = [
              { factory = adapter args = { factory.name = support.null-audio-sink node.name = speakers
                  node.description = Speakers media.class = Audio/Sink audio.position = "FL,FR" priority.session = 9 } }
              { factory = adapter args = { factory.name = support.null-audio-sink node.name = usb
                  node.description = Headset device.form-factor = headset media.class = Audio/Sink audio.position = "FL,FR" } }
              { factory = adapter args = { factory.name = support.null-audio-sink node.name = microphone
                  node.description = Microphone media.class = Audio/Source/Virtual audio.position = MONO priority.session = 99 } }
              { factory = spa-node-factory args = { factory.name = videotestsrc node.name = screen media.class = Video/Source } }
              { factory = spa-node-factory args = { factory.name = videotestsrc node.name = camera media.class = Video/Source
                  media.role = Camera } }
            ]
            """;

    private final TestDesktop desktop = TestDesktop.create().withBus();
    private final Path runtime = Path.of(desktop.environment().get("XDG_RUNTIME_DIR"));

    PipeWireTest() {
        desktop.withEnv("PULSE_SERVER", "unix:" + runtime.resolve("pulse/native"));
    }

    @AfterEach
    void stop() {
        desktop.close();
    }

    @Test
    void eachOrderStartsFromTheResultOfTheOneBefore() {
        HostedProvider audio = new HostedProvider(desktop, "audio");
        startPipeWire();
        audio.restart().reads("sink=Speakers", "id=speakers", "volume=100");
        for (int percent = 95; percent >= 70; percent -= 5) {
            assertThat(audio.call("set_volume percent " + percent)).isTrue();
            assertThat(audio.value("volume")).isEqualTo(Integer.toString(percent));
        }
        audio.call("toggle_mute");
        assertThat(audio.value("muted")).isEqualTo("1");
        assertThat(run("wpctl get-volume @DEFAULT_AUDIO_SINK@")).contains("0.70", "MUTED");
        run("pactl set-default-sink usb");
        audio.reads("sink=Headset", "kind=headset", "muted=0");
        assertThat(audio.program.err()).isEmpty();
    }

    @Test
    void outputsAreCycledThrough() {
        HostedProvider outputs = new HostedProvider(desktop, "audio_outputs");
        startPipeWire();
        outputs.restart().reads("device_count=2", "device1.icon=audio-headset-symbolic", "device2.active=1");
        for (String active : new String[] {"1", "0", "1"}) {
            assertThat(outputs.call("cycle")).isTrue();
            assertThat(outputs.value("device1.active")).isEqualTo(active);
        }
        assertThat(run("wpctl inspect @DEFAULT_AUDIO_SINK@")).contains("node.name = \"usb\"");
    }

    @Test
    void aProgramThatRecordsIsNamedButNoMeterOrVisualiser() {
        HostedProvider privacy = new HostedProvider(desktop, "privacy", "ignore=songrec");
        startPipeWire();
        privacy.restart().reads("state=idle");
        desktop.start("parecord", "--client-name=cava", "-d", "speakers.monitor", "1.wav");
        desktop.start("parecord", "--client-name=SongRec", "2.wav");
        desktop.start("pw-record", "-P", "{ application.name=Meter stream.monitor=true }", "3.wav");
        Wait.until(
                "three streams",
                () -> run("pactl list short source-outputs").lines().count() == 3);
        Program recorder = desktop.start("pw-record", "-P", "{ application.name=Meeting }", "4.wav");
        desktop.start("pacat", "--client-name=Radio", "/dev/zero");
        privacy.reads("state=active", "microphone_apps=Meeting", "playback_apps=Radio", "screen=0");
        recorder.close();
        privacy.reads("state=idle", "microphone=0", "playback=1");
        assertThat(privacy.history("microphone_apps")).containsOnly("", "Meeting");
    }

    @Test
    void aSharedScreenIsToldFromACameraByAServerThatComesLateAndGoes() {
        HostedProvider privacy = new HostedProvider(desktop, "privacy").restart();
        privacy.reads("state=unavailable");
        Program server = startPipeWire();
        Program studio = watch("screen", "Studio");
        privacy.reads("state=active", "screen=1", "screen_apps=Studio", "camera=0");
        watch("camera", "Meeting");
        studio.close();
        privacy.reads("screen=0", "camera=1", "camera_apps=Meeting");
        server.close();
        privacy.reads("camera=0", "camera_apps=");
        assertThat(privacy.program.err()).isEmpty();
    }

    private Program watch(String source, String program) {
        return desktop.start(
                "gst-launch-1.0",
                "pipewiresrc",
                "target-object=" + source,
                "stream-properties=p,media.class=Stream/Input/Video,application.name=" + program,
                "!",
                "fakesink");
    }

    private Program startPipeWire() {
        desktop.write(".config/pipewire/pipewire.conf.d/devices.conf", DEVICES);
        // The machine's own devices stay untouched: the first two files are for WirePlumber 0.4, and the third for 0.5.
        desktop.write(".config/wireplumber/main.lua.d/89-no-devices.lua", """
                for _, monitor in ipairs({ alsa_monitor, v4l2_monitor, libcamera_monitor }) do monitor.enable = function() end end
                """);
        desktop.write(".config/wireplumber/bluetooth.lua.d/90-enable-all.lua", "");
        desktop.write(".config/wireplumber/wireplumber.conf.d/no-devices.conf", """
                wireplumber.profiles = { main = {
                  hardware.audio = disabled hardware.bluetooth = disabled hardware.video-capture = disabled } }
                """);
        Program server = desktop.start("pipewire");
        server.await("its socket", () -> Files.exists(runtime.resolve("pipewire-0")));
        Program manager = desktop.start("wireplumber");
        desktop.start("pipewire-pulse");
        manager.await("the default devices", () -> {
            String info = desktop.run("pactl", "info").out();
            return info.contains("Sink: speakers") && info.contains("Source: microphone");
        });
        return server;
    }

    private String run(String words) {
        return desktop.run(words.split(" ", -1)).orThrow().out();
    }
}
